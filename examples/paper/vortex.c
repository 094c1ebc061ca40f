/* A vortex carried by a uniform stream: a smooth exact solution (Fjordholm and Mishra, 2011). */
#include "flow.h"

#include <math.h>

static water vortex(const flow *self, double t, double x, double y) {
    const double a = 0.04, b = 0.02;
    const double stream_u = 0.5 * cos(M_PI / 6), stream_v = 0.5 * sin(M_PI / 6);
    const double dx = x + 20 - stream_u * t, dy = y + 10 - stream_v * t;
    const double swirl = a * exp(-b * (dx * dx + dy * dy));
    return (water){1 - swirl * swirl / (4 * b * self->gravity), stream_u + swirl * dy,
                   stream_v - swirl * dx};
}

const flow vortex_flow = {
    .title = "The travelling vortex",
    .geo = "vortex.geo",
    .x_min = -50,
    .y_min = -50,
    .x_max = 50,
    .y_max = 50,
    .size = 3,
    .gravity = 1,
    .times = {100},
    .exact = vortex,
    .sides = {FVCSW_BOUNDARY_STATE, FVCSW_BOUNDARY_STATE, FVCSW_BOUNDARY_STATE,
              FVCSW_BOUNDARY_STATE},
};
