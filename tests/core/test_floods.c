/* Seeded random floods: rough beds, slivers, films and violent inflows. None may give a NaN, a
 * negative depth, a lost volume or a collapsed step.
 * Usage: test_floods [COUNT [FIRST SEED]] */
#include "grid.h"

enum { STEPS = 400 };

/* The seeds to run. */
static long first = 1, count = 400;

typedef struct {
    uint64_t seed;
    model m;
    double size;    /* of a cell (m) */
    double datum;   /* the lowest that the bed can be (m) */
    double relief;  /* of the bed (m) */
    double depth;   /* of the deepest water that is given (m) */
    double speed;   /* of the fastest water that is given (m/s) */
    bool is_driven; /* whether anything but gravity and the given water can speed it up */
} flood;

static double between(flood *f, double low, double high) {
    return random_between(&f->seed, low, high);
}

/* Each decade is as likely as the next. */
static double magnitude(flood *f, double low, double high) {
    return exp(between(f, log(low), log(high)));
}

static bool one_in(flood *f, int chances) {
    return random_below(&f->seed, chances) == 0;
}

static void make_mesh(flood *f) {
    const int columns = 2 + random_below(&f->seed, 9), rows = 1 + random_below(&f->seed, 7);
    grid g = random_grid(&f->seed, columns, rows);
    for (int i = one_in(f, 2) ? 0 : 3; i > 0; i--) {
        const int cell = i - 1 + 3 * random_below(&f->seed, 2 * columns * rows / 3);
        add_sliver(&g, cell, magnitude(f, 1e-3, 0.2));
    }
    f->size = magnitude(f, 0.1, 100);
    move_grid(&g, f->size, between(f, 0, 2 * M_PI), 440000, 5420000);
    fvcsw_mesh *mesh = mesh_of(&g);
    const double *south = &g.xy[2], *north = &g.xy[2 * (rows * (columns + 1) + 1)];
    const double dyke[] = {2 * south[0] - north[0], 2 * south[1] - north[1],
                           2 * north[0] - south[0], 2 * north[1] - south[1]};
    assert_ok(fvcsw_mesh_trace_line(mesh, "dyke", 2, dyke));
    f->m = model_on(mesh, FVCSW_SCHEME_FVC2);
}

/* A slope, with noise from cell to cell and perhaps some walls. */
static void make_bed(flood *f) {
    const model *m = &f->m;
    const double noise = between(f, 0, 1);
    const bool has_walls = one_in(f, 3);
    double *bed = numbers(m->count);
    f->datum = one_in(f, 2) ? 0 : between(f, -100, 3000);
    f->relief = f->size * magnitude(f, 1e-3, 3);
    for (int64_t i = 0; i < m->count; i++) {
        const double along = 0.5 + (m->xy[2 * i] - 440000) / (26 * f->size);
        const double height = noise * between(f, 0, 1) + (1 - noise) * along;
        bed[i] = f->datum + f->relief * (has_walls && one_in(f, 6) ? 1 : height);
    }
    assert_ok(fvcsw_state_set(m->state, FVCSW_FIELD_BED, m->count, bed));
}

/* Columns of water, films about as thin as the dry depth, and dry cells. */
static void make_water(flood *f) {
    const model *m = &f->m;
    const double wet_share = between(f, -0.2, 1);
    const bool has_films = one_in(f, 2);
    double *depth = numbers(m->count);
    f->depth = magnitude(f, 1e-3, 30);
    f->speed = sqrt(GRAVITY * f->depth) * magnitude(f, 0.1, 5);
    for (int64_t i = 0; i < m->count; i++) {
        if (between(f, 0, 1) < wet_share)
            depth[i] = f->depth * magnitude(f, 0.01, 1);
        else if (has_films)
            depth[i] = magnitude(f, 1e-7, 1e-4);
    }
    depth[0] = f->depth;
    assert_ok(fvcsw_state_set(m->state, FVCSW_FIELD_DEPTH, m->count, depth));
    set_random(m, FVCSW_FIELD_VELOCITY_X, &f->seed, -f->speed, f->speed);
    set_random(m, FVCSW_FIELD_VELOCITY_Y, &f->seed, -f->speed, f->speed);
}

