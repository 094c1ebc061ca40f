/* Each kind of boundary, against the exact waves of a channel. */
#include "grid.h"

static const double LENGTH = 20, WIDTH = 2; /* m */

static model channel(fvcsw_scheme scheme, double depth, double speed) {
    const model m = model_on(rectangle(LENGTH, WIDTH, 0.4), scheme);
    set_stream(&m, depth, speed, 0);
    return m;
}

static void hold_depth(const model *m, const char *name, double depth) {
    set_boundary(m, name, FVCSW_BOUNDARY_LEVEL);
    impose(m, name, FVCSW_QUANTITY_DEPTH, depth);
}

static void feed(const model *m, const char *name, double discharge) {
    set_boundary(m, name, FVCSW_BOUNDARY_DISCHARGE);
    impose(m, name, FVCSW_QUANTITY_DISCHARGE, discharge);
}

static double celerity(double depth) {
    return sqrt(GRAVITY * depth);
}

/* The change of speed across a bore between two depths (Rankine and Hugoniot). */
static double bore_speed_change(double low, double high) {
    return (high - low) * sqrt(GRAVITY * (high + low) / (2 * high * low));
}

static double depth_at(const model *m, double x) {
    return value_at(m, FVCSW_FIELD_DEPTH, x, WIDTH / 2);
}

static void assert_stream(const model *m, double depth, double u, double v, double tolerance) {
    assert_at_most(departure(m, FVCSW_FIELD_DEPTH, depth), tolerance);
    assert_at_most(departure(m, FVCSW_FIELD_VELOCITY_X, u), tolerance);
    assert_at_most(departure(m, FVCSW_FIELD_VELOCITY_Y, v), tolerance);
    assert_sound(m);
}

/* A stream stops at both walls: behind a bore at one, and behind a rarefaction at the other. */
static void walls_reflect_and_pass_nothing(void **scheme) {
    const double speed = bore_speed_change(1, 1.3), drawn = celerity(1) - speed / 2;
    const model m = channel(scheme_of(scheme), 1, speed);
    advance(&m, 2);
    assert_near(depth_at(&m, LENGTH - 1), 1.3, 0.005);
    assert_near(depth_at(&m, 1), drawn * drawn / GRAVITY, 0.005);
    assert_near(budget(&m, FVCSW_BUDGET_INFLOW) + budget(&m, FVCSW_BUDGET_OUTFLOW), 0, 0);
    assert_sound(&m);
}

static model open_ended_stream(fvcsw_scheme scheme) {
    const model m = channel(scheme, 1, 1);
    set_boundary(&m, "left", FVCSW_BOUNDARY_ZERO_GRADIENT);
    set_boundary(&m, "right", FVCSW_BOUNDARY_ZERO_GRADIENT);
    return m;
}

static void a_stream_slips_along_walls(void **scheme) {
    const model m = open_ended_stream(scheme_of(scheme));
    advance(&m, 2);
    assert_stream(&m, 1, 1, 0, 1e-12);
}

static void a_no_slip_wall_slows_the_water_beside_it(void **scheme) {
    const model m = open_ended_stream(scheme_of(scheme));
    assert_ok(
        fvcsw_solver_set_cell_values(m.solver, NULL, FVCSW_PROPERTY_VISCOSITY, 1, &(double){0.02}));
    set_boundary(&m, "bottom", FVCSW_BOUNDARY_NO_SLIP);
    advance(&m, 2);
    assert_at_most(value_at(&m, FVCSW_FIELD_VELOCITY_X, 10, 0.01),
                   0.75 * value_at(&m, FVCSW_FIELD_VELOCITY_X, 10, WIDTH - 0.01));
    assert_near(entered(&m, "bottom"), 0, 0);
    assert_sound(&m);
}

static void a_zero_gradient_passes_any_uniform_stream(void **scheme) {
    for (int speed = 1; speed <= 5; speed += 4) {
        const model m = model_on(rectangle(4, 3, 0.5), scheme_of(scheme));
        set_stream(&m, 1, speed, -speed / 2.0);
        for (int side = 0; side < 4; side++)
            set_boundary(&m, side_names[side], FVCSW_BOUNDARY_ZERO_GRADIENT);
        advance(&m, 2);
        assert_stream(&m, 1, speed, -speed / 2.0, 1e-11);
        assert_near(inflow(&m, "left"), 3 * speed, 1e-11);
        assert_near(inflow(&m, "bottom"), -2 * speed, 1e-11);
    }
}

