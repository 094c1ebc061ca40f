/* Inside a host with settings and threads of its own. */
#define _GNU_SOURCE
#include "grid.h"
#include "tour.h"

#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#ifdef _OPENMP
#include <omp.h>
#endif

static const int TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;

static int restore_host(void **unused) {
    fesetenv(FE_DFL_ENV);
    setlocale(LC_ALL, "C");
    return release_all(unused);
}

#define host_test(function) cmocka_unit_test_teardown(function, restore_host)

static void turn_traps_on(void) {
#ifdef __GLIBC__
    feclearexcept(FE_ALL_EXCEPT);
    if (feenableexcept(TRAPS) != -1)
        return;
#endif
    skip();
}

static void assert_traps_are_on(void) {
#ifdef __GLIBC__
    assert_int_equal(fegetexcept(), TRAPS);
#endif
}

static tour_log whole_tour(fvcsw_scheme scheme, bool spoils) {
    return take_tour((tour_plan){.scheme = scheme, .spoils = spoils, .uses_files = true});
}

/* It comes first, so that HDF5 starts up with the traps on. */
static void no_call_springs_a_floating_point_trap(void **unused) {
    (void)unused;
    for (int i = 0; i < 2; i++) {
        turn_traps_on();
        const tour_log trapped = whole_tour(both_schemes[i], true);
        assert_traps_are_on();
        fesetenv(FE_DFL_ENV);
        const tour_log plain = whole_tour(both_schemes[i], false);
        assert_same_tour(&trapped, &plain, 0);
    }
}

static int trap_checking_inflow(void *user, double time, int64_t count, const double *xy,
                                double *values) {
    (void)user;
    (void)count;
    (void)xy;
    assert_traps_are_on(); /* the host's code runs in the host's mode */
    values[0] = time;
    return 0;
}

static void dry_land_and_failures_spring_no_trap(void **unused) {
    (void)unused;
    turn_traps_on();
    const model m = model_on(rectangle(30, 20, 1), FVCSW_SCHEME_FVC2);
    assert_ok(fvcsw_solver_set_threads(m.solver, 2));
    assert_ok(fvcsw_state_track_maxima(m.state, 0));
    assert_ok(fvcsw_solver_set_manning(m.solver, 1, &(double){0.03}));
    take_steps(&m, 1);
    set_boundary(&m, "right", FVCSW_BOUNDARY_NORMAL_DEPTH);
    impose(&m, "right", FVCSW_QUANTITY_SLOPE, 0.01);
    set_boundary(&m, "left", FVCSW_BOUNDARY_DISCHARGE);
    assert_ok(fvcsw_solver_set_boundary_forcing(m.solver, "left", FVCSW_QUANTITY_DISCHARGE,
                                                callback(trap_checking_inflow, NULL)));
    take_steps(&m, 20);
    assert_sound(&m);
    assert_true(isnan(value_at(&m, FVCSW_FIELD_ARRIVAL_TIME, 29, 1)));
    assert_fails(fvcsw_step(new_solver(m.mesh, FVCSW_SCHEME_FVC), m.state, 1, NULL),
                 FVCSW_ERROR_NUMERICAL, "cannot dry");
    assert_traps_are_on();
}

static void any_rounding_mode_is_kept_and_costs_only_round_off(void **unused) {
    (void)unused;
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    const tour_log plain = whole_tour(FVCSW_SCHEME_FVC2, false);
    for (int i = 0; i < LENGTH_OF(modes); i++) {
        assert_int_equal(fesetround(modes[i]), 0);
        const tour_log rounded = whole_tour(FVCSW_SCHEME_FVC2, false);
        volatile double one = 1, tiny = 1e-310;
        assert_int_equal(one + tiny > one, modes[i] == FE_UPWARD);
        assert_int_equal(-one - tiny < -one, modes[i] == FE_DOWNWARD);
        assert_true(tiny / 2 > 0); /* denormal numbers are back */
        assert_same_tour(&rounded, &plain, 1e-10);
    }
}

static void a_decimal_comma_is_kept_and_not_used(void **unused) {
    (void)unused;
    const tour_log plain = whole_tour(FVCSW_SCHEME_FVC2, false);
    if (!setlocale(LC_ALL, "de_DE.UTF-8"))
        skip();
    const tour_log german = whole_tour(FVCSW_SCHEME_FVC2, true);
    assert_same_tour(&german, &plain, 0);
    const model m = model_on(rectangle(1, 1, 1), FVCSW_SCHEME_FVC2);
    assert_fails(fvcsw_solver_set_cfl(m.solver, 1.5), FVCSW_ERROR_ARGUMENT, "is 1.5,");
    assert_string_equal(localeconv()->decimal_point, ",");
}

