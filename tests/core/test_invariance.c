/* What must not change an answer: threads, instruction sets, skipped tiles, and the mesh's place,
 * direction and order. Also what every run keeps: its water, and rest. */
#include "grid.h"

static double shore(double x, double y) {
    return 0.02 * x + 0.05 * sin(x) * cos(y);
}

static double surge(double x, double y) {
    return 0.5 + 0.3 * exp(-(pow(x - 18, 2) + pow(y - 20, 2)) / 30);
}

/* A spring inland, and a dyke in the sea. */
static void name_places(fvcsw_mesh *mesh) {
    const double points[] = {36, 5, 36, 10, 37, 15, 38, 20};
    int64_t spring[4];
    assert_ok(fvcsw_mesh_locate(mesh, 4, points, spring));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, "spring", 4, spring));
    assert_ok(fvcsw_mesh_trace_line(mesh, "dyke", 2, (double[]){10, -1, 14, 60}));
}

static void operate(const model *m, const char *name, fvcsw_quantity quantity, double value) {
    assert_ok(fvcsw_solver_set_structure_values(m->solver, name, quantity, 1, &value));
}

/* A tide, a river and a surge on a beach, most of which is dry unless the scheme is FVC. */
static model beach(fvcsw_mesh *mesh, fvcsw_scheme scheme) {
    name_places(mesh);
    const model m = model_on(mesh, scheme);
    set_field(&m, FVCSW_FIELD_BED, shore);
    set_field(&m, scheme == FVCSW_SCHEME_FVC ? FVCSW_FIELD_DEPTH : FVCSW_FIELD_LEVEL, surge);
    assert_ok(fvcsw_state_track_maxima(m.state, 0.01));
    assert_ok(fvcsw_solver_set_manning(m.solver, 1, &(double){0.03}));
    assert_ok(fvcsw_solver_set_coriolis(m.solver, 1, &(double){0.05}));
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    assert_ok(fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_LEVEL,
                                                harmonic(0.4, 0.1, 20, 0)));
    set_boundary(&m, "right", FVCSW_BOUNDARY_DISCHARGE);
    impose(&m, "right", FVCSW_QUANTITY_DISCHARGE, 20);
    assert_ok(fvcsw_solver_add_region_source(m.solver, "spring"));
    operate(&m, "spring", FVCSW_QUANTITY_DISCHARGE, 0.2);
    assert_ok(fvcsw_solver_add_weir(m.solver, "dyke"));
    operate(&m, "dyke", FVCSW_QUANTITY_CREST, 0.4);
    assert_ok(fvcsw_solver_add_pump(m.solver, "pump", (double[]){5, 5, 3}, (double[]){44, 12, 2}));
    operate(&m, "pump", FVCSW_QUANTITY_DISCHARGE, 0.5);
    assert_ok(fvcsw_state_set_tracer(m.state, "salt", m.count, field(&m, FVCSW_FIELD_DEPTH)));
    assert_ok(fvcsw_solver_set_tracer_rates(m.solver, "salt", 0.05, 0.01));
    return m;
}

/* Small values, different in every cell, for all that acts on cells. */
static void add_weather(const model *m, uint64_t *seed) {
    static const double ranges[][2] = {
        [FVCSW_PROPERTY_RAIN] = {0, 1e-3},         [FVCSW_PROPERTY_EVAPORATION] = {0, 1e-5},
        [FVCSW_PROPERTY_INFILTRATION] = {0, 1e-4}, [FVCSW_PROPERTY_SUCTION] = {0, 0.1},
        [FVCSW_PROPERTY_WIND_X] = {10, 20},        [FVCSW_PROPERTY_WIND_Y] = {-5, 5},
        [FVCSW_PROPERTY_WIND_DRAG] = {0, 2e-3},    [FVCSW_PROPERTY_AIR_PRESSURE] = {1e5, 1.0001e5},
        [FVCSW_PROPERTY_VISCOSITY] = {0, 0.01},    [FVCSW_PROPERTY_SMAGORINSKY] = {0, 0.2},
        [FVCSW_PROPERTY_SOURCE] = {-1e-4, 1e-4},   [FVCSW_PROPERTY_FORCE_X] = {-1e-3, 1e-3},
        [FVCSW_PROPERTY_FORCE_Y] = {-1e-3, 1e-3},
    };
    double *values = numbers(m->count);
    for (int which = 0; which < LENGTH_OF(ranges); which++) {
        for (int64_t i = 0; i < m->count; i++)
            values[i] = random_between(seed, ranges[which][0], ranges[which][1]);
        assert_ok(fvcsw_solver_set_cell_values(m->solver, NULL, which, m->count, values));
    }
}