static double hump(double x, double y) {
    (void)y;
    return 1 + 0.1 * exp(-pow((x - LENGTH / 2) / 2, 2));
}

/* It is no absorbing boundary: about a third of the wave's height comes back. */
static void a_zero_gradient_lets_a_wave_out(void **scheme) {
    const model m = open_ended_stream(scheme_of(scheme));
    set_uniform(&m, FVCSW_FIELD_VELOCITY_X, 0);
    set_field(&m, FVCSW_FIELD_DEPTH, hump);
    advance(&m, 24);
    assert_at_most(departure(&m, FVCSW_FIELD_DEPTH, 1), 0.005);
}

static void a_level_drives_subcritical_flow_in_and_out(void **scheme) {
    const model m = channel(scheme_of(scheme), 1, 0);
    set_uniform(&m, FVCSW_FIELD_BED, 100);
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    impose(&m, "left", FVCSW_QUANTITY_LEVEL, 101.2);
    hold_depth(&m, "right", 0.8);
    advance(&m, 2);
    assert_near(inflow(&m, "left") / (WIDTH * 1.2 * bore_speed_change(1, 1.2)), 1, 0.01);
    assert_near(inflow(&m, "right") / (WIDTH * 0.8 * 2 * (celerity(0.8) - celerity(1))), 1, 0.01);
    assert_sound(&m);
}

/* Ritter's solution at the dam. */
static void a_low_level_draws_critical_flow(void **scheme) {
    const model m = channel(scheme_of(scheme), 1, 0);
    hold_depth(&m, "right", 0);
    advance(&m, 4);
    assert_near(-inflow(&m, "right") / (WIDTH * 8 / 27 * celerity(1)), 1, 0.01);
}

/* The stream has a Froude number of 2.3. Water 0.9 m deep cannot hold a jump against it. */
static void supercritical_flow_is_set_upstream_only(void **scheme) {
    const model m = channel(scheme_of(scheme), 0.4, 4);
    hold_depth(&m, "left", 0.5);
    impose(&m, "left", FVCSW_QUANTITY_INFLOW_SPEED, 5);
    hold_depth(&m, "right", 0.9);
    advance(&m, 15);
    assert_stream(&m, 0.5, 5, 0, 1e-6);

    feed(&m, "left", WIDTH * 0.45 * 6);
    impose(&m, "left", FVCSW_QUANTITY_DEPTH, 0.45);
    advance(&m, 30);
    assert_stream(&m, 0.45, 6, 0, 1e-6);
}

/* FVC's bed source does not keep the momentum at a bore, so only FVC2 has it in the right place. */
static void a_deep_tailwater_pushes_a_jump_upstream(void **scheme) {
    const model m = channel(scheme_of(scheme), 0.5, 4);
    hold_depth(&m, "left", 0.5);
    impose(&m, "left", FVCSW_QUANTITY_INFLOW_SPEED, 4);
    hold_depth(&m, "right", 1.4);
    advance(&m, 6);
    const double behind = 1.4 * (4 - bore_speed_change(0.5, 1.4));
    const double jump = LENGTH + 6 * (behind - 0.5 * 4) / (1.4 - 0.5);
    assert_near(depth_at(&m, jump + 2), 1.4, 0.02);
    assert_near(depth_at(&m, scheme_of(scheme) == FVCSW_SCHEME_FVC ? 2 : jump - 2), 0.5, 0.02);
}

static void a_level_floods_a_dry_bed_at_the_critical_speed(void **unused) {
    (void)unused;
    const model m = channel(FVCSW_SCHEME_FVC2, 0, 0);
    hold_depth(&m, "left", 0.5);
    advance(&m, 2);
    assert_near(entered(&m, "left") / (2 * WIDTH * 0.5 * celerity(0.5)), 1, 0.01);
}

static void a_discharge_makes_its_own_bore(void **scheme) {
    const model m = channel(scheme_of(scheme), 1, 0);
    const double in = WIDTH * 1.2 * bore_speed_change(1, 1.2);
    const double out = WIDTH * 0.8 * 2 * (celerity(1) - celerity(0.8));
    feed(&m, "left", in);
    feed(&m, "right", -out);
    advance(&m, 2);
    assert_near(entered(&m, "left"), 2 * in, 1e-13);
    assert_near(entered(&m, "right"), -2 * out, 1e-13);
    assert_near(depth_at(&m, 1), 1.2, 0.005);
    assert_near(depth_at(&m, LENGTH - 1), 0.8, 0.005);
}

