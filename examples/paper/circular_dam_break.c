/* An elliptical mound of water that collapses on a rotating plane (Kuo and Polvani, 2000). */
#include "flow.h"

#include <math.h>

static double bed(const flow *self, double x, double y) {
    (void)y;
    return self->parameter / 2 * (1 + tanh(1.5 * x));
}

static double coriolis(const flow *self, double x, double y) {
    (void)self;
    (void)x;
    (void)y;
    return 1;
}

/* The paper's formula is read as the level, so that only the mound is out of balance. */
static water mound(const flow *self, double t, double x, double y) {
    (void)t;
    const double level = 1 + (1 - tanh((sqrt(2.5 * x * x + 0.4 * y * y) - 1) / 0.1)) / 4;
    return (water){fmax(0, level - bed(self, x, y)), 0, 0};
}

const flow circular_dam_break_flow = {
    .title = "The rotating circular dam break",
    .geo = "basin.geo",
    .x_min = -10,
    .y_min = -10,
    .x_max = 10,
    .y_max = 10,
    .size = 0.305,
    .gravity = 1,
    .times = {2, 4, 8, 16},
    .max_parameter = 1,
    .option = "step",
    .option_help = "height of the step in the bed (m); the paper takes 0 and 0.6",
    .bed = bed,
    .coriolis = coriolis,
    .initial = mound,
    .sides = {FVCSW_BOUNDARY_ZERO_GRADIENT, FVCSW_BOUNDARY_ZERO_GRADIENT,
              FVCSW_BOUNDARY_ZERO_GRADIENT, FVCSW_BOUNDARY_ZERO_GRADIENT},
};