/* 14,000 cells make 14 tiles, so that each of 13 threads has one. */
static void any_number_of_threads_gives_the_same_bits(void **scheme) {
    static const int threads[] = {2, 3, 13};
    uint64_t seed = 1;
    const grid g = random_grid(&seed, 140, 50);
    const model m = beach(mesh_of(&g), scheme_of(scheme));
    for (int round = 1; round <= 2; round++) {
        const model start = snapshot(&m);
        assert_ok(fvcsw_solver_set_threads(m.solver, 1));
        advance(&m, 0.4 * round);
        for (int i = 0; i < LENGTH_OF(threads); i++) {
            const model team = snapshot(&start);
            assert_ok(fvcsw_solver_set_threads(m.solver, threads[i]));
            advance(&team, 0.4 * round);
            assert_identical(&team, &m);
            assert_at_most(difference(&team, &m, FVCSW_FIELD_MAX_SPEED), 0);
        }
        add_weather(&m, &seed); /* after which no tile is skipped */
    }
    assert_near(entered(&m, "right"), 16, 1e-12);
    assert_sound(&m);
}

static void assert_same_water(const model *a, const model *b, double tolerance) {
    for (fvcsw_field which = FVCSW_FIELD_DEPTH; which <= FVCSW_FIELD_DISCHARGE_Y; which++)
        assert_at_most(difference(a, b, which), tolerance);
}

static void every_instruction_set_agrees_with_the_baseline(void **scheme) {
    uint64_t seed = 2;
    const grid g = random_grid(&seed, 47, 23);
    const model m = beach(mesh_of(&g), scheme_of(scheme)), baseline = snapshot(&m);
    const fvcsw_simd best = fvcsw_solver_simd(m.solver);
    add_weather(&m, &seed);
    assert_ok(fvcsw_solver_set_simd(m.solver, FVCSW_SIMD_BASELINE));
    advance(&baseline, 1);
    for (fvcsw_simd simd = FVCSW_SIMD_SCALAR; simd <= FVCSW_SIMD_AVX512; simd++) {
        if (simd > best) {
            assert_fails(fvcsw_solver_set_simd(m.solver, simd), FVCSW_ERROR_UNSUPPORTED, "AVX");
            continue;
        }
        const model other = snapshot(&m);
        assert_ok(fvcsw_solver_set_simd(m.solver, simd));
        assert_int_equal(fvcsw_solver_simd(m.solver), simd);
        advance(&other, 1);
        assert_same_water(&other, &baseline, 1e-11);
        assert_at_most(tracer_difference(&other, &baseline), 1e-11);
        assert_at_most(difference(&other, &baseline, FVCSW_FIELD_MAX_DEPTH), 1e-11);
        assert_sound(&other);
    }
}

static double dam(double x, double y) {
    return x + y / 4 < 12 ? 2 : 0.5;
}

/* Bores, fans, calm water and, unless the scheme is FVC, a shore. */
static model run_dam_break(const grid *g, fvcsw_scheme scheme, fvcsw_simd simd, int terms) {
    const model m = model_on(mesh_of(g), scheme);
    assert_ok(fvcsw_solver_set_simd(m.solver, simd));
    set_field(&m, FVCSW_FIELD_BED, shore);
    set_field(&m, scheme == FVCSW_SCHEME_FVC ? FVCSW_FIELD_DEPTH : FVCSW_FIELD_LEVEL, dam);
    if (terms > 0)
        assert_ok(fvcsw_solver_set_manning(m.solver, 1, &(double){0.03}));
    if (terms > 1)
        assert_ok(fvcsw_solver_set_coriolis(m.solver, 1, &(double){0.05}));
    take_steps(&m, 80);
    return m;
}

/* A large triangle far inland changes the inner order of the others, and so which of them share a
 * vector, as a partition does. The kernels' short cuts must not show, whatever the compiler fuses.
 */
static void the_cells_that_share_a_vector_do_not_matter(void **scheme) {
    uint64_t seed = 9;
    const grid plain = random_grid(&seed, 31, 9);
    grid extended = plain;
    static const double far_corners[3][2] = {{300, -70}, {340, -70}, {320, -30}};
    for (int k = 0; k < 3; k++) {
        extended.nodes[3 * extended.cell_count + k] = extended.node_count;
        extended.xy[2 * extended.node_count] = far_corners[k][0];
        extended.xy[2 * extended.node_count++ + 1] = far_corners[k][1];
    }
    extended.cell_count++;
    const fvcsw_simd best = fvcsw_solver_simd(new_solver(mesh_of(&plain), scheme_of(scheme)));
    for (fvcsw_simd simd = FVCSW_SIMD_BASELINE; simd <= best; simd++) {
        for (int terms = 0; terms < 3; terms++) {
            const model a = run_dam_break(&plain, scheme_of(scheme), simd, terms);
            const model b = run_dam_break(&extended, scheme_of(scheme), simd, terms);
            for (fvcsw_field which = FVCSW_FIELD_DEPTH; which <= FVCSW_FIELD_DISCHARGE_Y; which++)
                assert_memory_equal(field(&a, which), field(&b, which),
                                    (size_t)a.count * sizeof(double));
        }
    }
}

