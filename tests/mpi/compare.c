/* Comparing the parts with the whole. */
#include "scene.h"

#include <stdio.h>

void assert_same_message(void) {
    char first[1000];
    (void)snprintf(first, sizeof first, "%s", fvcsw_last_error());
    MPI_Bcast(first, sizeof first, MPI_CHAR, 0, MPI_COMM_WORLD);
    assert_string_equal(fvcsw_last_error(), first);
}

enum { FIELDS = FVCSW_FIELD_INFILTRATED + 1, TOTALS = 64 };

/* The fields, and then the tracers, each `count` long. Free them. */
static double *layers_of(const fvcsw_state *state, int64_t count, int64_t layers) {
    double *values = allocate(layers * count, sizeof(double));
    for (int64_t i = 0; state && i < layers; i++)
        assert_ok(i < FIELDS
                      ? fvcsw_state_get(state, (fvcsw_field)i, count, &values[i * count])
                      : fvcsw_state_get_tracer(state, fvcsw_state_tracer_name(state, i - FIELDS),
                                               count, &values[i * count]));
    return values;
}

static void assert_same_layers(MPI_Comm comm, model whole, model part, int64_t whole_count) {
    const int64_t count = fvcsw_mesh_cell_count(part.mesh);
    const int64_t layers = FIELDS + fvcsw_state_tracer_count(part.state);
    double *expected = layers_of(whole.state, whole_count, layers),
           *found = layers_of(part.state, count, layers);
    MPI_Bcast(expected, (int)(layers * whole_count), MPI_DOUBLE, 0, comm);
    int64_t *numbers = allocate(count, sizeof(int64_t));
    assert_ok(fvcsw_mesh_get_numbers(part.mesh, FVCSW_AT_CELLS, count, numbers));
    for (int64_t i = 0; i < layers * count; i++) {
        const double *wanted = &expected[i / count * whole_count + numbers[i % count]];
        check_that(memcmp((const char *)wanted, (const char *)&found[i], sizeof *wanted) == 0,
                   "layer %d of cell %d is %.17g, not %.17g", (int)(i / count),
                   (int)numbers[i % count], found[i], *wanted);
    }
    free(expected);
    free(found);
    free(numbers);
}

static void list_totals(model run, double *next) {
    *next++ = (double)fvcsw_state_step_count(run.state);
    *next++ = fvcsw_state_time(run.state);
    for (fvcsw_budget term = 0; term <= FVCSW_BUDGET_SINKS; term++)
        assert_ok(fvcsw_state_get_budget(run.state, term, next++));
    for (fvcsw_group kind = FVCSW_GROUP_BOUNDARY; kind <= FVCSW_GROUP_LINE; kind++)
        for (int64_t i = 0; i < fvcsw_mesh_group_count(run.mesh, kind); i++, next += 2)
            assert_ok(fvcsw_state_get_flow(
                run.state, kind, fvcsw_mesh_group_name(run.mesh, kind, i), next, next + 1));
    for (int64_t i = 0; i < fvcsw_state_tracer_count(run.state); i++)
        assert_ok(
            fvcsw_state_get_tracer_mass(run.state, fvcsw_state_tracer_name(run.state, i), next++));
    assert_ok(fvcsw_solver_get_energy(run.solver, run.state, next++));
    int64_t cell;
    assert_ok(fvcsw_solver_get_stable_step(run.solver, run.state, next++, &cell));
    *next = (double)cell;
}

void assert_same_state(MPI_Comm comm, model whole, model part) {
    enum { ERROR = 2 + FVCSW_BUDGET_ERROR, HANDLED = 2 + FVCSW_BUDGET_HANDLED };
    int64_t counts[] = {fvcsw_mesh_cell_count(whole.mesh), fvcsw_mesh_cell_count(part.mesh)};
    MPI_Bcast(&counts[0], 1, MPI_INT64_T, 0, comm);
    MPI_Allreduce(MPI_IN_PLACE, &counts[1], 1, MPI_INT64_T, MPI_SUM, comm);
    assert_int_equal(counts[0], counts[1]);
    assert_same_layers(comm, whole, part, counts[0]);

    double expected[TOTALS] = {0}, found[TOTALS] = {0};
    if (whole.state)
        list_totals(whole, expected);
    MPI_Bcast(expected, TOTALS, MPI_DOUBLE, 0, comm);
    list_totals(part, found);
    for (int i = 0; i < TOTALS; i++)
        check_that(fabs(found[i] - expected[i]) <=
                       (i < 2 ? 0 : 1e-14 * fabs(expected[i == ERROR ? HANDLED : i])),
                   "total %d is %.17g, not %.17g", i, found[i], expected[i]);
}
