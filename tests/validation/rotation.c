/* Flows on a rotating plane at mid-latitude. */
#include "flows.h"

#include <math.h>

static const double g = 9.81, f = 1e-4, depth = 10;

static double coriolis(const flow *self, double x, double y) {
    (void)self;
    (void)x;
    (void)y;
    return f;
}

static water inertial(const flow *self, double t, double x, double y) {
    const double angle = coriolis(self, x, y) * t;
    return (water){depth, cos(angle), -sin(angle)};
}

/* f u = -g dh/dy, across about one Rossby radius. */
static water jet(const flow *self, double t, double x, double y) {
    (void)t;
    const double width = 1e5, drop = 1, shape = tanh(y / width);
    return (water){depth - drop * shape,
                   g * drop * (1 - shape * shape) / (coriolis(self, x, y) * width), 0};
}

static flow rotating(const char *title, flow_solution *exact, double periods) {
    return (flow){.title = title,
                  .x_min = -5e5,
                  .y_min = -5e5,
                  .x_max = 5e5,
                  .y_max = 5e5,
                  .size = 4e4,
                  .gravity = g,
                  .times = {periods * 2 * M_PI / f},
                  .coriolis = coriolis,
                  .exact = exact};
}

/* It stops an eighth of a turn past the tenth, where both components are large. */
flow inertial_oscillation(void) {
    flow setup = rotating("An inertial oscillation", inertial, 10.125);
    for (int side = 0; side < SIDE_COUNT; side++)
        setup.sides[side] = FVCSW_BOUNDARY_ZERO_GRADIENT;
    return setup;
}

flow geostrophic_jet(void) {
    flow setup = rotating("A geostrophic jet", jet, 5);
    setup.sides[LEFT] = setup.sides[RIGHT] = FVCSW_BOUNDARY_STATE;
    return setup;
}
