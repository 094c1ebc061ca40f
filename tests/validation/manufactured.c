/* A steady flow in two dimensions with bed, friction and Coriolis together. The depth, the level
 * and a discharge without divergence are chosen. The force that is left over,
 *     r = -(u . grad) u - g grad level,
 * is then met by the roughness along the flow and by the Coriolis parameter across it:
 *     r = g n^2 |u| u / h^(4/3) + f (-v, u).
 * So the solver needs no artificial source. */
#include "flows.h"

#include <math.h>

static const double g = 9.81, side = 100, wavenumber = 2 * M_PI / 100;

static double level(double x, double y) {
    return -0.004 * x - 0.003 * y + 0.01 * sin(wavenumber * (x - y));
}

/* The stream function is y + 3 sin(k x) sin(k y) - 0.3 x. */
static water water_at(double x, double y) {
    const double kx = wavenumber * x, ky = wavenumber * y;
    const double h = 1 + 0.1 * cos(kx + 1) * sin(ky + 2);
    return (water){h, (1 + 3 * wavenumber * sin(kx) * cos(ky)) / h,
                   (0.3 - 3 * wavenumber * cos(kx) * sin(ky)) / h};
}

typedef struct {
    double x, y;
} force;

/* By central differences, which are good to about 1e-9 of it. */
static force leftover(double x, double y) {
    const double d = 1e-3;
    const water w = water_at(x, y);
    const water ahead = water_at(x + d * w.u, y + d * w.v);
    const water behind = water_at(x - d * w.u, y - d * w.v);
    return (force){(behind.u - ahead.u + g * (level(x - d, y) - level(x + d, y))) / (2 * d),
                   (behind.v - ahead.v + g * (level(x, y - d) - level(x, y + d))) / (2 * d)};
}

static double bed(const flow *self, double x, double y) {
    (void)self;
    return level(x, y) - water_at(x, y).h;
}

static double manning(const flow *self, double x, double y) {
    (void)self;
    const water w = water_at(x, y);
    const force r = leftover(x, y);
    return sqrt((r.x * w.u + r.y * w.v) * w.h * cbrt(w.h) / (g * pow(hypot(w.u, w.v), 3)));
}

static double coriolis(const flow *self, double x, double y) {
    (void)self;
    const water w = water_at(x, y);
    const force r = leftover(x, y);
    return (r.y * w.u - r.x * w.v) / (w.u * w.u + w.v * w.v);
}

static water steady(const flow *self, double t, double x, double y) {
    (void)self;
    (void)t;
    return water_at(x, y);
}

flow manufactured(void) {
    return (flow){.title = "A manufactured flow with bed, friction and Coriolis",
                  .x_max = side,
                  .y_max = side,
                  .size = 4,
                  .gravity = g,
                  .times = {60},
                  .bed = bed,
                  .manning = manning,
                  .coriolis = coriolis,
                  .exact = steady,
                  .sides = {FVCSW_BOUNDARY_STATE, FVCSW_BOUNDARY_STATE, FVCSW_BOUNDARY_STATE,
                            FVCSW_BOUNDARY_STATE}};
}