/* A value that jumps about between two bounds, every few steps. */
static const fvcsw_forcing *jumpy(flood *f, double low, double high) {
    double times[6] = {0}, values[6];
    for (int i = 0; i < 6; i++) {
        times[i] = i ? times[i - 1] + f->size / f->speed * magnitude(f, 0.01, 3) : 0;
        values[i] = between(f, low, high);
    }
    return series(FVCSW_SERIES_STEPS, 6, times, values);
}

static void drive(flood *f, const char *name, fvcsw_quantity quantity, double low, double high) {
    assert_ok(fvcsw_solver_set_boundary_forcing(f->m.solver, name, quantity, jumpy(f, low, high)));
}

static void make_boundary(flood *f, const char *name) {
    const fvcsw_boundary kind = random_below(&f->seed, FVCSW_BOUNDARY_ABSORBING + 1);
    const double discharge = 3 * f->size * f->depth * f->speed;
    const double top = f->datum + f->relief + f->depth;
    set_boundary(&f->m, name, kind);
    switch (kind) {
    case FVCSW_BOUNDARY_ZERO_GRADIENT:
        f->is_driven = true; /* water that enters has come down an endless slope */
        break;
    case FVCSW_BOUNDARY_LEVEL:
        drive(f, name, FVCSW_QUANTITY_LEVEL, f->datum, top);
        if (one_in(f, 2))
            drive(f, name, FVCSW_QUANTITY_INFLOW_SPEED, 0, f->speed);
        break;
    case FVCSW_BOUNDARY_DISCHARGE:
        drive(f, name, FVCSW_QUANTITY_DISCHARGE, -discharge, discharge);
        break;
    case FVCSW_BOUNDARY_STATE:
        drive(f, name, FVCSW_QUANTITY_LEVEL, f->datum, top);
        drive(f, name, FVCSW_QUANTITY_VELOCITY_X, -f->speed, f->speed);
        drive(f, name, FVCSW_QUANTITY_VELOCITY_Y, -f->speed, f->speed);
        break;
    case FVCSW_BOUNDARY_NORMAL_DEPTH:
        assert_ok(fvcsw_solver_set_manning(f->m.solver, 1, &(double){magnitude(f, 0.005, 0.5)}));
        drive(f, name, FVCSW_QUANTITY_SLOPE, 1e-5, magnitude(f, 1e-4, 1));
        break;
    case FVCSW_BOUNDARY_RATING:
        assert_ok(fvcsw_solver_set_boundary_rating(f->m.solver, name, 3,
                                                   (double[]){f->datum, top, 1e6},
                                                   (double[]){0, discharge, 2 * discharge}));
        break;
    case FVCSW_BOUNDARY_ABSORBING:
        drive(f, name, FVCSW_QUANTITY_LEVEL, f->datum, top);
        drive(f, name, FVCSW_QUANTITY_WAVE, -f->depth, f->depth);
        break;
    default:
        break;
    }
}