/* Rain makes the solver step every tile, and this little changes no wet cell. The surge runs into
 * dry tiles; then all is drained, so that tiles that were wet are skipped. */
static void skipping_dry_tiles_changes_nothing(void **unused) {
    (void)unused;
    const model runs[] = {beach(rectangle(80, 40, 1), FVCSW_SCHEME_FVC2),
                          beach(rectangle(80, 40, 1), FVCSW_SCHEME_FVC2)};
    assert_ok(fvcsw_solver_set_rain(runs[1].solver, 1, &(double){1e-250}));
    for (int i = 0; i < 2; i++) {
        impose(&runs[i], "right", FVCSW_QUANTITY_DISCHARGE, 100);
        advance(&runs[i], 8);
    }
    assert_true(value_at(&runs[0], FVCSW_FIELD_ARRIVAL_TIME, 55, 20) > 4);
    assert_at_most(tracer_difference(&runs[0], &runs[1]), 1e-190);
    assert_same_water(&runs[0], &runs[1], 1e-190);
    for (int i = 0; i < 2; i++) {
        set_uniform(&runs[i], FVCSW_FIELD_DEPTH, 0);
        advance(&runs[i], 9);
    }
    assert_same_water(&runs[0], &runs[1], 1e-190);
    assert_at_most(difference(&runs[0], &runs[1], FVCSW_FIELD_MAX_DEPTH), 1e-190);
}

static void a_solver_can_take_turns_between_states(void **unused) {
    (void)unused;
    const model m = beach(rectangle(80, 40, 1), FVCSW_SCHEME_FVC2);
    const model alone = snapshot(&m), other = snapshot(&m);
    set_uniform(&other, FVCSW_FIELD_DEPTH, 3);
    take_steps(&alone, 10);
    for (int step = 0; step < 5; step++) {
        take_steps(&m, 2);
        take_steps(&other, 1);
    }
    assert_identical(&m, &alone);
}

/* Rough water over a rough bed, with dry cells unless the scheme is FVC. */
static model rough_water(const grid *g, fvcsw_scheme scheme, uint64_t seed) {
    const model m = model_on(mesh_of(g), scheme);
    set_random(&m, FVCSW_FIELD_BED, &seed, 0, scheme == FVCSW_SCHEME_FVC ? 0.2 : 1.3);
    set_random(&m, FVCSW_FIELD_LEVEL, &seed, 0.9, 1.1);
    set_random(&m, FVCSW_FIELD_VELOCITY_X, &seed, -0.5, 0.5);
    set_random(&m, FVCSW_FIELD_VELOCITY_Y, &seed, -0.5, 0.5);
    return m;
}

static void walls_keep_the_water_and_no_depth_is_negative(void **scheme) {
    for (uint64_t trial = 0, seed = 3; trial < 10; trial++) {
        const grid g = random_grid(&seed, 9, 7);
        const model m = rough_water(&g, scheme_of(scheme), seed);
        const double volume = budget(&m, FVCSW_BUDGET_VOLUME);
        for (int step = 0; step < 100; step++) {
            take_steps(&m, 1);
            assert_sound(&m);
        }
        assert_near(budget(&m, FVCSW_BUDGET_VOLUME), volume, 1e-14 * volume);
        release_all(NULL);
    }
}

static void still_water_stays_still(void **scheme) {
    for (uint64_t trial = 0, seed = 4; trial < 5; trial++) {
        grid g = random_grid(&seed, 6, 5);
        add_sliver(&g, random_below(&seed, g.cell_count), 0.05);
        const model m = rough_water(&g, scheme_of(scheme), seed);
        set_uniform(&m, FVCSW_FIELD_DEPTH, 0);
        set_uniform(&m, FVCSW_FIELD_LEVEL, 1);
        const model before = snapshot(&m);
        take_steps(&m, 1000);
        assert_same_water(&m, &before, 1e-12);
    }
}

static void run_open(const model *m) {
    assert_ok(fvcsw_solver_set_manning(m->solver, 1, &(double){0.03}));
    assert_ok(fvcsw_solver_set_coriolis(m->solver, 1, &(double){0.1}));
    set_boundary(m, "left", FVCSW_BOUNDARY_DISCHARGE);
    impose(m, "left", FVCSW_QUANTITY_DISCHARGE, 1);
    set_boundary(m, "right", FVCSW_BOUNDARY_LEVEL);
    impose(m, "right", FVCSW_QUANTITY_LEVEL, 0.95);
    set_boundary(m, "top", FVCSW_BOUNDARY_NO_SLIP);
    take_steps(m, 30);
}

