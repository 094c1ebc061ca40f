/* A failure on one rank is the same failure on all, changes nothing, and leaves none waiting. These
 * need three ranks or more. */
#include "scene.h"

#include <errno.h>
#include <stdio.h>

static fvcsw_mesh *whole, *part;

static bool is_culprit(void) {
    return my_rank() == 1;
}

/* A square of two cells for each rank, in a row. */
typedef struct {
    int64_t node_count, nodes[4];
    double xy[8];
    int64_t cell_count, cells[2], corners[6];
} square;

static square own_square(void) {
    const int64_t n = 2 * (int64_t)my_rank();
    const double x = my_rank();
    return (square){4,          {n, n + 1, n + 2, n + 3}, {x, 0, x, 1, x + 1, 0, x + 1, 1}, 2,
                    {n, n + 1}, {0, 2, 3, 0, 3, 1}};
}

static fvcsw_status make(const square *s, fvcsw_mesh **mesh) {
    return fvcsw_mpi_create_part(MPI_COMM_WORLD, s->node_count, s->nodes, s->xy, s->cell_count,
                                 s->cells, s->corners, mesh);
}

#define assert_refused(change, words)                                                              \
    do {                                                                                           \
        square s = own_square();                                                                   \
        if (is_culprit())                                                                          \
            (change);                                                                              \
        fvcsw_mesh *mesh;                                                                          \
        assert_all_fail(make(&s, &mesh), FVCSW_ERROR_MESH, words);                                 \
        assert_null(mesh);                                                                         \
    } while (0)

static void pieces_that_do_not_fit_are_refused(void **unused) {
    (void)unused;
    assert_refused(s.cell_count = 0, "rank 1 has 0 cells");
    assert_refused(s.cells[0] = 0, "cell 0 is given twice, by ranks 0 and 1");
    assert_refused(s.cells[0] = 1000, "numbered from 0 with no gap");
    assert_refused(s.nodes[0] = -1, "the number -1");
    assert_refused(s.nodes[0] = 1000, "no rank gives node");
    assert_refused(s.nodes[1] = 2, "rank 1 gives node 2 twice");
    assert_refused(s.xy[0] = 1 + 1e-15, "node 2 is at (1, 0) on rank 0, but");
    assert_refused(s.xy[0] = NAN, "node 2 has a coordinate");
    assert_refused(s.corners[5] = 4, "cell 3 names node 4");
    assert_refused(s.corners[5] = 0, "element 3 near (1, 0) has zero area");
    assert_refused(s.corners[5] = 2, "duplicates");
}

static void meshes_that_cannot_be_cut_are_refused(void **unused) {
    (void)unused;
    fvcsw_mesh *one, *mesh;
    assert_ok(fvcsw_mesh_create(3, (double[]){0, 0, 1, 0, 0, 1}, 1, (int64_t[]){0, 1, 2}, &one));
    assert_all_fail(fvcsw_mpi_partition(MPI_COMM_WORLD, one, &mesh), FVCSW_ERROR_MESH, "too few");
    assert_all_fail(fvcsw_mpi_partition(MPI_COMM_WORLD, NULL, &mesh), FVCSW_ERROR_ARGUMENT, "NULL");
    assert_all_fail(fvcsw_mpi_partition(MPI_COMM_WORLD, part, &mesh), FVCSW_ERROR_ARGUMENT,
                    "a part already");
    assert_all_fail(fvcsw_mpi_partition(MPI_COMM_NULL, one, &mesh), FVCSW_ERROR_ARGUMENT,
                    "communicator");
    fvcsw_mesh_destroy(one);
}