static void an_outflow_is_no_more_than_the_water_delivers(void **unused) {
    (void)unused;
    const model m = channel(FVCSW_SCHEME_FVC2, 1, 0);
    feed(&m, "right", -1000);
    advance(&m, 4);
    assert_near(-inflow(&m, "right") / (WIDTH * 8 / 27 * celerity(1)), 1, 0.02);
    assert_sound(&m);
}

static void an_outflow_leaves_a_fast_film_as_it_arrives(void **unused) {
    (void)unused;
    const model m = channel(FVCSW_SCHEME_FVC2, 1e-5, 8);
    set_boundary(&m, "left", FVCSW_BOUNDARY_ZERO_GRADIENT);
    feed(&m, "right", -2);
    advance(&m, 0.5);
    assert_at_most(departure(&m, FVCSW_FIELD_VELOCITY_X, 8), 0.01);
}

/* Two separate channels, 1 m and 2 m wide, whose ends make one inlet. */
static model twin_channels(fvcsw_scheme scheme, double second_bed) {
    const double xy[] = {0, 0, 9, 0, 9, 1, 0, 1, 0, 2, 9, 2, 9, 4, 0, 4};
    const int64_t cells[] = {0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7}, ends[] = {3, 0, 7, 4};
    fvcsw_mesh *mesh = NULL;
    assert_ok(fvcsw_mesh_create(8, xy, 4, cells, &mesh));
    assert_ok(fvcsw_mesh_add_group(kept_mesh(mesh), FVCSW_GROUP_BOUNDARY, "inlet", 2, ends));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, "first", 1, ends));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, "second", 1, ends + 2));
    assert_ok(
        fvcsw_mesh_set_bed(mesh, FVCSW_AT_CELLS, 4, (double[]){0, 0, second_bed, second_bed}));
    return model_on(mesh, scheme);
}

static void a_discharge_is_shared_by_conveyance(void **scheme) {
    const model m = twin_channels(scheme_of(scheme), 1.5);
    set_uniform(&m, FVCSW_FIELD_LEVEL, 2);
    assert_ok(fvcsw_solver_set_manning(m.solver, 4, (double[]){0.02, 0.02, 0.05, 0.05}));
    feed(&m, "inlet", 1);
    take_steps(&m, 1);
    const double first = pow(2, 5.0 / 3) / 0.02, second = 2 * pow(0.5, 5.0 / 3) / 0.05;
    assert_near(inflow(&m, "first"), first / (first + second), 1e-12);
    assert_near(inflow(&m, "second"), second / (first + second), 1e-12);
}

static void a_discharge_onto_a_dry_bed_takes_the_low_ground(void **unused) {
    (void)unused;
    const model m = twin_channels(FVCSW_SCHEME_FVC2, 1.5);
    feed(&m, "inlet", 0.2);
    advance(&m, 10);
    assert_near(entered(&m, "first"), 2, 1e-13);
    assert_near(entered(&m, "second"), 0, 0);
    assert_sound(&m);
}

static void the_boundary_that_was_set_last_holds(void **scheme) {
    const model m = twin_channels(scheme_of(scheme), 0);
    set_uniform(&m, FVCSW_FIELD_DEPTH, 1);
    feed(&m, "inlet", 0.3);
    set_boundary(&m, "second", FVCSW_BOUNDARY_WALL);
    take_steps(&m, 1);
    assert_near(inflow(&m, "first"), 0.3, 1e-14);
    assert_near(inflow(&m, "second"), 0, 0);
    set_boundary(&m, "first", FVCSW_BOUNDARY_WALL);
    assert_fails(fvcsw_step(m.solver, m.state, 1, NULL), FVCSW_ERROR_ARGUMENT, "nowhere to go");
}