/* Gives cell i of `to` the water of cell order[i] of `from`, turned by an angle. */
static void carry_over(const model *from, const model *to, const int64_t *order, double angle) {
    const double *bed = field(from, FVCSW_FIELD_BED), *depth = field(from, FVCSW_FIELD_DEPTH);
    const double *x = field(from, FVCSW_FIELD_DISCHARGE_X);
    const double *y = field(from, FVCSW_FIELD_DISCHARGE_Y);
    const int64_t count = from->count;
    double *values = numbers(4 * count);
    for (int64_t i = 0; i < count; i++) {
        const int64_t k = order ? order[i] : i;
        values[i] = bed[k];
        values[count + i] = depth[k];
        values[2 * count + i] = x[k] * cos(angle) - y[k] * sin(angle);
        values[3 * count + i] = x[k] * sin(angle) + y[k] * cos(angle);
    }
    assert_ok(fvcsw_state_set(to->state, FVCSW_FIELD_BED, count, values));
    assert_ok(fvcsw_state_set(to->state, FVCSW_FIELD_DEPTH, count, values + count));
    assert_ok(fvcsw_state_set(to->state, FVCSW_FIELD_DISCHARGE_X, count, values + 2 * count));
    assert_ok(fvcsw_state_set(to->state, FVCSW_FIELD_DISCHARGE_Y, count, values + 3 * count));
}

/* Runs `m`, and the same flow on a grid that has since been turned, moved or reordered. */
static void assert_same_flow(const model *m, const grid *changed, fvcsw_scheme scheme,
                             const int64_t *order, double angle, double tolerance) {
    const model image = model_on(mesh_of(changed), scheme), expected = snapshot(&image);
    carry_over(m, &image, order, angle);
    run_open(m);
    run_open(&image);
    carry_over(m, &expected, order, angle);
    assert_same_water(&image, &expected, tolerance);
}

static void turning_the_mesh_turns_the_flow(void **scheme) {
    for (uint64_t trial = 0, seed = 5; trial < 10; trial++) {
        grid g = random_grid(&seed, 9, 7);
        const model m = rough_water(&g, scheme_of(scheme), seed);
        const double angle = random_between(&seed, 0, 2 * M_PI);
        move_grid(&g, 1, angle, 0, 0);
        assert_same_flow(&m, &g, scheme_of(scheme), NULL, angle, 1e-10);
    }
}

/* The nodes are first rounded as map coordinates are, so both meshes have the same shape. */
static void map_coordinates_change_nothing(void **scheme) {
    for (uint64_t trial = 0, seed = 6; trial < 10; trial++) {
        grid g = random_grid(&seed, 9, 7);
        move_grid(&g, 0.1, 0, 440000, 5420000);
        move_grid(&g, 1, 0, -440000, -5420000);
        const model m = rough_water(&g, scheme_of(scheme), seed);
        move_grid(&g, 1, 0, 440000, 5420000);
        assert_same_flow(&m, &g, scheme_of(scheme), NULL, 0, 0);
    }
}

/* Shuffles the cells, and starts each at another corner. */
static int64_t *shuffle(grid *g, uint64_t *seed) {
    int64_t *order = indices(g->cell_count), *nodes = indices(3 * g->cell_count);
    for (int64_t i = 0; i < g->cell_count; i++) {
        const int other = random_below(seed, i + 1);
        order[i] = order[other];
        order[other] = i;
    }
    for (int64_t i = 0; i < 3 * g->cell_count; i++)
        nodes[i] = g->nodes[3 * order[i / 3] + (i + i / 3) % 3];
    g->nodes = nodes;
    return order;
}

static void the_order_of_the_cells_does_not_matter(void **scheme) {
    for (uint64_t trial = 0, seed = 7; trial < 10; trial++) {
        grid g = random_grid(&seed, trial ? 9 : 200, 7);
        const model m = rough_water(&g, scheme_of(scheme), seed);
        const int64_t *order = shuffle(&g, &seed);
        assert_same_flow(&m, &g, scheme_of(scheme), order, 0, 1e-10);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_both_schemes(any_number_of_threads_gives_the_same_bits),
        test_both_schemes(every_instruction_set_agrees_with_the_baseline),
        test_both_schemes(the_cells_that_share_a_vector_do_not_matter),
        core_test(skipping_dry_tiles_changes_nothing),
        core_test(a_solver_can_take_turns_between_states),
        test_both_schemes(walls_keep_the_water_and_no_depth_is_negative),
        test_both_schemes(still_water_stays_still),
        test_both_schemes(turning_the_mesh_turns_the_flow),
        test_both_schemes(map_coordinates_change_nothing),
        test_both_schemes(the_order_of_the_cells_does_not_matter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
