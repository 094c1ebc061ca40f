/* Still water over five humps, which must stay still. */
#include "flow.h"

#include <math.h>

static double bed(const flow *self, double x, double y) {
    static const struct {
        double height, variance, x, y;
    } humps[] = {{0.75, 2, -4, 5},
                 {0.7, 2, -2.5, 2.5},
                 {0.65, 3.3, 0, 0},
                 {0.6, 2.5, 3, -2},
                 {0.55, 1.48, 5, -4}};
    (void)self;
    double z = 0;
    for (int k = 0; k < 5; k++) {
        const double dx = x - humps[k].x, dy = y - humps[k].y;
        z += humps[k].height * exp(-(dx * dx + dy * dy) / humps[k].variance);
    }
    return z;
}

static water rest(const flow *self, double t, double x, double y) {
    (void)t;
    return (water){fmax(0, self->parameter - bed(self, x, y)), 0, 0};
}

const flow lake_flow = {
    .title = "The lake at rest",
    .geo = "basin.geo",
    .x_min = -10,
    .y_min = -10,
    .x_max = 10,
    .y_max = 10,
    .size = 0.7,
    .gravity = 9.81,
    .times = {3600},
    .parameter = 1,
    .max_parameter = INFINITY,
    .option = "level",
    .option_help = "water level (m); at 0.5 the humps are islands",
    .bed = bed,
    .exact = rest,
    .sides = {FVCSW_BOUNDARY_ZERO_GRADIENT, FVCSW_BOUNDARY_ZERO_GRADIENT,
              FVCSW_BOUNDARY_ZERO_GRADIENT, FVCSW_BOUNDARY_ZERO_GRADIENT},
};
