/* Uniform flow down a plane whose bed falls ten depths along each edge. At a Froude number of 0.6
 * it is stable against roll waves. */
#include "flows.h"

#include <math.h>

static const double slope = 0.1, roughness = 0.1, depth = 0.05;

static double bed(const flow *self, double x, double y) {
    (void)y;
    return slope * (self->x_max - x);
}

static double manning(const flow *self, double x, double y) {
    (void)self;
    (void)x;
    (void)y;
    return roughness;
}

static water uniform(const flow *self, double t, double x, double y) {
    (void)t;
    return (water){depth, cbrt(depth * depth) * sqrt(slope) / manning(self, x, y), 0};
}

flow steep_slope(void) {
    return (flow){.title = "Uniform flow on a steep slope",
                  .x_max = 200,
                  .y_max = 40,
                  .size = 5,
                  .gravity = 9.81,
                  .times = {1000},
                  .bed = bed,
                  .manning = manning,
                  .exact = uniform,
                  .sides = {[LEFT] = FVCSW_BOUNDARY_DISCHARGE, [RIGHT] = FVCSW_BOUNDARY_LEVEL},
                  .by_depth = true};
}
