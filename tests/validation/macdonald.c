/* MacDonald's long channels with Manning friction, as SWASHES lists them (Delestre et al., 2013).
 * The depth is chosen, and the bed is the one that makes it steady. */
#include "flows.h"

#include <math.h>

static const double g = 9.81, length = 1000;

/* The depth over (4 / g)^(1/3), at s = x / length - 1/2, on one half of the channel. */
typedef double shape(double s, bool upper_half);

static double subcritical(double s, bool upper_half) {
    (void)upper_half;
    return 1 + exp(-16 * s * s) / 2;
}

static double supercritical(double s, bool upper_half) {
    (void)upper_half;
    return 1 - exp(-36 * s * s) / 5;
}

static double transcritical(double s, bool upper_half) {
    return upper_half ? 1 - tanh(3 * s) / 3 : 1 - tanh(6 * s) / 6;
}

static double jump(double s, bool upper_half) {
    if (upper_half)
        return 0.9 - exp(-4 * s - 2) / 6;
    const double e = exp(-20 * s);
    return 1 + e * (-0.348427 + e * (0.552264 - e * 0.55558)) + 0.8 * exp(s - 0.5);
}

enum { SUBCRITICAL, SUPERCRITICAL, TRANSCRITICAL, JUMP, RAIN };

/* A flow's parameter is its place in this list. */
static const struct channel {
    const char *title;
    shape *depth;
    double inflow, manning, rain;
    fvcsw_boundary inlet;
} channels[] = {
    {"MacDonald's subcritical channel", subcritical, 2, 0.033, 0, FVCSW_BOUNDARY_DISCHARGE},
    {"MacDonald's supercritical channel", supercritical, 2.5, 0.04, 0, FVCSW_BOUNDARY_STATE},
    {"MacDonald's transcritical channel", transcritical, 2, 0.0218, 0, FVCSW_BOUNDARY_DISCHARGE},
    {"MacDonald's channel with a jump", jump, 2, 0.0218, 0, FVCSW_BOUNDARY_STATE},
    {"MacDonald's channel under rain", subcritical, 1, 0.033, 0.001, FVCSW_BOUNDARY_DISCHARGE},
};

static const struct channel *channel_of(const flow *self) {
    return &channels[(int)self->parameter];
}

static water water_at(const struct channel *c, double x, bool upper_half) {
    const double h = cbrt(4 / g) * c->depth(x / length - 0.5, upper_half);
    return (water){h, (c->inflow + c->rain * x) / h, 0};
}

/* z(from) - z(to) within one half: the gain in h + u^2 / (2 g), plus the head that friction and
 * the rain take, by Simpson's rule. */
static double fall(const struct channel *c, double from, double to, bool upper_half) {
    const int intervals = 2 * (int)ceil((to - from) / 5);
    double loss = 0;
    for (int i = 0; intervals > 0 && i <= intervals; i++) {
        const double dx = (to - from) / intervals;
        const water w = water_at(c, from + i * dx, upper_half);
        const double slope =
            c->manning * c->manning * w.u * w.u / (w.h * cbrt(w.h)) + c->rain * w.u / (g * w.h);
        loss += (i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2)) * slope * dx / 3;
    }
    const water a = water_at(c, from, upper_half), b = water_at(c, to, upper_half);
    return loss + b.h - a.h + (b.u * b.u - a.u * a.u) / (2 * g);
}

static double bed(const flow *self, double x, double y) {
    (void)y;
    const struct channel *c = channel_of(self);
    return fall(c, fmin(x, length / 2), length / 2, true) +
           fall(c, fmax(x, length / 2), length, false);
}

static double manning(const flow *self, double x, double y) {
    (void)x;
    (void)y;
    return channel_of(self)->manning;
}

static water steady(const flow *self, double t, double x, double y) {
    (void)t;
    (void)y;
    return water_at(channel_of(self), x, x < length / 2);
}

/* Still water of a uniform depth, so that the scheme has to find the steady flow. */
static water rest(const flow *self, double t, double x, double y) {
    (void)x;
    return (water){steady(self, t, length, y).h, 0, 0};
}

static flow macdonald(int index) {
    return (flow){.title = channels[index].title,
                  .x_max = length,
                  .y_max = 20,
                  .size = 10,
                  .gravity = g,
                  .rain = channels[index].rain,
                  .times = {2000},
                  .parameter = index,
                  .bed = bed,
                  .manning = manning,
                  .exact = steady,
                  .initial = rest,
                  .sides = {[LEFT] = channels[index].inlet, [RIGHT] = FVCSW_BOUNDARY_LEVEL},
                  .by_depth = true};
}

flow macdonald_subcritical(void) {
    return macdonald(SUBCRITICAL);
}

flow macdonald_supercritical(void) {
    return macdonald(SUPERCRITICAL);
}

flow macdonald_transcritical(void) {
    return macdonald(TRANSCRITICAL);
}

flow macdonald_jump(void) {
    return macdonald(JUMP);
}

flow macdonald_rain(void) {
    return macdonald(RAIN);
}
