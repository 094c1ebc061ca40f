/* The water on any partition is that of the whole mesh. */
#include "scene.h"

static fvcsw_mesh *whole, *parts[2];

/* The profiling interface counts what the library asks of MPI. */
static int reductions, messages;

int MPI_Allreduce(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
                  MPI_Comm comm) {
    reductions++;
    return PMPI_Allreduce(sendbuf, recvbuf, count, datatype, op, comm);
}

int MPI_Isend(const void *buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm,
              MPI_Request *request) {
    messages++;
    return PMPI_Isend(buf, count, datatype, dest, tag, comm, request);
}

static void assert_same_structure(model serial, model spread, const char *name) {
    double expected[2] = {0}, found[2];
    if (serial.solver)
        assert_ok(fvcsw_solver_get_structure_flow(serial.solver, name, &expected[0], &expected[1]));
    MPI_Bcast(expected, 2, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    assert_ok(fvcsw_solver_get_structure_flow(spread.solver, name, &found[0], &found[1]));
    for (int i = 0; i < 2; i++) {
        assert_true(expected[i] != 0);
        assert_near(found[i], expected[i], 1e-13 * fabs(expected[i]));
    }
}

static void compare_busy_runs(fvcsw_scheme scheme) {
    enum { STEPS = 16 };
    const model serial = my_rank() == 0 ? busy_model(whole, scheme) : (model){0};
    if (serial.solver)
        take_steps(serial, STEPS);
    for (cutting how = BY_METIS; how <= IN_PATCHES; how++) {
        const model spread = busy_model(parts[how], scheme);
        assert_ok(fvcsw_solver_set_threads(spread.solver, 1 + (my_rank() == 1)));
        take_steps(spread, STEPS);
        assert_same_state(MPI_COMM_WORLD, serial, spread);
        static const char *const names[] = {"marsh", "spring", "culvert", "pump"};
        for (int i = 0; i < 4; i++)
            assert_same_structure(serial, spread, names[i]);
        release(spread);
    }
    release(serial);
}

static void fvc2_with_all_the_physics_is_the_same(void **unused) {
    (void)unused;
    compare_busy_runs(FVCSW_SCHEME_FVC2);
}

static void fvc_with_all_the_physics_is_the_same(void **unused) {
    (void)unused;
    compare_busy_runs(FVCSW_SCHEME_FVC);
}

static double dune(double x, double y) {
    return x / 100 - 1 + 0.1 * sin(x * y / 40);
}

/* The tide goes out while a source wets the shore; half way, the host moves the bed. */
static model dry_the_beach(const fvcsw_mesh *mesh) {
    const model run = still_model(mesh, FVCSW_SCHEME_FVC2, false);
    assert_ok(fvcsw_solver_set_boundary(run.solver, "north 2", FVCSW_BOUNDARY_LEVEL));
    assert_ok(fvcsw_solver_set_boundary_values(run.solver, "north 2", FVCSW_QUANTITY_LEVEL, 1,
                                               &(double){-2}));
    assert_ok(fvcsw_solver_add_region_source(run.solver, "marsh"));
    assert_ok(fvcsw_solver_set_structure_values(run.solver, "marsh", FVCSW_QUANTITY_DISCHARGE, 1,
                                                &(double){0.5}));
    assert_ok(fvcsw_advance(run.solver, run.state, 2));
    double *bed = on_cells(mesh, dune);
    assert_ok(fvcsw_state_set(run.state, FVCSW_FIELD_BED, fvcsw_mesh_cell_count(mesh), bed));
    free(bed);
    assert_ok(fvcsw_advance(run.solver, run.state, 4));
    return run;
}

static void a_drying_beach_with_a_source_region_is_the_same(void **unused) {
    (void)unused;
    const model serial = my_rank() == 0 ? dry_the_beach(whole) : (model){0};
    for (cutting how = BY_METIS; how <= IN_PATCHES; how++) {
        const model spread = dry_the_beach(parts[how]);
        assert_same_state(MPI_COMM_WORLD, serial, spread);
        release(spread);
    }
    release(serial);
}

static void a_discharge_enters_once_however_many_ranks_share_it(void **unused) {
    (void)unused;
    for (int through_boundary = 0; through_boundary < 2; through_boundary++) {
        const model run = still_model(parts[IN_PATCHES], FVCSW_SCHEME_FVC2, false);
        double before, after, booked;
        assert_ok(fvcsw_state_get_budget(run.state, FVCSW_BUDGET_VOLUME, &before));
        if (through_boundary) {
            assert_ok(fvcsw_solver_set_boundary(run.solver, "south 2", FVCSW_BOUNDARY_DISCHARGE));
            assert_ok(fvcsw_solver_set_boundary_values(run.solver, "south 2",
                                                       FVCSW_QUANTITY_DISCHARGE, 1, &(double){20}));
        } else {
            assert_ok(fvcsw_solver_add_region_source(run.solver, "marsh"));
            assert_ok(fvcsw_solver_set_structure_values(
                run.solver, "marsh", FVCSW_QUANTITY_DISCHARGE, 1, &(double){20}));
        }
        assert_ok(fvcsw_advance(run.solver, run.state, 2));
        assert_ok(fvcsw_state_get_budget(run.state, FVCSW_BUDGET_VOLUME, &after));
        assert_ok(fvcsw_state_get_budget(
            run.state, through_boundary ? FVCSW_BUDGET_INFLOW : FVCSW_BUDGET_SOURCES, &booked));
        assert_near(after - before, 40, 1e-11);
        assert_near(booked, 40, 1e-12);
        release(run);
    }
}

/* Nothing crosses the levee but by the weir, so any difference between the ranks' crests would make
 * or lose water. */
static void ranks_that_differ_on_a_crest_lose_no_water(void **unused) {
    (void)unused;
    const model run = still_model(parts[IN_PATCHES], FVCSW_SCHEME_FVC2, false);
    assert_ok(fvcsw_solver_add_weir(run.solver, "levee"));
    assert_ok(fvcsw_solver_set_structure_values(run.solver, "levee", FVCSW_QUANTITY_CREST, 1,
                                                &(double){0.01 * my_rank()}));
    take_steps(run, 10);
    double passed, error;
    assert_ok(fvcsw_state_get_flow(run.state, FVCSW_GROUP_LINE, "levee", NULL, &passed));
    assert_ok(fvcsw_state_get_budget(run.state, FVCSW_BUDGET_ERROR, &error));
    assert_true(fabs(passed) > 1e-3);
    assert_near(error, 0, 1e-11);
    release(run);
}

static int count_steps(void *count, const fvcsw_state *state) {
    (void)state;
    ++*(int *)count;
    return 0;
}

static void a_step_has_one_reduction_and_one_message_a_neighbour(void **unused) {
    (void)unused;
    const model run = still_model(parts[IN_PATCHES], FVCSW_SCHEME_FVC2, true);
    assert_ok(fvcsw_solver_set_manning(run.solver, 1, &(double){0.03}));
    assert_ok(fvcsw_state_set_tracer(run.state, "salt", 1, &(double){1}));
    assert_ok(fvcsw_solver_set_boundary(run.solver, "north 0", FVCSW_BOUNDARY_LEVEL));
    assert_ok(fvcsw_solver_set_boundary_values(run.solver, "north 0", FVCSW_QUANTITY_LEVEL, 1,
                                               &(double){2}));
    assert_ok(fvcsw_solver_add_region_source(run.solver, "marsh"));
    assert_ok(fvcsw_solver_set_structure_values(run.solver, "marsh", FVCSW_QUANTITY_DISCHARGE, 1,
                                                &(double){-1}));
    take_steps(run, 1);
    reductions = messages = 0;
    take_steps(run, 5);
    assert_int_equal(reductions, 5);
    assert_int_equal(messages, 5 * (rank_count() - 1));

    int steps = reductions = 0;
    assert_ok(fvcsw_solver_set_progress(run.solver, count_steps, &steps));
    assert_ok(fvcsw_advance(run.solver, run.state, 0.6));
    assert_true(steps > 5);
    assert_int_equal(reductions, steps + 2); /* one as it starts, and one as it ends */
    release(run);
}

static void a_part_keeps_the_order_of_the_whole(void **unused) {
    (void)unused;
    const fvcsw_mesh *part = parts[BY_METIS];
    const int64_t cells = fvcsw_mesh_cell_count(part), nodes = fvcsw_mesh_node_count(part);
    const int64_t whole_cells = fvcsw_mesh_cell_count(whole);
    assert_near((double)(cells * rank_count()), (double)whole_cells, 0.1 * (double)whole_cells);
    int64_t *numbers = allocate(4 * cells + nodes + 3 * whole_cells, sizeof(int64_t));
    int64_t *corners = numbers + cells, *node_numbers = corners + 3 * cells,
            *expected = node_numbers + nodes;
    assert_ok(fvcsw_mesh_get_numbers(part, FVCSW_AT_CELLS, cells, numbers));
    assert_ok(fvcsw_mesh_get_numbers(part, FVCSW_AT_NODES, nodes, node_numbers));
    assert_ok(fvcsw_mesh_get_cell_nodes(part, cells, corners));
    assert_ok(fvcsw_mesh_get_cell_nodes(whole, whole_cells, expected));
    for (int64_t i = 0; i < 3 * cells; i++) {
        assert_true(i < 3 || numbers[i / 3] > numbers[i / 3 - 1]);
        assert_int_equal(node_numbers[corners[i]], expected[3 * numbers[i / 3] + i % 3]);
    }
    int64_t holder, cell, found[2] = {0, 0};
    const double corner[] = {WEST + LENGTH / 2, SOUTH};
    assert_ok(fvcsw_mesh_locate(whole, 1, corner, &holder));
    assert_ok(fvcsw_mesh_locate(part, 1, corner, &cell));
    MPI_Allreduce((int64_t[]){cell >= 0, cell >= 0 ? numbers[cell] : 0}, found, 2, MPI_INT64_T,
                  MPI_SUM, MPI_COMM_WORLD);
    assert_int_equal(found[0], 1);
    assert_int_equal(found[1], holder);
    free(numbers);
}

static model slosh(const fvcsw_mesh *mesh) {
    const model run = still_model(mesh, FVCSW_SCHEME_FVC2, true);
    take_steps(run, 5);
    return run;
}

static void parts_of_a_cell_or_two_are_the_same(void **unused) {
    (void)unused;
    fvcsw_mesh *tiny;
    assert_ok(fvcsw_mesh_create_rectangle(WEST + 50, SOUTH, WEST + 62, SOUTH + 7, 4, &tiny));
    assert_int_equal(fvcsw_mesh_cell_count(tiny), 14);
    fvcsw_mesh *part = part_of(tiny, MPI_COMM_WORLD, BY_METIS);
    const model serial = my_rank() == 0 ? slosh(tiny) : (model){0}, spread = slosh(part);
    assert_same_state(MPI_COMM_WORLD, serial, spread);
    fvcsw_mesh_destroy(tiny);
    fvcsw_mesh_destroy(part);
    release(serial);
    release(spread);
}

int run_flow_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_part_keeps_the_order_of_the_whole),
        cmocka_unit_test(parts_of_a_cell_or_two_are_the_same),
        cmocka_unit_test(a_drying_beach_with_a_source_region_is_the_same),
        cmocka_unit_test(a_discharge_enters_once_however_many_ranks_share_it),
        cmocka_unit_test(fvc2_with_all_the_physics_is_the_same),
        cmocka_unit_test(fvc_with_all_the_physics_is_the_same),
        cmocka_unit_test(ranks_that_differ_on_a_crest_lose_no_water),
        cmocka_unit_test(a_step_has_one_reduction_and_one_message_a_neighbour),
    };
    whole = estuary();
    for (cutting how = BY_METIS; how <= IN_PATCHES; how++)
        parts[how] = part_of(whole, MPI_COMM_WORLD, how);
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    fvcsw_mesh_destroy(whole);
    fvcsw_mesh_destroy(parts[BY_METIS]);
    fvcsw_mesh_destroy(parts[IN_PATCHES]);
    return failures;
}