static void groups_must_match_across_ranks(void **unused) {
    (void)unused;
    const square s = own_square();
    fvcsw_mesh *mesh;
    assert_ok(make(&s, &mesh));
    const int64_t border[][2] = {{2, 3}, {0, 1}, {1, 0}}, *own = border[is_culprit()];
    const int64_t count = my_rank() < 2;
    assert_all_fail(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "a", is_culprit(), own),
                    FVCSW_ERROR_ARGUMENT, "both must give it");
    assert_all_fail(
        fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "a", count, is_culprit() ? border[2] : own),
        FVCSW_ERROR_ARGUMENT, "same direction");
    assert_all_fail(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, "a", count, own),
                    FVCSW_ERROR_ARGUMENT, "not on the rim");
    assert_all_fail(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "a", 0, NULL),
                    FVCSW_ERROR_ARGUMENT, "no member on any rank");
    assert_all_fail(
        fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, is_culprit() ? "b" : "a", count, own),
        FVCSW_ERROR_ARGUMENT, "the ranks differ");
    assert_int_equal(fvcsw_mesh_group_count(mesh, FVCSW_GROUP_LINE), 0);
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "a", count, own));

    int64_t cells[5][2], foreign = 0;
    assert_ok(fvcsw_mesh_get_edges(mesh, 5, NULL, *cells, NULL, NULL));
    for (int i = 0; i < 5; i++)
        foreign += cells[i][1] == -2;
    assert_int_equal(foreign, (my_rank() > 0) + (my_rank() < rank_count() - 1));
    fvcsw_mesh_destroy(mesh);
}

/* After its failures, a run is still that of the whole mesh. */
static void assert_unharmed(model run, bool flooded) {
    const model serial =
        my_rank() == 0 ? still_model(whole, FVCSW_SCHEME_FVC2, flooded) : (model){0};
    take_steps(run, 2);
    if (serial.state)
        take_steps(serial, (int)fvcsw_state_step_count(run.state));
    assert_same_state(MPI_COMM_WORLD, serial, run);
    release(serial);
    release(run);
}

static void a_bad_value_on_one_rank_changes_nothing_on_any(void **unused) {
    (void)unused;
    const model run = still_model(part, FVCSW_SCHEME_FVC2, false);
    const double value = is_culprit() ? NAN : 0.5, *array = is_culprit() ? NULL : &value;
    const fvcsw_status bad = FVCSW_ERROR_ARGUMENT;
    assert_all_fail(fvcsw_state_set(run.state, FVCSW_FIELD_DEPTH, 1, &value), bad,
                    "not a finite number (on rank 1)");
    assert_all_fail(fvcsw_state_set(run.state, FVCSW_FIELD_BED, 1, array), bad, "values is NULL");
    assert_all_fail(fvcsw_state_set_tracer(run.state, "salt", 1, &value), bad, "concentration");
    assert_all_fail(fvcsw_solver_set_manning(run.solver, 1, &value), bad, "Manning");
    assert_all_fail(fvcsw_solver_set_latitude(run.solver, 1, &value), bad, "latitude");
    assert_all_fail(
        fvcsw_solver_set_cell_values(run.solver, "marsh", FVCSW_PROPERTY_RAIN, 1, &value), bad,
        "region \"marsh\": the rain");
    assert_all_fail(fvcsw_solver_set_tracer_values(run.solver, "left", "dye", 1, &value), bad,
                    "dye");
    assert_all_fail(fvcsw_solver_add_source(run.solver, "s", (double[]){WEST, SOUTH, value}), bad,
                    "radius");
    assert_all_fail(fvcsw_solver_add_source(run.solver, "s", (double[]){0, 0, 1}), bad, "outside");
    assert_all_fail(fvcsw_solver_set_boundary(run.solver, is_culprit() ? "lefty" : "left",
                                              FVCSW_BOUNDARY_LEVEL),
                    bad, "lefty");
    assert_all_fail(fvcsw_step(run.solver, run.state, value, NULL), bad, "max_dt");
    take_steps(run, 1);
    assert_all_fail(fvcsw_step(run.solver, run.state, value, NULL), bad, "max_dt");
    assert_all_fail(fvcsw_advance(run.solver, run.state, value), bad, "end time");
    assert_all_fail(fvcsw_mesh_agree(part, is_culprit()
                                               ? fvcsw_set_error(FVCSW_ERROR_FILE, "the host's own")
                                               : FVCSW_OK),
                    FVCSW_ERROR_FILE, "the host's own");
    assert_unharmed(run, false);
}