enum { MEMBERS = 4 };

/* One run of an ensemble. All share the mesh, the first state and the forcing. */
typedef struct {
    const model *start;
    const fvcsw_forcing *tide;
    int index, threads;
    fvcsw_state *end;
    bool succeeded;
} member;

static bool steps_to_the_end(const member *run, fvcsw_solver *solver, fvcsw_state *state) {
    const double roughness = 0.01 * (1 + run->index), point[] = {5, 5};
    char name[] = "nowhere 0";
    int64_t cell = -1;
    name[sizeof name - 2] += (char)run->index;
    return fvcsw_solver_set_boundary(solver, name, FVCSW_BOUNDARY_WALL) != FVCSW_OK &&
           fvcsw_solver_set_threads(solver, run->threads) == FVCSW_OK &&
           fvcsw_solver_set_manning(solver, 1, &roughness) == FVCSW_OK &&
           fvcsw_solver_set_boundary(solver, "left", FVCSW_BOUNDARY_LEVEL) == FVCSW_OK &&
           fvcsw_solver_set_boundary_forcing(solver, "left", FVCSW_QUANTITY_LEVEL, run->tide) ==
               FVCSW_OK &&
           fvcsw_mesh_locate(run->start->mesh, 1, point, &cell) == FVCSW_OK &&
           fvcsw_state_copy(state, run->start->state) == FVCSW_OK &&
           fvcsw_advance(solver, state, 1) == FVCSW_OK &&
           fvcsw_state_copy(run->end, state) == FVCSW_OK &&
           strstr(fvcsw_last_error(), name); /* this thread's own failure */
}

/* cmocka's assertions work only on the main thread. */
static void *run_member(void *given) {
    member *run = given;
    fvcsw_solver *solver = NULL;
    fvcsw_state *state = NULL;
    run->succeeded =
        fvcsw_solver_create(run->start->mesh, both_schemes[run->index % 2], &solver) == FVCSW_OK &&
        fvcsw_state_create(run->start->mesh, &state) == FVCSW_OK &&
        steps_to_the_end(run, solver, state);
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    return NULL;
}

static void assert_same_as_one_by_one(void (*run_together)(member *), int threads) {
    uint64_t seed = 1;
    const model start = model_on(rectangle(40, 30, 1), FVCSW_SCHEME_FVC2);
    set_random(&start, FVCSW_FIELD_DEPTH, &seed, 0.9, 1.1);
    assert_ok(fvcsw_state_track_maxima(start.state, 0));
    assert_ok(fvcsw_state_set_tracer(start.state, "salt", start.count, start.areas));
    const fvcsw_forcing *tide = harmonic(1, 0.1, 5, 0);
    member members[MEMBERS];
    for (int i = 0; i < MEMBERS; i++)
        members[i] = (member){&start, tide, i, threads, new_state(start.mesh), false};
    run_together(members);
    for (int i = 0; i < MEMBERS; i++) {
        model together = start, alone = snapshot(&start);
        member single = {&start, tide, i, 1, alone.state, false};
        run_member(&single);
        assert_true(single.succeeded && members[i].succeeded);
        together.state = members[i].end;
        assert_identical(&together, &alone);
    }
}

static void run_on_pthreads(member *members) {
    pthread_t threads[MEMBERS];
    for (int i = 0; i < MEMBERS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run_member, &members[i]), 0);
    for (int i = 0; i < MEMBERS; i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
}

static void solvers_on_several_threads_share_a_mesh(void **unused) {
    (void)unused;
    assert_same_as_one_by_one(run_on_pthreads, 2);
}

#ifdef _OPENMP
static void run_in_a_region(member *members) {
#pragma omp parallel for num_threads(2)
    for (int i = 0; i < MEMBERS; i++)
        run_member(&members[i]);
}

/* Without nesting, a solver gets one thread where it asked for three. */
static void solvers_run_inside_an_openmp_region(void **unused) {
    (void)unused;
    omp_set_num_threads(5);
    for (int levels = 1; levels <= 2; levels++) {
        omp_set_max_active_levels(levels);
        assert_same_as_one_by_one(run_in_a_region, 3);
        assert_int_equal(omp_get_max_active_levels(), levels);
        assert_int_equal(omp_get_max_threads(), 5);
    }
}
#endif

int main(void) {
    const struct CMUnitTest tests[] = {
        host_test(no_call_springs_a_floating_point_trap),
        host_test(dry_land_and_failures_spring_no_trap),
        host_test(any_rounding_mode_is_kept_and_costs_only_round_off),
        host_test(a_decimal_comma_is_kept_and_not_used),
        host_test(solvers_on_several_threads_share_a_mesh),
#ifdef _OPENMP
        host_test(solvers_run_inside_an_openmp_region),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
