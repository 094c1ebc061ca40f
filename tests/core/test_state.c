/* States: fields, copies, the budget and the maxima. */
#include "grid.h"

static model basin(void) {
    return model_on(rectangle(10, 4, 0.5), FVCSW_SCHEME_FVC2);
}

static double beach(double x, double y) {
    return 0.2 * x + 0.01 * y;
}

static double dam(double x, double y) {
    (void)y;
    return x < 2 ? 1.2 : -1;
}

static model flood_up_a_beach(void) {
    const model m = basin();
    set_field(&m, FVCSW_FIELD_BED, beach);
    set_field(&m, FVCSW_FIELD_LEVEL, dam);
    return m;
}

static void a_new_state_is_dry_at_time_zero(void **unused) {
    (void)unused;
    const model m = basin();
    for (fvcsw_field which = FVCSW_FIELD_BED; which <= FVCSW_FIELD_SPEED; which++)
        assert_at_most(departure(&m, which, 0), 0);
    for (fvcsw_budget term = FVCSW_BUDGET_VOLUME; term <= FVCSW_BUDGET_SINKS; term++)
        assert_near(budget(&m, term), 0, 0);
    assert_near(fvcsw_state_time(m.state), 0, 0);
    assert_int_equal(fvcsw_state_step_count(m.state), 0);
    assert_near(inflow(&m, "left"), 0, 0);
}

static void fields_are_in_the_order_of_the_caller(void **unused) {
    (void)unused;
    const model m = basin();
    set_field(&m, FVCSW_FIELD_DEPTH, beach);
    const double *depth = field(&m, FVCSW_FIELD_DEPTH);
    for (int64_t i = 0; i < m.count; i++) {
        const double x = m.xy[2 * i], y = m.xy[2 * i + 1];
        assert_near(depth[i], beach(x, y), 0);
        assert_near(value_at(&m, FVCSW_FIELD_DEPTH, x, y), depth[i], 0);
    }
}

static void fields_follow_from_each_other(void **unused) {
    (void)unused;
    const model m = basin();
    set_stream(&m, 2, 3, -4);
    assert_at_most(departure(&m, FVCSW_FIELD_DISCHARGE_X, 6), 0);
    assert_at_most(departure(&m, FVCSW_FIELD_SPEED, 5), 0);
    set_uniform(&m, FVCSW_FIELD_BED, 10); /* keeps the depth */
    assert_at_most(departure(&m, FVCSW_FIELD_LEVEL, 12), 0);
    set_uniform(&m, FVCSW_FIELD_LEVEL, 14); /* keeps the discharge */
    assert_at_most(departure(&m, FVCSW_FIELD_DEPTH, 4), 0);
    assert_at_most(departure(&m, FVCSW_FIELD_VELOCITY_Y, -2), 0);
    set_uniform(&m, FVCSW_FIELD_DEPTH, 1e-6); /* dry, so still */
    assert_at_most(departure(&m, FVCSW_FIELD_DISCHARGE_Y, 0), 0);
    set_uniform(&m, FVCSW_FIELD_LEVEL, 9);
    assert_at_most(departure(&m, FVCSW_FIELD_DEPTH, 0), 0);
}

static void what_cannot_be_set_changes_nothing(void **unused) {
    (void)unused;
    const model m = flood_up_a_beach(), before = snapshot(&m), dry = basin();
    double *values = numbers(m.count);
    values[77] = -0.5;
    assert_fails(fvcsw_state_set(m.state, FVCSW_FIELD_DEPTH, m.count, values), FVCSW_ERROR_ARGUMENT,
                 "the depth at index 77 is -0.5");
    assert_fails(fvcsw_state_set(m.state, FVCSW_FIELD_SPEED, 1, values), FVCSW_ERROR_ARGUMENT,
                 "read-only");
    assert_fails(fvcsw_state_set(dry.state, FVCSW_FIELD_VELOCITY_X, m.count, values),
                 FVCSW_ERROR_ARGUMENT, "set the depth or level first");
    assert_fails(fvcsw_state_get(m.state, FVCSW_FIELD_MAX_DEPTH, m.count, values),
                 FVCSW_ERROR_ARGUMENT, "fvcsw_state_track_maxima");
    assert_identical(&m, &before);
}

static void the_budget_books_each_term(void **unused) {
    (void)unused;
    const model m = basin();
    set_uniform(&m, FVCSW_FIELD_DEPTH, 2);
    set_uniform(&m, FVCSW_FIELD_DEPTH, 1.5);
    assert_ok(fvcsw_solver_set_rain(m.solver, 1, &(double){1e-3}));
    set_boundary(&m, "left", FVCSW_BOUNDARY_DISCHARGE);
    impose(&m, "left", FVCSW_QUANTITY_DISCHARGE, 3);
    set_boundary(&m, "top", FVCSW_BOUNDARY_DISCHARGE);
    impose(&m, "top", FVCSW_QUANTITY_DISCHARGE, -1);
    advance(&m, 2);
    assert_near(budget(&m, FVCSW_BUDGET_INITIAL), 60, 1e-12);
    assert_near(budget(&m, FVCSW_BUDGET_INFLOW), 6, 1e-12);
    assert_near(budget(&m, FVCSW_BUDGET_OUTFLOW), 2, 1e-12);
    assert_near(budget(&m, FVCSW_BUDGET_RAIN), 0.08, 1e-12);
    assert_near(budget(&m, FVCSW_BUDGET_HANDLED), 86.08, 1e-12);
    assert_near(budget(&m, FVCSW_BUDGET_VOLUME), 64.08, 1e-12);
    assert_near(entered(&m, "top"), -2, 1e-12);
    assert_sound(&m);
}