static void ranks_that_differ_are_told_so(void **unused) {
    (void)unused;
    const model run = still_model(part, FVCSW_SCHEME_FVC2, true);
    const double value = is_culprit() ? 0.002 : 0.001;
    const char *words = "the ranks differ";
    const fvcsw_status bad = FVCSW_ERROR_ARGUMENT;
    assert_all_fail(fvcsw_solver_set_cfl(run.solver, value), bad, words);
    assert_all_fail(fvcsw_state_set_time(run.state, value), bad, words);
    assert_all_fail(fvcsw_step(run.solver, run.state, value, NULL), bad, words);
    assert_all_fail(fvcsw_advance(run.solver, run.state, value), bad, words);
    assert_all_fail(is_culprit() ? fvcsw_solver_set_manning(run.solver, 1, &value)
                                 : fvcsw_solver_set_rain(run.solver, 1, &value),
                    bad, words);
    assert_ok(fvcsw_solver_set_boundary(run.solver, "left", FVCSW_BOUNDARY_DISCHARGE));
    assert_ok(
        fvcsw_solver_set_boundary_values(run.solver, "left", FVCSW_QUANTITY_DISCHARGE, 1, &value));
    assert_all_fail(fvcsw_step(run.solver, run.state, 1, NULL), bad, words);
    assert_ok(fvcsw_solver_set_boundary(run.solver, "left", FVCSW_BOUNDARY_WALL));
    assert_unharmed(run, true);
}

static int give_up(void *fails, double time, int64_t count, const double *xy, double *values) {
    (void)time, (void)xy;
    memset(values, 0, (size_t)count * sizeof *values);
    return *(bool *)fails && is_culprit() ? 42 : 0;
}

/* With all the physics, the failed rank has several reductions to go before the vote. */
static void a_callback_that_fails_on_one_rank_fails_the_step(void **unused) {
    (void)unused;
    bool fails = false;
    fvcsw_forcing *forcing;
    assert_ok(fvcsw_forcing_create_callback(give_up, &fails, &forcing));
    const model run = busy_model(part, FVCSW_SCHEME_FVC2);
    const model serial = my_rank() == 0 ? busy_model(whole, FVCSW_SCHEME_FVC2) : (model){0};
    assert_ok(fvcsw_solver_set_cell_forcing(run.solver, NULL, FVCSW_PROPERTY_WIND_DRAG, forcing));
    for (int i = 0; i < 3; i++) {
        fails = true;
        assert_all_fail(fvcsw_advance(run.solver, run.state, 1), FVCSW_ERROR_CALLBACK,
                        "returned 42");
        fails = false;
        take_steps(run, 1);
    }
    if (serial.state)
        take_steps(serial, 3);
    assert_same_state(MPI_COMM_WORLD, serial, run);
    fvcsw_forcing_destroy(forcing);
    release(serial);
    release(run);
}

static int stop_at_third_step(void *unused, const fvcsw_state *state) {
    (void)unused;
    return is_culprit() && fvcsw_state_step_count(state) >= 3;
}

static void one_rank_cancels_for_all_after_the_same_step(void **unused) {
    (void)unused;
    const model run = still_model(part, FVCSW_SCHEME_FVC2, false);
    assert_ok(fvcsw_solver_set_progress(run.solver, stop_at_third_step, NULL));
    assert_all_fail(fvcsw_advance(run.solver, run.state, 100), FVCSW_CANCELLED, "stopped the run");
    assert_int_equal(fvcsw_state_step_count(run.state), 3);
    assert_unharmed(run, false);
}

static void a_flow_that_fails_names_the_cell_as_on_the_whole(void **unused) {
    (void)unused;
    for (fvcsw_scheme scheme = FVCSW_SCHEME_FVC; scheme <= FVCSW_SCHEME_FVC2; scheme++) {
        char expected[1000] = "";
        for (int i = 0; i < 2; i++) {
            const model run = still_model(i ? part : whole, scheme, false);
            assert_ok(fvcsw_solver_set_min_step(run.solver, 10));
            assert_fails(fvcsw_step(run.solver, run.state, 1, NULL), FVCSW_ERROR_NUMERICAL,
                         expected);
            (void)snprintf(expected, sizeof expected, "%s", fvcsw_last_error());
            release(run);
        }
        assert_same_message();
    }
}

#ifdef STARVES
/* The library's allocations end here. When the count runs down to 1, that one fails. */
static int allocations_left;

int posix_memalign(void **memptr, size_t alignment, size_t size) {
    if (alignment == 64 && allocations_left > 0 && --allocations_left == 0)
        return ENOMEM;
    *memptr = aligned_alloc(alignment, (size + alignment - 1) / alignment * alignment);
    return *memptr ? 0 : ENOMEM;
}

