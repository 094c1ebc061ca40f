/* Makes the files of a new format version in the working folder, which must hold channel.2dm.
 * Those of a released version are never made again. */
#include "sample.h"

static void set_property(fvcsw_solver *solver, fvcsw_property property, double value) {
    assert_ok(fvcsw_solver_set_cell_values(solver, NULL, property, 1, &value));
}

static void set_boundary(fvcsw_solver *solver, const char *name, fvcsw_boundary kind,
                         fvcsw_quantity quantity, double value) {
    assert_ok(fvcsw_solver_set_boundary(solver, name, kind));
    assert_ok(fvcsw_solver_set_boundary_values(solver, name, quantity, 1, &value));
}

static void add_source(fvcsw_solver *solver, const char *name, double x, double discharge) {
    assert_ok(fvcsw_solver_add_source(solver, name, (double[]){x, 5420002, 0}));
    assert_ok(
        fvcsw_solver_set_structure_values(solver, name, FVCSW_QUANTITY_DISCHARGE, 1, &discharge));
}

/* It adds to every term of the budget. */
static fvcsw_solver *make_solver(const fvcsw_mesh *mesh) {
    fvcsw_solver *solver;
    assert_ok(fvcsw_solver_create(mesh, FVCSW_SCHEME_FVC2, &solver));
    assert_ok(fvcsw_solver_set_manning(solver, 1, (double[]){0.03}));
    set_property(solver, FVCSW_PROPERTY_RAIN, 1e-5);
    set_property(solver, FVCSW_PROPERTY_EVAPORATION, 1e-7);
    set_property(solver, FVCSW_PROPERTY_INFILTRATION, 2e-5);
    set_property(solver, FVCSW_PROPERTY_SUCTION, 0.01);
    set_boundary(solver, "inlet", FVCSW_BOUNDARY_DISCHARGE, FVCSW_QUANTITY_DISCHARGE, 4);
    set_boundary(solver, "outlet", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_LEVEL, 9);
    add_source(solver, "spring", 440005, 0.5);
    add_source(solver, "drain", 440025, -0.2);
    assert_ok(fvcsw_solver_set_tracer_values(solver, "inlet", "dye", 1, (double[]){2}));
    return solver;
}

static void print_values(FILE *file, const char *name, int count, const double *values) {
    fputs(name, file);
    for (int i = 0; i < count; i++)
        fprintf(file, " %.17g", values[i]);
    fputc('\n', file);
}

int main(void) {
    fvcsw_mesh *mesh = sample_mesh();
    fvcsw_state *state = sample_state(mesh);
    fvcsw_solver *solver = make_solver(mesh);
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_LEVEL, 1, (double[]){9.9}));
    assert_ok(fvcsw_state_set_tracer(state, "salt", 1, (double[]){35}));
    assert_ok(fvcsw_state_set_tracer(state, "dye", 1, (double[]){0}));
    assert_ok(fvcsw_state_track_maxima(state, 0.05));

    fvcsw_output *results = sample_results(state, FVCSW_FILE_NEW);
    fvcsw_output *table = sample_table(state, FVCSW_FILE_NEW);
    for (int record = 0; record < SAMPLE_RECORDS; record++) {
        assert_ok(fvcsw_advance(solver, state, 15.0 * record));
        assert_ok(fvcsw_output_write(results, state));
        assert_ok(fvcsw_output_write(table, state));
    }
    assert_ok(fvcsw_output_close(results));
    assert_ok(fvcsw_output_close(table));
    assert_ok(fvcsw_checkpoint_write(state, "checkpoint.h5", FVCSW_FILE_NEW));

    FILE *file = fopen("state.txt", "wx");
    check_that(file, "cannot make state.txt");
    sample_visit(state, print_values, file);
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    return fclose(file) != 0;
}
