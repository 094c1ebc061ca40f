/* Steps: their length, where they land, what they report, and how they fail. */
#include "grid.h"

#include "state/state.h"

#include <stdio.h>

static double dam(double x, double y) {
    (void)y;
    return x < 4 ? 2 : 1;
}

static model dam_break(fvcsw_mesh *mesh, fvcsw_scheme scheme) {
    const model m = model_on(mesh, scheme);
    set_field(&m, FVCSW_FIELD_DEPTH, dam);
    return m;
}

static double stable_step(const model *m, int64_t *cell) {
    double dt = 0;
    assert_ok(fvcsw_solver_get_stable_step(m->solver, m->state, &dt, cell));
    return dt;
}

static double energy(const model *m) {
    double value = 0;
    assert_ok(fvcsw_solver_get_energy(m->solver, m->state, &value));
    return value;
}

/* The message gives the time, the cell and its centroid. */
static void assert_blames(const model *m, int64_t cell) {
    char place[200];
    snprintf(place, sizeof place, "at %.10g s, in cell %d at (%.10g, %.10g)",
             fvcsw_state_time(m->state), (int)cell, m->xy[2 * cell], m->xy[2 * cell + 1]);
    check_that(strstr(fvcsw_last_error(), place), "not %s: %s", place, fvcsw_last_error());
}

static int64_t blamed_cell(void) {
    const char *words = strstr(fvcsw_last_error(), "in cell ");
    check_that(words, "no cell in: %s", fvcsw_last_error());
    return strtol(words + strlen("in cell "), NULL, 10);
}

/* One triangle of sides 3, 4 and 5 and area 6, where the stream's |u.n| is 2, 0 and 1.2. */
static void the_stable_step_follows_the_rule_of_the_scheme(void **scheme) {
    fvcsw_mesh *mesh = NULL;
    assert_ok(fvcsw_mesh_create(3, (double[]){0, 0, 4, 0, 0, 3}, 1, (int64_t[]){0, 1, 2}, &mesh));
    const model m = model_on(kept_mesh(mesh), scheme_of(scheme));
    set_stream(&m, 0.25, -2, 0);
    assert_ok(fvcsw_solver_set_gravity(m.solver, 4));
    assert_ok(fvcsw_solver_set_alpha(m.solver, 4.5));
    assert_ok(fvcsw_solver_set_cfl(m.solver, 0.6));
    const double fvc = 6 / (5 * 2.2 * sqrt(2 * 4.5)), fvc2 = 2 * 6 / (3 * 3 + 4 * 1 + 5 * 2.2);
    assert_near(stable_step(&m, NULL), 0.6 * (scheme_of(scheme) == FVCSW_SCHEME_FVC ? fvc : fvc2),
                1e-14);
}

static void a_step_is_the_stable_one_or_the_longest_allowed(void **scheme) {
    const model m = dam_break(rectangle(10, 2, 0.5), scheme_of(scheme));
    const double stable = stable_step(&m, NULL);
    double dt = 0;
    assert_ok(fvcsw_step(m.solver, m.state, INFINITY, &dt));
    assert_near(dt, stable, 0);
    assert_ok(fvcsw_step(m.solver, m.state, 1e-12, &dt)); /* short by choice is no collapse */
    assert_near(dt, 1e-12, 0);
    assert_near(fvcsw_state_time(m.state), stable + 1e-12, 0);
    assert_int_equal(fvcsw_state_step_count(m.state), 2);
    assert_fails(fvcsw_step(m.solver, m.state, 0, &dt), FVCSW_ERROR_ARGUMENT, "must be positive");
}

static void advance_lands_exactly(void **scheme) {
    static const double starts[] = {0, -0.7, 1.7e9};
    const model m = dam_break(rectangle(10, 2, 1), scheme_of(scheme));
    uint64_t seed = 1;
    for (int i = 0; i < LENGTH_OF(starts); i++) {
        double time = starts[i];
        assert_ok(fvcsw_state_set_time(m.state, time));
        for (int stop = 0; stop < 30; stop++) {
            time = stop % 3 ? time + random_between(&seed, 0, 0.2) : nextafter(time + 0.1, 2e9);
            advance(&m, time);
            advance(&m, time = nextafter(time, 2e9));
            assert_near(fvcsw_state_time(m.state), time, 0);
        }
    }
    const model before = snapshot(&m);
    advance(&m, fvcsw_state_time(m.state));
    assert_fails(fvcsw_advance(m.solver, m.state, 0), FVCSW_ERROR_ARGUMENT, "before the state's");
    assert_identical(&m, &before);
}