/* Every call that allocates, on a few cells. It goes on for as long as all is well. */
static fvcsw_status live_a_life(const fvcsw_mesh *small, fvcsw_mesh **mesh, model *run,
                                fvcsw_output **table) {
    const double one = 1, site[] = {1, 1, 2};
    fvcsw_status status;
    (void)((status = fvcsw_mpi_partition(MPI_COMM_WORLD, small, mesh)) ||
           (status = fvcsw_mesh_trace_line(*mesh, "weir", 2, (double[]){-1, 1.9, 7, 2.1})) ||
           (status = fvcsw_state_create(*mesh, &run->state)) ||
           (status = fvcsw_state_set(run->state, FVCSW_FIELD_DEPTH, 1, &one)) ||
           (status = fvcsw_state_set_tracer(run->state, "dye", 1, &one)) ||
           (status = fvcsw_state_track_maxima(run->state, 0)) ||
           (status = fvcsw_solver_create(*mesh, FVCSW_SCHEME_FVC2, &run->solver)) ||
           (status = fvcsw_solver_set_manning(run->solver, 1, &(double){0.01 * my_rank()})) ||
           (status = fvcsw_solver_set_cell_values(run->solver, NULL, FVCSW_PROPERTY_INFILTRATION, 1,
                                                  &(double){1e-4 * my_rank()})) ||
           (status = fvcsw_solver_set_boundary(run->solver, "top", FVCSW_BOUNDARY_DISCHARGE)) ||
           (status = fvcsw_solver_set_boundary_values(run->solver, "top", FVCSW_QUANTITY_DISCHARGE,
                                                      1, &one)) ||
           (status = fvcsw_solver_set_tracer_values(run->solver, "top", "dye", 1, &one)) ||
           (status = fvcsw_solver_add_weir(run->solver, "weir")) ||
           (status = fvcsw_solver_set_structure_values(run->solver, "weir", FVCSW_QUANTITY_CREST, 1,
                                                       &one)) ||
           (status = fvcsw_solver_add_pump(run->solver, "pump", site, site)) ||
           (status = fvcsw_solver_set_structure_values(run->solver, "pump",
                                                       FVCSW_QUANTITY_DISCHARGE, 1, &one)) ||
           (status = fvcsw_step(run->solver, run->state, 1, NULL)) ||
           (status = fvcsw_output_create_table(run->state, "never_written.csv", FVCSW_FILE_NEW,
                                               table)) ||
           (status = fvcsw_output_add_gauge(*table, "gauge", 1, 1)));
    return status;
}

static void each_allocation_may_fail_on_one_rank(void **unused) {
    (void)unused;
    fvcsw_mesh *small;
    assert_ok(fvcsw_mesh_create_rectangle(0, 0, 6, 4, 1, &small));
    int failures = 0;
    for (fvcsw_status status = FVCSW_ERROR_MEMORY; status != FVCSW_OK; failures++) {
        fvcsw_mesh *mesh;
        model run = {0};
        fvcsw_output *table = NULL;
        allocations_left = is_culprit() ? failures + 1 : 0;
        status = live_a_life(small, &mesh, &run, &table);
        allocations_left = 0;
        if (status != FVCSW_OK)
            assert_all_fail(status, FVCSW_ERROR_MEMORY, "out of memory");
        assert_ok(fvcsw_output_close(table));
        release(run);
        fvcsw_mesh_destroy(mesh);
    }
    assert_true(failures > 100);
    fvcsw_mesh_destroy(small);
}
#endif

int run_fault_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_that_do_not_fit_are_refused),
        cmocka_unit_test(meshes_that_cannot_be_cut_are_refused),
        cmocka_unit_test(groups_must_match_across_ranks),
        cmocka_unit_test(a_bad_value_on_one_rank_changes_nothing_on_any),
        cmocka_unit_test(ranks_that_differ_are_told_so),
        cmocka_unit_test(a_callback_that_fails_on_one_rank_fails_the_step),
        cmocka_unit_test(one_rank_cancels_for_all_after_the_same_step),
        cmocka_unit_test(a_flow_that_fails_names_the_cell_as_on_the_whole),
#ifdef STARVES
        cmocka_unit_test(each_allocation_may_fail_on_one_rank),
#endif
    };
    whole = estuary();
    part = part_of(whole, MPI_COMM_WORLD, BY_METIS);
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    fvcsw_mesh_destroy(whole);
    fvcsw_mesh_destroy(part);
    return failures;
}