static void make_physics(flood *f) {
    static const struct {
        fvcsw_property which;
        double low, high;
    } terms[] = {
        {FVCSW_PROPERTY_RAIN, 1e-7, 1e-3},
        {FVCSW_PROPERTY_EVAPORATION, 1e-7, 1e-3},
        {FVCSW_PROPERTY_INFILTRATION, 1e-7, 1e-2},
        {FVCSW_PROPERTY_SUCTION, 1e-3, 1},
        {FVCSW_PROPERTY_VISCOSITY, 1e-4, 0.1},
        {FVCSW_PROPERTY_SMAGORINSKY, 0.05, 0.3},
        {FVCSW_PROPERTY_WIND_X, 1, 50},
    };
    fvcsw_solver *solver = f->m.solver;
    for (int i = 0; i < LENGTH_OF(terms); i++) {
        const double value = magnitude(f, terms[i].low, terms[i].high);
        if (!one_in(f, 5))
            continue;
        assert_ok(fvcsw_solver_set_cell_values(solver, NULL, terms[i].which, 1, &value));
        f->is_driven |= terms[i].which == FVCSW_PROPERTY_WIND_X;
    }
    if (one_in(f, 3))
        assert_ok(fvcsw_solver_set_manning(solver, 1, &(double){magnitude(f, 0.005, 0.5)}));
    if (one_in(f, 4))
        assert_ok(fvcsw_solver_set_coriolis(solver, 1, &(double){between(f, -1e-2, 1e-2)}));
    if (one_in(f, 4))
        assert_ok(fvcsw_solver_set_cfl(solver, 1));
}

static void choose_site(flood *f, double site[3]) {
    memcpy(site, &f->m.xy[2 * random_below(&f->seed, f->m.count)], 2 * sizeof *site);
    site[2] = between(f, 0, 2 * f->size);
}

static void operate(flood *f, const char *name, fvcsw_quantity quantity, double low, double high) {
    assert_ok(fvcsw_solver_set_structure_forcing(f->m.solver, name, quantity, jumpy(f, low, high)));
}

static void make_structures(flood *f) {
    fvcsw_solver *solver = f->m.solver;
    const double discharge = f->size * f->depth * f->speed, top = f->datum + f->relief + f->depth;
    double from[3], to[3];
    choose_site(f, from);
    choose_site(f, to);
    if (one_in(f, 4)) {
        assert_ok(fvcsw_solver_add_weir(solver, "dyke"));
        operate(f, "dyke", FVCSW_QUANTITY_CREST, f->datum, top);
    }
    if (one_in(f, 5)) {
        assert_ok(fvcsw_solver_add_source(solver, "spring", from));
        operate(f, "spring", FVCSW_QUANTITY_DISCHARGE, -discharge, discharge);
    }
    if (one_in(f, 5)) {
        assert_ok(fvcsw_solver_add_pump(solver, "pump", from, to));
        operate(f, "pump", FVCSW_QUANTITY_DISCHARGE, 0, discharge);
    }
    if (one_in(f, 5)) {
        assert_ok(fvcsw_solver_add_culvert(solver, "pipe", to, from));
        operate(f, "pipe", FVCSW_QUANTITY_CREST, f->datum, top);
        operate(f, "pipe", FVCSW_QUANTITY_WIDTH, 0, f->size);
        operate(f, "pipe", FVCSW_QUANTITY_HEIGHT, 0, f->depth);
    }
}

/* A step can also shrink without failing, behind a speed that nothing could have caused. Rough
 * water does reach a few times the speed of a fall from the highest level. */
static void assert_no_runaway(const flood *f, long seed) {
    const double fall = f->relief + departure(&f->m, FVCSW_FIELD_MAX_DEPTH, 0);
    const double natural = f->speed + sqrt(2 * GRAVITY * fall);
    const double fastest = departure(&f->m, FVCSW_FIELD_MAX_SPEED, 0);
    check_that(f->is_driven || fastest < 10 * natural,
               "seed %ld: the water reached %.3g m/s, where a fall gives %.3g", seed, fastest,
               natural);
}

/* Clean water dilutes a tracer, and only evaporation can strengthen it. That magnifies round-off
 * too, so the tracer is weighed by the depth. */
static void assert_tracer_is_bounded(const flood *f, long seed) {
    const double *dye = tracer(&f->m, "dye"), *depth = field(&f->m, FVCSW_FIELD_DEPTH);
    const bool evaporates = budget(&f->m, FVCSW_BUDGET_EVAPORATION) > 0;
    const double round_off = 1e-12 * departure(&f->m, FVCSW_FIELD_MAX_DEPTH, 0);
    for (int64_t i = 0; i < f->m.count; i++)
        check_that(depth[i] * dye[i] >= -round_off &&
                       (evaporates || depth[i] * (dye[i] - 1) <= round_off),
                   "seed %ld: cell %d has a tracer of %.17g", seed, (int)i, dye[i]);
}

