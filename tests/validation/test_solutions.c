/* The exact solutions are themselves checked, against the equations and the jump conditions. */
#include "flows.h"
#include "solve.h"

enum { MASS, MOMENTUM_X, MOMENTUM_Y };
enum { TIME, X, Y };

/* What an equation conserves (TIME), or its flux along an axis. */
static double term(const flow *setup, int equation, int axis, const double at[3]) {
    const water w = setup->exact(setup, at[TIME], at[X], at[Y]);
    const double factors[] = {1, w.u, w.v};
    const double pressure = axis != TIME && axis == equation ? setup->gravity * w.h * w.h / 2 : 0;
    return w.h * factors[equation] * factors[axis] + pressure;
}

static double field(const flow *setup, flow_field *formula, const double at[3]) {
    return formula ? formula(setup, at[X], at[Y]) : 0;
}

/* The sum of an equation's terms over the sum of their sizes, by central differences. */
static double imbalance(const flow *setup, int equation, const double at[3]) {
    const water w = setup->exact(setup, at[TIME], at[X], at[Y]);
    const double g = setup->gravity, length = setup->x_max - setup->x_min;
    const double n = field(setup, setup->manning, at), f = field(setup, setup->coriolis, at);
    const double drag = g * n * n * hypot(w.u, w.v) / cbrt(w.h);
    double terms[6] = {[3] = (double[]){0, drag * w.u, drag * w.v}[equation],
                       [4] = (double[]){-setup->rain, -f * w.h * w.v, f * w.h * w.u}[equation]};
    for (int axis = TIME; axis <= Y; axis++) {
        const double step = 1e-6 * (axis == TIME ? setup->times[0] : length);
        double ahead[] = {at[TIME], at[X], at[Y]}, behind[] = {at[TIME], at[X], at[Y]};
        ahead[axis] += step;
        behind[axis] -= step;
        terms[axis] =
            (term(setup, equation, axis, ahead) - term(setup, equation, axis, behind)) / (2 * step);
        if (axis == equation && axis != TIME)
            terms[5] = g * w.h *
                       (field(setup, setup->bed, ahead) - field(setup, setup->bed, behind)) /
                       (2 * step);
    }
    double sum = 0, size = 1e-3 * g * w.h * w.h / length;
    for (int i = 0; i < 6; i++) {
        sum += terms[i];
        size += fabs(terms[i]);
    }
    return fabs(sum) / size;
}

static flow dam_break(double ratio) {
    return with_parameter(dam_break_flow, ratio);
}

static void solutions_satisfy_the_equations(void **unused) {
    (void)unused;
    const flow flows[] = {vortex_flow,
                          lake_flow,
                          dam_break(0.5),
                          dam_break(0.025),
                          dam_break(0),
                          bump_subcritical(),
                          bump_transcritical(),
                          bump_jump(),
                          bump_supercritical(),
                          macdonald_subcritical(),
                          macdonald_supercritical(),
                          macdonald_transcritical(),
                          macdonald_jump(),
                          macdonald_rain(),
                          inertial_oscillation(),
                          geostrophic_jet(),
                          manufactured(),
                          oblique_jump(),
                          steep_slope(),
                          thacker()};
    uint64_t seed = 1;
    for (const flow *setup = flows; setup < flows + sizeof flows / sizeof *flows; setup++)
        for (int points = 0; points < 100;) {
            const double at[] = {random_between(&seed, 0.5, 1) * setup->times[0],
                                 random_between(&seed, setup->x_min, setup->x_max),
                                 random_between(&seed, setup->y_min, setup->y_max)};
            if (setup->exact(setup, at[TIME], at[X], at[Y]).h < 1e-3)
                continue;
            for (int equation = MASS; equation <= MOMENTUM_Y; equation++)
                check_that(imbalance(setup, equation, at) < 1e-5, "%s: equation %d at x = %g: %g",
                           setup->title, equation, at[X], imbalance(setup, equation, at));
            points++;
        }
}

/* Until a wave meets a wall, the volume is kept, and the momentum grows by the difference of the
 * pressures on the end walls. Together these fix the bore. */
static void dam_break_keeps_volume_and_gains_the_walls_impulse(void **unused) {
    (void)unused;
    const double ratios[] = {0.5, 0.1, 0.025, 0}, t = 0.1;
    const int points = 20000;
    for (int k = 0; k < 4; k++) {
        const flow setup = dam_break(ratios[k]);
        const double dx = setup.x_max / points;
        double volume = 0, momentum = 0;
        for (int i = 0; i < points; i++) {
            const water w = setup.exact(&setup, t, (i + 0.5) * dx, 0);
            volume += w.h * dx;
            momentum += w.h * w.u * dx;
        }
        assert_near(volume, 0.8 * (1 + ratios[k]), dx / 4);
        assert_near(momentum, setup.gravity / 2 * (1 - ratios[k] * ratios[k]) * t, dx / 2);
    }
}

static void standing_jumps_keep_the_momentum_flux(void **unused) {
    (void)unused;
    const flow flows[] = {bump_jump(), macdonald_jump()};
    const double brackets[][2] = {{10.5, 12}, {490, 510}};
    for (int k = 0; k < 2; k++) {
        const flow *setup = &flows[k];
        double fast[] = {0, brackets[k][0], 0}, slow[] = {0, brackets[k][1], 0};
        for (int i = 0; i < 40; i++) {
            const double x = (fast[X] + slow[X]) / 2;
            const water w = setup->exact(setup, 0, x, 0);
            (w.u * w.u > setup->gravity * w.h ? fast : slow)[X] = x;
        }
        assert_at_most(1.2 * term(setup, MASS, TIME, fast), term(setup, MASS, TIME, slow));
        assert_near(term(setup, MOMENTUM_X, X, fast) / term(setup, MOMENTUM_X, X, slow), 1, 1e-5);
        assert_near(field(setup, setup->bed, fast), field(setup, setup->bed, slow), 1e-9);
    }
}

/* The usual figures for this case: a turn of 8.95 degrees, then 1.5 m and 7.95 m/s. */
static void oblique_jump_has_its_published_state(void **unused) {
    (void)unused;
    const flow setup = oblique_jump();
    const water before = setup.exact(&setup, 0, 30, 11.7), after = setup.exact(&setup, 0, 30, 11.4);
    assert_near(atan2(-before.v, before.u) * 180 / M_PI, 8.95, 0.03);
    assert_near(after.h, 1.5, 0.005);
    assert_near(after.u, 7.95, 0.01);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(solutions_satisfy_the_equations),
        cmocka_unit_test(dam_break_keeps_volume_and_gains_the_walls_impulse),
        cmocka_unit_test(standing_jumps_keep_the_momentum_flux),
        cmocka_unit_test(oblique_jump_has_its_published_state),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
