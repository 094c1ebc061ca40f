/* Seeded random floods: rough beds, slivers, films and violent inflows. None may give a NaN, a
 * negative depth, a lost volume or a collapsed step.
 * Usage: test_floods [COUNT [FIRST SEED]] */
#include "grid.h"

enum { STEPS = 400 };

/* The seeds to run. */
static long first = 1, count = 25;

typedef struct {
    uint64_t seed;
    model m;
    double size;   /* of a cell (m) */
    double datum;  /* the lowest that the bed can be (m) */
    double relief; /* of the bed (m) */
    double depth;  /* of the deepest water that is given (m) */
    double speed;  /* of the fastest water that is given (m/s) */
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
    f->m = model_on(mesh_of(&g), FVCSW_SCHEME_FVC2);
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
    const fvcsw_boundary kind = random_below(&f->seed, FVCSW_BOUNDARY_STATE + 1);
    const double discharge = 3 * f->size * f->depth * f->speed;
    set_boundary(&f->m, name, kind);
    if (kind == FVCSW_BOUNDARY_DISCHARGE)
        drive(f, name, FVCSW_QUANTITY_DISCHARGE, -discharge, discharge);
    if (kind != FVCSW_BOUNDARY_LEVEL && kind != FVCSW_BOUNDARY_STATE)
        return;
    drive(f, name, FVCSW_QUANTITY_LEVEL, f->datum, f->datum + f->relief + f->depth);
    if (kind == FVCSW_BOUNDARY_STATE) {
        drive(f, name, FVCSW_QUANTITY_VELOCITY_X, -f->speed, f->speed);
        drive(f, name, FVCSW_QUANTITY_VELOCITY_Y, -f->speed, f->speed);
    } else if (one_in(f, 2)) {
        drive(f, name, FVCSW_QUANTITY_INFLOW_SPEED, 0, f->speed);
    }
}

static void make_physics(flood *f) {
    fvcsw_solver *solver = f->m.solver;
    if (one_in(f, 2))
        assert_ok(fvcsw_solver_set_manning(solver, 1, &(double){magnitude(f, 0.005, 0.5)}));
    if (one_in(f, 3))
        assert_ok(fvcsw_solver_set_rain(solver, 1, &(double){magnitude(f, 1e-7, 1e-3)}));
    if (one_in(f, 4))
        assert_ok(fvcsw_solver_set_coriolis(solver, 1, &(double){between(f, -1e-2, 1e-2)}));
    if (one_in(f, 4))
        assert_ok(fvcsw_solver_set_cfl(solver, 1));
}

static void run_flood(long seed) {
    flood f = {.seed = (uint64_t)seed * 0x9e3779b97f4a7c15U};
    make_mesh(&f);
    make_bed(&f);
    make_water(&f);
    for (int side = one_in(&f, 5) ? 4 : 0; side < 4; side++)
        make_boundary(&f, side_names[side]);
    make_physics(&f);
    for (int step = 1; step <= STEPS; step++) {
        check_that(fvcsw_step(f.m.solver, f.m.state, INFINITY, NULL) == FVCSW_OK, "seed %ld: %s",
                   seed, fvcsw_last_error());
        if (step % 20 == 0)
            assert_sound(&f.m);
    }
}

static void random_floods_stay_sound(void **unused) {
    for (long seed = first; seed < first + count; seed++) {
        run_flood(seed);
        release_all(unused);
    }
}

int main(int argc, char **argv) {
    if (argc > 1)
        count = strtol(argv[1], NULL, 10);
    if (argc > 2)
        first = strtol(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {
        core_test(random_floods_stay_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