static void assert_same_maxima(const model *a, const model *b) {
    for (fvcsw_field which = FVCSW_FIELD_MAX_DEPTH; which <= FVCSW_FIELD_ARRIVAL_TIME; which++)
        assert_memory_equal(field(a, which), field(b, which), a->count * sizeof(double));
}

static void a_copy_rolls_a_run_back(void **unused) {
    (void)unused;
    const model m = flood_up_a_beach(), untracked = snapshot(&m);
    assert_ok(fvcsw_state_track_maxima(m.state, 0.01));
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    assert_ok(fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_LEVEL,
                                                harmonic(1, 0.2, 3, 0)));
    advance(&m, 0.5);
    const model saved = snapshot(&m);
    advance(&m, 1.5);
    const model first = snapshot(&m);
    set_uniform(&m, FVCSW_FIELD_BED, -1);
    advance(&m, 2);
    assert_ok(fvcsw_state_copy(m.state, saved.state));
    assert_ok(fvcsw_state_copy(m.state, m.state));
    advance(&m, 1.5);
    assert_identical(&m, &first);
    assert_same_maxima(&m, &first);
    assert_near(entered(&m, "left"), entered(&first, "left"), 0);

    assert_ok(fvcsw_state_copy(m.state, untracked.state));
    assert_fails(fvcsw_state_get(m.state, FVCSW_FIELD_MAX_DEPTH, m.count, numbers(m.count)),
                 FVCSW_ERROR_ARGUMENT, "fvcsw_state_track_maxima");
}

/* By field, from FVCSW_FIELD_MAX_DEPTH on. */
static void record_maxima(const model *m, double arrival_depth, double *maxima[5]) {
    const double *depth = field(m, FVCSW_FIELD_DEPTH), *level = field(m, FVCSW_FIELD_LEVEL);
    const double *speed = field(m, FVCSW_FIELD_SPEED);
    for (int64_t i = 0; i < m->count; i++) {
        const double now[] = {depth[i], depth[i] > 1e-6 ? level[i] : NAN, speed[i],
                              depth[i] * speed[i]};
        for (int k = 0; k < 4; k++)
            maxima[k][i] = fmax(maxima[k][i], now[k]);
        if (depth[i] > arrival_depth && isnan(maxima[4][i]))
            maxima[4][i] = fvcsw_state_time(m->state);
    }
}

static void maxima_are_those_of_every_step(void **unused) {
    (void)unused;
    const model m = basin();
    assert_ok(fvcsw_state_track_maxima(m.state, 0.05)); /* before the water is set */
    set_uniform(&m, FVCSW_FIELD_DEPTH, 9);
    set_field(&m, FVCSW_FIELD_BED, beach);
    set_field(&m, FVCSW_FIELD_LEVEL, dam);
    assert_ok(fvcsw_state_set_time(m.state, -1));
    double *maxima[5];
    for (int k = 0; k < 5; k++) {
        maxima[k] = numbers(m.count);
        for (int64_t i = 0; i < m.count; i++)
            maxima[k][i] = NAN;
    }
    record_maxima(&m, 0.05, maxima);
    while (fvcsw_state_time(m.state) < 3) {
        take_steps(&m, 1);
        record_maxima(&m, 0.05, maxima);
    }
    for (int k = 0; k < 5; k++) {
        const double *tracked = field(&m, FVCSW_FIELD_MAX_DEPTH + k);
        for (int64_t i = 0; i < m.count; i++)
            if (!isnan(tracked[i]) || !isnan(maxima[k][i]))
                assert_near(tracked[i], maxima[k][i], 1e-13);
    }
    assert_true(value_at(&m, FVCSW_FIELD_ARRIVAL_TIME, 4, 2) > -1);
    assert_true(isnan(value_at(&m, FVCSW_FIELD_MAX_LEVEL, 9.9, 2)));

    assert_ok(fvcsw_state_track_maxima(m.state, 0.05)); /* starts again */
    assert_memory_equal(field(&m, FVCSW_FIELD_MAX_DEPTH), field(&m, FVCSW_FIELD_DEPTH),
                        m.count * sizeof(double));
}

static void handles_outlive_their_mesh(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = NULL;
    assert_ok(fvcsw_mesh_create_rectangle(0, 0, 3, 2, 1, &mesh));
    const model m = model_on(mesh, FVCSW_SCHEME_DEFAULT);
    fvcsw_mesh_destroy(mesh);
    set_stream(&m, 1, 1, 0);
    advance(&m, 1);
    assert_near(budget(&m, FVCSW_BUDGET_VOLUME), 6, 1e-13);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        core_test(a_new_state_is_dry_at_time_zero),
        core_test(fields_are_in_the_order_of_the_caller),
        core_test(fields_follow_from_each_other),
        core_test(what_cannot_be_set_changes_nothing),
        core_test(the_budget_books_each_term),
        core_test(a_copy_rolls_a_run_back),
        core_test(maxima_are_those_of_every_step),
        core_test(handles_outlive_their_mesh),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