static void dry_land_limits_no_step(void **unused) {
    (void)unused;
    const model m = model_on(rectangle(10, 2, 1), FVCSW_SCHEME_FVC2);
    int64_t cell = 0;
    assert_true(isinf(stable_step(&m, &cell)));
    assert_int_equal(cell, -1);
    advance(&m, 1e6);
    assert_int_equal(fvcsw_state_step_count(m.state), 1);
    take_steps(&m, 1);
    assert_true(isfinite(fvcsw_state_time(m.state)));
}

static int stop_at_step_seven(void *calls, const fvcsw_state *state) {
    assert_int_equal(fvcsw_state_step_count(state), ++*(int *)calls);
    return *(int *)calls == 7;
}

static void a_cancelled_run_goes_on_as_if_whole(void **scheme) {
    const model m = dam_break(rectangle(10, 2, 0.5), scheme_of(scheme)), whole = snapshot(&m);
    int calls = 0;
    assert_ok(fvcsw_solver_set_progress(m.solver, stop_at_step_seven, &calls));
    assert_fails(fvcsw_advance(m.solver, m.state, 1), FVCSW_CANCELLED, "progress callback");
    assert_int_equal(fvcsw_state_step_count(m.state), 7);
    advance(&m, 1);
    assert_ok(fvcsw_solver_set_progress(m.solver, NULL, NULL));
    advance(&whole, 1);
    assert_int_equal(calls, fvcsw_state_step_count(whole.state));
    assert_identical(&m, &whole);
}

static void energy_is_its_integral_and_a_bore_loses_it(void **scheme) {
    const model stream = model_on(rectangle(10, 2, 0.5), scheme_of(scheme));
    set_uniform(&stream, FVCSW_FIELD_BED, 7);
    set_stream(&stream, 2, 3, 4);
    assert_near(energy(&stream), 20 * (25 + GRAVITY * (2 + 14)), 1e-10);

    const model m = dam_break(rectangle(10, 2, 0.5), scheme_of(scheme));
    for (int stop = 1; stop <= 10; stop++) {
        const double before = energy(&m);
        advance(&m, 0.2 * stop);
        assert_true(energy(&m) < before);
    }
}

static void a_line_meters_the_water_that_crosses_it(void **scheme) {
    fvcsw_mesh *mesh = rectangle(10, 2, 0.5);
    assert_ok(fvcsw_mesh_trace_line(mesh, "north", 2, (double[]){4, -1, 4, 3}));
    assert_ok(fvcsw_mesh_trace_line(mesh, "south", 2, (double[]){4.01, 3, 4.01, -1}));
    const model m = dam_break(mesh, scheme_of(scheme));
    double before = 0, discharge = 0, volume = 0, dt = 0;
    advance(&m, 0.5);
    assert_ok(fvcsw_state_get_flow(m.state, FVCSW_GROUP_LINE, "north", NULL, &before));
    assert_ok(fvcsw_step(m.solver, m.state, 1, &dt));
    assert_ok(fvcsw_state_get_flow(m.state, FVCSW_GROUP_LINE, "north", &discharge, &volume));
    assert_near(volume - before, discharge * dt, 1e-14);
    assert_ok(fvcsw_state_get_flow(m.state, FVCSW_GROUP_LINE, "south", NULL, &volume));
    const double *depth = field(&m, FVCSW_FIELD_DEPTH);
    double gained = 0;
    for (int64_t i = 0; i < m.count; i++)
        if (m.xy[2 * i] > 4.01)
            gained += m.areas[i] * (depth[i] - 1);
    assert_true(gained > 1 && discharge > 1);
    assert_near(volume, -gained, 1e-13);
}

static model with_sliver(fvcsw_scheme scheme, int64_t cell, double thinness) {
    uint64_t seed = 2;
    grid g = random_grid(&seed, 40, 30);
    add_sliver(&g, cell, thinness);
    return dam_break(mesh_of(&g), scheme);
}

static void the_user_can_ask_which_cell_limits_the_step(void **scheme) {
    const model m = with_sliver(scheme_of(scheme), 1777, 1e-3);
    int64_t cell = -1;
    assert_at_most(stable_step(&m, &cell), 1e-3);
    assert_int_equal(cell, 1777);
}

