/* A supercritical stream meets the wall y = 0 at about 9 degrees, and turns along it through a jump
 * that stands at 30 degrees to the stream. */
#include "flows.h"

#include <math.h>

static const double g = 9.81, depth = 1, speed = 8.57, jump_angle = M_PI / 6;

/* Across the jump the depths are conjugate; along it the velocity is kept. */
static water steady(const flow *self, double t, double x, double y) {
    (void)self;
    (void)t;
    const double across = speed * sin(jump_angle), along = speed * cos(jump_angle);
    const double ratio = (sqrt(1 + 8 * across * across / (g * depth)) - 1) / 2;
    const double angle_to_wall = atan2(across / ratio, along);
    if (y < x * tan(angle_to_wall))
        return (water){ratio * depth, hypot(along, across / ratio), 0};
    const double turn = jump_angle - angle_to_wall;
    return (water){depth, speed * cos(turn), -speed * sin(turn)};
}

static water stream(const flow *self, double t, double x, double y) {
    (void)x;
    (void)y;
    return steady(self, t, self->x_min, self->y_max);
}

flow oblique_jump(void) {
    return (flow){.title = "An oblique jump",
                  .x_max = 40,
                  .y_max = 30,
                  .size = 1,
                  .gravity = g,
                  .times = {15},
                  .exact = steady,
                  .initial = stream,
                  .sides = {[LEFT] = FVCSW_BOUNDARY_STATE,
                            [RIGHT] = FVCSW_BOUNDARY_ZERO_GRADIENT,
                            [TOP] = FVCSW_BOUNDARY_STATE}};
}