static void assert_state_takes_over(fvcsw_scheme scheme, double speed) {
    const model m = model_on(rectangle(4, 3, 0.5), scheme);
    set_stream(&m, 0.9, 0.8 * speed, 0);
    for (int side = 0; side < 4; side++) {
        set_boundary(&m, side_names[side], FVCSW_BOUNDARY_STATE);
        impose(&m, side_names[side], FVCSW_QUANTITY_LEVEL, 1);
        impose(&m, side_names[side], FVCSW_QUANTITY_VELOCITY_X, speed);
        impose(&m, side_names[side], FVCSW_QUANTITY_VELOCITY_Y, -0.5);
    }
    advance(&m, 25);
    assert_stream(&m, 1, speed, -0.5, 1e-5);
}

static void a_subcritical_state_replaces_the_water_inside(void **scheme) {
    assert_state_takes_over(scheme_of(scheme), 1);
}

static void a_supercritical_state_replaces_the_water_inside(void **scheme) {
    assert_state_takes_over(scheme_of(scheme), 5);
}

static double bank(double x, double y) {
    (void)x;
    return 0.5 * y;
}

static void a_partly_dry_boundary_keeps_still_water(void **unused) {
    (void)unused;
    static const fvcsw_boundary kinds[] = {FVCSW_BOUNDARY_ZERO_GRADIENT, FVCSW_BOUNDARY_LEVEL,
                                           FVCSW_BOUNDARY_DISCHARGE, FVCSW_BOUNDARY_STATE};
    for (int i = 0; i < LENGTH_OF(kinds); i++) {
        const model m = model_on(rectangle(4, 4, 0.4), FVCSW_SCHEME_FVC2);
        set_field(&m, FVCSW_FIELD_BED, bank);
        set_uniform(&m, FVCSW_FIELD_LEVEL, 1.1);
        const model before = snapshot(&m);
        set_boundary(&m, "left", kinds[i]);
        if (kinds[i] == FVCSW_BOUNDARY_DISCHARGE)
            impose(&m, "left", FVCSW_QUANTITY_DISCHARGE, 0);
        else if (kinds[i] != FVCSW_BOUNDARY_ZERO_GRADIENT)
            impose(&m, "left", FVCSW_QUANTITY_LEVEL, 1.1);
        advance(&m, 10);
        assert_at_most(difference(&m, &before, FVCSW_FIELD_DEPTH), 1e-12);
        assert_at_most(departure(&m, FVCSW_FIELD_SPEED, 0), 1e-11);
    }
}

/* The tide's mean speed through the boundary is at most 0.09 m/s. */
static void a_tide_runs_up_a_boundary_with_no_jet(void **unused) {
    (void)unused;
    const model m = model_on(rectangle(4, 4, 0.5), FVCSW_SCHEME_FVC2);
    set_field(&m, FVCSW_FIELD_BED, bank);
    set_uniform(&m, FVCSW_FIELD_LEVEL, 1.5);
    assert_ok(fvcsw_solver_set_manning(m.solver, 1, &(double){0.03}));
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    assert_ok(fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_LEVEL,
                                                harmonic(1, 0.5, 300, 0)));
    assert_ok(fvcsw_state_track_maxima(m.state, 0));
    for (int time = 20; time <= 300; time += 20) {
        advance(&m, time);
        assert_near(value_at(&m, FVCSW_FIELD_LEVEL, 2, 0.2), 1 + 0.5 * cos(M_PI * time / 150),
                    0.01);
    }
    assert_at_most(departure(&m, FVCSW_FIELD_MAX_SPEED, 0), 0.3);
    assert_sound(&m);
}

static int tilted_level(void *user, double time, int64_t count, const double *xy, double *values) {
    (void)user;
    (void)time;
    for (int64_t i = 0; i < count; i++)
        values[i] = 0.75 + xy[2 * i + 1] / 8;
    return 0;
}

