/* Steady flow over a parabolic bump, without friction (Goutal and Maurel, 1997). The discharge q
 * is uniform, and so is the head z + h + q^2 / (2 g h^2) on each side of a jump. */
#include "flows.h"

#include <math.h>

static const double g = 9.81, crest_x = 10, crest_z = 0.2;

static double bed(const flow *self, double x, double y) {
    (void)self;
    (void)y;
    return fmax(0, crest_z - 0.05 * (x - crest_x) * (x - crest_x));
}

static double specific_energy(double q, double h) {
    return h + q * q / (2 * g * h * h);
}

static double critical_head(double q) {
    return crest_z + 1.5 * cbrt(q * q / g);
}

/* One of the two positive roots of the cubic specific_energy(q, h) = energy. */
static water with_energy(double q, double energy, bool subcritical) {
    const double cosine = 1 - 27 * q * q / (4 * g * energy * energy * energy);
    const double angle = acos(fmax(-1, cosine)) - (subcritical ? 0 : 2 * M_PI);
    const double h = energy / 3 * (1 + 2 * cos(angle / 3));
    return (water){h, q / h, 0};
}

static double momentum_flux(water w) {
    return w.h * w.u * w.u + g * w.h * w.h / 2;
}

static water subcritical(const flow *self, double t, double x, double y) {
    (void)t;
    const double q = self->parameter;
    return with_energy(q, specific_energy(q, 2) - bed(self, x, y), true);
}

static water supercritical(const flow *self, double t, double x, double y) {
    (void)t;
    const double q = self->parameter;
    return with_energy(q, specific_energy(q, 2) - bed(self, x, y), false);
}

static water transcritical(const flow *self, double t, double x, double y) {
    (void)t;
    const double q = self->parameter;
    return with_energy(q, critical_head(q) - bed(self, x, y), x < crest_x);
}

/* The jump stands where the tailwater's momentum flux overtakes that of the fast water. */
static water jump(const flow *self, double t, double x, double y) {
    const double q = self->parameter, energy = specific_energy(q, 0.33) - bed(self, x, y);
    const water fast = transcritical(self, t, x, y);
    if (x < crest_x || energy < critical_head(q) - crest_z)
        return fast;
    const water tail = with_energy(q, energy, true);
    return momentum_flux(tail) > momentum_flux(fast) ? tail : fast;
}

/* At rest at the level of the outlet, so that the scheme has to find the steady flow. */
static water rest(const flow *self, double t, double x, double y) {
    return (water){self->exact(self, t, self->x_max, y).h - bed(self, x, y), 0, 0};
}

static flow bump(const char *title, double q, flow_solution *exact, double time) {
    return (flow){.title = title,
                  .x_max = 25,
                  .y_max = 0.5,
                  .size = 0.25,
                  .gravity = g,
                  .times = {time},
                  .parameter = q,
                  .bed = bed,
                  .exact = exact,
                  .initial = rest,
                  .sides = {[LEFT] = FVCSW_BOUNDARY_DISCHARGE, [RIGHT] = FVCSW_BOUNDARY_LEVEL}};
}

flow bump_subcritical(void) {
    return bump("Subcritical flow over a bump", 4.42, subcritical, 150);
}

flow bump_transcritical(void) {
    return bump("Transcritical flow over a bump", 1.53, transcritical, 100);
}

flow bump_jump(void) {
    return bump("Flow over a bump with a standing jump", 0.18, jump, 400);
}

flow bump_supercritical(void) {
    flow setup = bump("Supercritical flow over a bump", 25.0567, supercritical, 20);
    setup.sides[LEFT] = FVCSW_BOUNDARY_STATE;
    return setup;
}