static flood make_flood(long seed) {
    flood f = {.seed = (uint64_t)seed * 0x9e3779b97f4a7c15U};
    make_mesh(&f);
    make_bed(&f);
    make_water(&f);
    for (int side = one_in(&f, 5) ? 4 : 0; side < 4; side++)
        make_boundary(&f, side_names[side]);
    make_physics(&f);
    make_structures(&f);
    double *dye = numbers(f.m.count);
    for (int64_t i = 0; i < f.m.count; i++)
        dye[i] = one_in(&f, 2);
    assert_ok(fvcsw_state_set_tracer(f.m.state, "dye", f.m.count, dye));
    assert_ok(fvcsw_state_track_maxima(f.m.state, 0));
    return f;
}

static void run_flood(long seed) {
    const flood f = make_flood(seed);
    for (int step = 1; step <= STEPS; step++) {
        check_that(fvcsw_step(f.m.solver, f.m.state, INFINITY, NULL) == FVCSW_OK, "seed %ld: %s",
                   seed, fvcsw_last_error());
        if (step % 20 == 0)
            assert_sound(&f.m);
    }
    assert_tracer_is_bounded(&f, seed);
    assert_no_runaway(&f, seed);
}

static void random_floods_stay_sound(void **unused) {
    for (long seed = first; seed < first + count; seed++) {
        run_flood(seed);
        release_all(unused);
    }
}

/* Both have a strong Smagorinsky viscosity, and a sliver a thousand times as long as it is high. */
static void eddy_viscosity_does_not_upset_a_sliver(void **unused) {
    (void)unused;
    run_flood(3042);
    run_flood(5953);
}

/* On a rough slope of 1 in 10, water may stay only in hollows: none lies above a lower level. */
static void water_does_not_stay_on_a_hillside(void **unused) {
    (void)unused;
    uint64_t seed = 1;
    grid g = random_grid(&seed, 20, 10);
    move_grid(&g, 10, 0, 0, 0);
    fvcsw_mesh *mesh = mesh_of(&g);
    double *bed = numbers(g.node_count);
    for (int64_t i = 0; i < g.node_count; i++)
        bed[i] = 0.1 * g.xy[2 * i] + random_between(&seed, -0.5, 0.5);
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, g.node_count, bed));
    const model m = model_on(mesh, FVCSW_SCHEME_FVC2);
    set_uniform(&m, FVCSW_FIELD_DEPTH, 0.1);
    assert_ok(fvcsw_solver_set_manning(m.solver, 1, &(double){0.033}));
    set_boundary(&m, "left", FVCSW_BOUNDARY_LEVEL);
    impose(&m, "left", FVCSW_QUANTITY_DEPTH, 0);
    advance(&m, 10000);

    const int64_t edges = fvcsw_mesh_edge_count(mesh);
    int64_t *cells = indices(2 * edges);
    assert_ok(fvcsw_mesh_get_edges(mesh, edges, NULL, cells, NULL, NULL));
    const double *depth = field(&m, FVCSW_FIELD_DEPTH), *level = field(&m, FVCSW_FIELD_LEVEL);
    for (int64_t i = 0; i < 2 * edges; i++)
        if (cells[i] >= 0 && cells[i ^ 1] >= 0)
            assert_at_most(fmin(depth[cells[i]], level[cells[i]] - level[cells[i ^ 1]]), 0.005);
}

int main(int argc, char **argv) {
    if (argc > 1)
        count = strtol(argv[1], NULL, 10);
    if (argc > 2)
        first = strtol(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {
        core_test(random_floods_stay_sound),
        core_test(eddy_viscosity_does_not_upset_a_sliver),
        core_test(water_does_not_stay_on_a_hillside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