/* The edges of "left" have their midpoints at y = 0.5, 1.5, 2.5 and 3.5. */
static void arrays_series_and_callbacks_give_each_edge_its_value(void **scheme) {
    const double levels[] = {0.8125, 0.9375, 1.0625, 1.1875};
    const model m = model_on(rectangle(6, 4, 1), scheme_of(scheme));
    set_uniform(&m, FVCSW_FIELD_DEPTH, 1);
    const model by_series = snapshot(&m), by_callback = snapshot(&m);
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    impose(&m, "left", FVCSW_QUANTITY_DEPTH, 7); /* which a level replaces */
    assert_ok(fvcsw_solver_set_boundary_values(m.solver, "left", FVCSW_QUANTITY_LEVEL, 4, levels));
    take_steps(&m, 5);
    assert_true(value_at(&m, FVCSW_FIELD_VELOCITY_X, 0.1, 0.5) < -0.1);
    assert_true(value_at(&m, FVCSW_FIELD_VELOCITY_X, 0.1, 3.5) > 0.1);

    fvcsw_forcing *rows = NULL;
    assert_ok(fvcsw_forcing_create_series(FVCSW_SERIES_STEPS, 1, &(double){0}, 4, levels, &rows));
    assert_ok(fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_LEVEL, rows));
    fvcsw_forcing_destroy(rows);
    take_steps(&by_series, 5);
    assert_identical(&m, &by_series);

    assert_ok(fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_LEVEL,
                                                callback(tilted_level, NULL)));
    take_steps(&by_callback, 5);
    assert_identical(&m, &by_callback);
}

static void the_host_may_change_a_value_at_every_step(void **scheme) {
    const model m = channel(scheme_of(scheme), 1, 0);
    set_boundary(&m, "left", FVCSW_BOUNDARY_DISCHARGE);
    double volume = 0;
    for (int step = 0; step < 20; step++) {
        double dt = 0;
        impose(&m, "left", FVCSW_QUANTITY_DISCHARGE, sin(step));
        assert_ok(fvcsw_step(m.solver, m.state, 1, &dt));
        assert_near(inflow(&m, "left"), sin(step), 1e-14);
        volume += sin(step) * dt;
    }
    assert_near(budget(&m, FVCSW_BUDGET_VOLUME), LENGTH * WIDTH + volume, 1e-12);
}

static void missing_and_misplaced_quantities_are_named(void **unused) {
    (void)unused;
    const model m = channel(FVCSW_SCHEME_FVC2, 1, 0);
    assert_fails(fvcsw_solver_set_boundary_values(m.solver, "top", FVCSW_QUANTITY_LEVEL, 1, &WIDTH),
                 FVCSW_ERROR_ARGUMENT, "boundary \"top\": the level cannot be set on a wall");
    hold_depth(&m, "top", 1);
    set_boundary(&m, "top", FVCSW_BOUNDARY_STATE); /* forgets the depth */
    assert_fails(fvcsw_step(m.solver, m.state, 1, NULL), FVCSW_ERROR_ARGUMENT,
                 "boundary \"top\": it needs a level or a depth");
    set_boundary(&m, "top", FVCSW_BOUNDARY_DISCHARGE);
    assert_fails(fvcsw_step(m.solver, m.state, 1, NULL), FVCSW_ERROR_ARGUMENT,
                 "boundary \"top\": it needs a discharge");
    assert_int_equal(fvcsw_state_step_count(m.state), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_both_schemes(walls_reflect_and_pass_nothing),
        test_both_schemes(a_stream_slips_along_walls),
        test_both_schemes(a_no_slip_wall_slows_the_water_beside_it),
        test_both_schemes(a_zero_gradient_passes_any_uniform_stream),
        test_both_schemes(a_zero_gradient_lets_a_wave_out),
        test_both_schemes(a_level_drives_subcritical_flow_in_and_out),
        test_both_schemes(a_low_level_draws_critical_flow),
        test_both_schemes(supercritical_flow_is_set_upstream_only),
        test_both_schemes(a_deep_tailwater_pushes_a_jump_upstream),
        core_test(a_level_floods_a_dry_bed_at_the_critical_speed),
        test_both_schemes(a_discharge_makes_its_own_bore),
        core_test(an_outflow_is_no_more_than_the_water_delivers),
        core_test(an_outflow_leaves_a_fast_film_as_it_arrives),
        test_both_schemes(a_discharge_is_shared_by_conveyance),
        core_test(a_discharge_onto_a_dry_bed_takes_the_low_ground),
        test_both_schemes(the_boundary_that_was_set_last_holds),
        test_both_schemes(a_subcritical_state_replaces_the_water_inside),
        test_both_schemes(a_supercritical_state_replaces_the_water_inside),
        core_test(a_partly_dry_boundary_keeps_still_water),
        core_test(a_tide_runs_up_a_boundary_with_no_jet),
        test_both_schemes(arrays_series_and_callbacks_give_each_edge_its_value),
        test_both_schemes(the_host_may_change_a_value_at_every_step),
        core_test(missing_and_misplaced_quantities_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
