/* Writes the files that other programs are asked to read, into the current folder:
 * "two & two.nc", whose values viewers.py knows, and beach.nc, a run that was continued. */
#include "scene.h"
#include "state/state.h"

static void write_two_triangles(void) {
    const double xy[] = {440000, 5420000, 440010.1, 5420000, 440010.1, 5420005, 440000, 5420005};
    fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_output *output;
    assert_ok(fvcsw_mesh_create(4, xy, 2, (int64_t[]){0, 2, 3, 0, 1, 2}, &mesh));
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, 4, (double[]){0, 3, 6, 9}));
    assert_ok(fvcsw_mesh_set_crs(mesh, 32632, NULL));
    assert_ok(fvcsw_state_create(mesh, &state));
    assert_ok(fvcsw_output_create(state, "two & two.nc", FVCSW_FILE_REPLACE, &output));
    assert_ok(fvcsw_output_set_reference_date(output, "2024-03-01 06:30"));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 2, (double[]){1, 2}));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_state_set_time(state, 90));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_VELOCITY_X, 2, (double[]){3, -1}));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_VELOCITY_Y, 2, (double[]){4, 0.5}));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_close(output));
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
}

static void run_beach(fvcsw_state *state, fvcsw_file_mode mode, int end) {
    const fvcsw_field fields[] = {FVCSW_FIELD_BED,         FVCSW_FIELD_DEPTH,
                                  FVCSW_FIELD_LEVEL,       FVCSW_FIELD_DISCHARGE_X,
                                  FVCSW_FIELD_DISCHARGE_Y, FVCSW_FIELD_VELOCITY_X,
                                  FVCSW_FIELD_VELOCITY_Y,  FVCSW_FIELD_SPEED};
    fvcsw_solver *solver = beach_solver(state->mesh);
    fvcsw_output *output;
    assert_ok(fvcsw_output_create(state, "beach.nc", mode, &output));
    assert_ok(fvcsw_output_set_fields(output, sizeof fields / sizeof *fields, fields));
    for (int time = (int)state->time; time <= end; time += 5) {
        assert_ok(fvcsw_advance(solver, state, time));
        assert_ok(fvcsw_output_write(output, state));
    }
    assert_ok(fvcsw_output_close(output));
    fvcsw_solver_destroy(solver);
}

int main(void) {
    write_two_triangles();
    fvcsw_state *state = beach_state(1);
    run_beach(state, FVCSW_FILE_REPLACE, 10);
    run_beach(state, FVCSW_FILE_CONTINUE, 25);
    fvcsw_state_destroy(state);
    return 0;
}
