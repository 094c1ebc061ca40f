/* Series, harmonics and callbacks, seen through the water that they let into a pond. */
#include "model.h"

static model pond(fvcsw_scheme scheme, double depth, const fvcsw_forcing *discharge) {
    const model m = model_on(rectangle(10, 4, 1), scheme);
    set_uniform(&m, FVCSW_FIELD_DEPTH, depth);
    set_boundary(&m, "left", FVCSW_BOUNDARY_DISCHARGE);
    assert_ok(
        fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_DISCHARGE, discharge));
    return m;
}

static const double times[] = {0, 1.3, 1.301, 4}, discharges[] = {0, 2, 3, 1};

static void a_linear_series_is_integrated_exactly(void **scheme) {
    const model m = pond(scheme_of(scheme), 1, series(FVCSW_SERIES_LINEAR, 4, times, discharges));
    advance(&m, 4);
    assert_near(entered(&m, "left"), 1.3 * 1 + 0.001 * 2.5 + 2.699 * 2, 1e-13);
    assert_fails(fvcsw_advance(m.solver, m.state, 5), FVCSW_ERROR_ARGUMENT,
                 "boundary \"left\": the series for the discharge runs from 0 to 4 s");
    assert_near(fvcsw_state_time(m.state), 4, 1e-8);
}

static void a_series_of_steps_holds_its_last_value(void **scheme) {
    const model m = pond(scheme_of(scheme), 1, series(FVCSW_SERIES_STEPS, 4, times, discharges));
    assert_ok(fvcsw_state_set_time(m.state, -1));
    assert_fails(fvcsw_advance(m.solver, m.state, 6), FVCSW_ERROR_ARGUMENT, "the run is at -1 s");
    assert_ok(fvcsw_state_set_time(m.state, 0));
    advance(&m, 6);
    assert_near(entered(&m, "left"), 0.001 * 2 + 2.699 * 3 + 2 * 1, 1e-13);
}

static void a_linear_series_of_one_time_is_a_constant(void **unused) {
    (void)unused;
    const model m =
        pond(FVCSW_SCHEME_FVC2, 1, series(FVCSW_SERIES_LINEAR, 1, &times[1], &discharges[1]));
    advance(&m, 3);
    assert_near(entered(&m, "left"), 6, 1e-13);
}

static void a_short_pulse_onto_dry_land_is_not_stepped_over(void **unused) {
    (void)unused;
    const model m = pond(FVCSW_SCHEME_FVC2, 0,
                         series(FVCSW_SERIES_LINEAR, 5, (double[]){0, 500, 500.5, 501, 600},
                                (double[]){0, 0, 4, 0, 0}));
    advance(&m, 505);
    assert_near(budget(&m, FVCSW_BUDGET_VOLUME), 2, 1e-11);
    assert_true(value_at(&m, FVCSW_FIELD_DEPTH, 5, 2) > 0.01);
}

static void bad_series_are_refused_with_the_place(void **unused) {
    (void)unused;
    fvcsw_forcing *forcing = NULL;
    assert_fails(fvcsw_forcing_create_series(FVCSW_SERIES_LINEAR, 3, (double[]){0, 2, 2}, 1,
                                             discharges, &forcing),
                 FVCSW_ERROR_ARGUMENT, "2 s at index 2 follows 2 s");
    const model m = model_on(rectangle(10, 4, 1), FVCSW_SCHEME_FVC2);
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    assert_fails(
        fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_DEPTH,
                                          series(FVCSW_SERIES_STEPS, 2, times, (double[]){1, -1})),
        FVCSW_ERROR_ARGUMENT, "the series at 1.3 s: the depth is -1");
    assert_ok(fvcsw_forcing_create_series(FVCSW_SERIES_STEPS, 1, times, 3, discharges, &forcing));
    const fvcsw_status status =
        fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_DEPTH, forcing);
    fvcsw_forcing_destroy(forcing);
    assert_fails(status, FVCSW_ERROR_ARGUMENT, "the count is 3, but there are 4 edges");
}

/* The solver keeps its own hold on the forcing. The midpoint rule, with 100 steps a period, is
 * good to 2e-4 of each constituent's integral. */
static void harmonics_add_up(void **unused) {
    (void)unused;
    const double amplitudes[] = {1, 0.5}, periods[] = {7, 0.9}, phases[] = {0.4, -2}, end = 5;
    fvcsw_forcing *tide = NULL;
    assert_ok(fvcsw_forcing_create_harmonic(0.3, 2, amplitudes, periods, phases, &tide));
    const model m = pond(FVCSW_SCHEME_FVC2, 1, tide);
    fvcsw_forcing_destroy(tide);
    advance(&m, end);
    double volume = 0.3 * end;
    for (int i = 0; i < 2; i++) {
        const double frequency = 2 * M_PI / periods[i];
        volume += amplitudes[i] / frequency * (sin(frequency * end - phases[i]) + sin(phases[i]));
    }
    assert_near(entered(&m, "left"), volume, 5e-5);
}

typedef struct {
    double fails_from, value_then;
    int code;
} host;

static int ramp(void *user, double time, int64_t count, const double *xy, double *values) {
    const host *plan = user;
    assert_int_equal(count, 1);
    assert_near(xy[0], 0, 0); /* the middle of the boundary */
    assert_near(xy[1], 2, 1e-14);
    values[0] = time < plan->fails_from ? time : plan->value_then;
    return time < plan->fails_from ? 0 : plan->code;
}

static void a_callback_is_integrated_at_the_middle_of_each_step(void **scheme) {
    host plan = {.fails_from = INFINITY};
    const model m = pond(scheme_of(scheme), 1, callback(ramp, &plan));
    advance(&m, 3);
    assert_near(entered(&m, "left"), 4.5, 1e-13);
}

static void a_run_goes_on_after_its_callback_has_failed(void **scheme) {
    host plan = {.fails_from = 1, .code = 7};
    const model m = pond(scheme_of(scheme), 1, callback(ramp, &plan)), whole = snapshot(&m);
    assert_fails(fvcsw_advance(m.solver, m.state, 3), FVCSW_ERROR_CALLBACK,
                 "boundary \"left\": the callback for the discharge returned 7 at 1.");
    plan = (host){.fails_from = 2, .value_then = NAN};
    assert_fails(fvcsw_advance(m.solver, m.state, 3), FVCSW_ERROR_CALLBACK, "not a finite number");
    assert_near(fvcsw_state_time(m.state), 2, 0.1);
    plan.fails_from = INFINITY;
    advance(&m, 3);
    advance(&whole, 3);
    assert_identical(&m, &whole);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_both_schemes(a_linear_series_is_integrated_exactly),
        test_both_schemes(a_series_of_steps_holds_its_last_value),
        core_test(a_linear_series_of_one_time_is_a_constant),
        core_test(a_short_pulse_onto_dry_land_is_not_stepped_over),
        core_test(bad_series_are_refused_with_the_place),
        core_test(harmonics_add_up),
        test_both_schemes(a_callback_is_integrated_at_the_middle_of_each_step),
        test_both_schemes(a_run_goes_on_after_its_callback_has_failed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