static void a_collapsed_step_names_the_sliver(void **scheme) {
    const model m = with_sliver(scheme_of(scheme), 1777, 1e-10);
    assert_ok(fvcsw_state_set_time(m.state, 12.5));
    const model before = snapshot(&m);
    assert_fails(fvcsw_advance(m.solver, m.state, 20), FVCSW_ERROR_NUMERICAL, "collapsed");
    assert_blames(&m, 1777);
    assert_identical(&m, &before);
    assert_ok(fvcsw_solver_set_min_step(m.solver, 0));
    take_steps(&m, 1);
    assert_ok(fvcsw_state_set_time(m.state, 1e9)); /* where the clock cannot count such a step */
    assert_fails(fvcsw_step(m.solver, m.state, 1, NULL), FVCSW_ERROR_NUMERICAL, "collapsed");
}

/* No setter lets a NaN in, so it is put there from inside. */
static void overwrite(const model *m, int layer, int64_t cell, double value) {
    m->state->layers[layer].values[m->mesh->from_caller[cell]] = value;
    fvc_state_touch(m->state);
}

static void a_value_that_is_not_finite_is_found(void **scheme) {
    for (int layer = FVC_DEPTH; layer <= FVC_DISCHARGE_Y; layer++) {
        const model m = dam_break(rectangle(10, 2, 0.5), scheme_of(scheme));
        advance(&m, 0.25);
        overwrite(&m, layer, 99, layer == FVC_DISCHARGE_Y ? INFINITY : NAN);
        assert_fails(fvcsw_step(m.solver, m.state, 1, NULL), FVCSW_ERROR_NUMERICAL, "is not");
        assert_blames(&m, 99);
    }
}

static void a_step_that_would_not_be_finite_leaves_the_last_good_state(void **scheme) {
    const model m = dam_break(rectangle(10, 2, 0.5), scheme_of(scheme));
    advance(&m, 0.25);
    const model before = snapshot(&m);
    overwrite(&m, FVC_BED, 99, NAN);
    assert_fails(fvcsw_advance(m.solver, m.state, 1), FVCSW_ERROR_NUMERICAL, "would stop being");
    const int64_t cell = blamed_cell();
    assert_blames(&m, cell);
    assert_near(m.xy[2 * cell], m.xy[2 * 99], 1.5);
    overwrite(&m, FVC_BED, 99, 0);
    assert_identical(&m, &before);
    advance(&m, 1);
    advance(&before, 1);
    assert_identical(&m, &before);
}

/* Water that leaves a wall at more than twice its celerity lays the bed bare. */
static void fvc_stops_where_it_would_dry_and_fvc2_goes_on(void **unused) {
    (void)unused;
    model m = model_on(rectangle(10, 2, 0.5), FVCSW_SCHEME_FVC);
    set_stream(&m, 0.01, 3, 0);
    set_boundary(&m, "right", FVCSW_BOUNDARY_ZERO_GRADIENT);
    assert_fails(fvcsw_advance(m.solver, m.state, 20), FVCSW_ERROR_NUMERICAL, "use FVC2");
    assert_blames(&m, blamed_cell());
    assert_at_most(m.xy[2 * blamed_cell()], 3 * fvcsw_state_time(m.state) + 0.5);
    assert_sound(&m);
    m.solver = new_solver(m.mesh, FVCSW_SCHEME_FVC2);
    advance(&m, 20);
    assert_sound(&m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_both_schemes(the_stable_step_follows_the_rule_of_the_scheme),
        test_both_schemes(a_step_is_the_stable_one_or_the_longest_allowed),
        test_both_schemes(advance_lands_exactly),
        core_test(dry_land_limits_no_step),
        test_both_schemes(a_cancelled_run_goes_on_as_if_whole),
        test_both_schemes(energy_is_its_integral_and_a_bore_loses_it),
        test_both_schemes(a_line_meters_the_water_that_crosses_it),
        test_both_schemes(the_user_can_ask_which_cell_limits_the_step),
        test_both_schemes(a_collapsed_step_names_the_sliver),
        test_both_schemes(a_value_that_is_not_finite_is_found),
        test_both_schemes(a_step_that_would_not_be_finite_leaves_the_last_good_state),
        core_test(fvc_stops_where_it_would_dry_and_fvc2_goes_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
