/* A dam break on 0.1 m cells gives the same file at the origin and at map coordinates. */
#include "readback.h"

/* The nodes are first rounded as they are on the map, so that both meshes have the same shape. */
static fvcsw_mesh *channel_at(double x, double y) {
    fvcsw_mesh *plan, *mesh;
    assert_ok(fvcsw_mesh_create_rectangle(440000, 5420000, 440004, 5420000.5, 0.1, &plan));
    const int64_t nodes = fvcsw_mesh_node_count(plan), cells = fvcsw_mesh_cell_count(plan);
    double *xy = calloc(2 * (size_t)nodes, sizeof *xy);
    int64_t *corners = calloc(3 * (size_t)cells, sizeof *corners);
    check_that(xy && corners, "out of memory");
    assert_ok(fvcsw_mesh_get_nodes(plan, nodes, xy));
    assert_ok(fvcsw_mesh_get_cell_nodes(plan, cells, corners));
    for (int64_t node = 0; node < nodes; node++) {
        xy[2 * node] += x - 440000;
        xy[2 * node + 1] += y - 5420000;
    }
    assert_ok(fvcsw_mesh_create(nodes, xy, cells, corners, &mesh));
    free(xy);
    free(corners);
    fvcsw_mesh_destroy(plan);
    return mesh;
}

static void break_dam(double x, double y, const char *path) {
    fvcsw_mesh *mesh = channel_at(x, y);
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    fvcsw_state *state;
    fvcsw_solver *solver;
    fvcsw_output *output;
    double *values = calloc(2 * (size_t)count, sizeof *values);
    check_that(values, "out of memory");
    assert_ok(fvcsw_mesh_get_centroids(mesh, count, values));
    for (int64_t cell = 0; cell < count; cell++)
        values[cell] = values[2 * cell] - x < 2.01 ? 1 : 0;
    assert_ok(fvcsw_state_create(mesh, &state));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, count, values));
    assert_ok(fvcsw_solver_create(mesh, FVCSW_SCHEME_DEFAULT, &solver));
    assert_ok(fvcsw_solver_set_threads(solver, 1));
    assert_ok(fvcsw_advance(solver, state, 0.25));
    assert_ok(fvcsw_output_create(state, path, FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_close(output));
    free(values);
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
}

static void assert_shifted(int near, int far, const char *name, double shift, double tolerance) {
    size_t count;
    double *a = values_of(near, name, &count), *b = values_of(far, name, NULL), largest = 0;
    for (size_t i = 0; i < count; i++) {
        assert_near(b[i] - shift, a[i], tolerance);
        largest = fmax(largest, a[i]);
    }
    assert_true(largest > 0.4);
    free(a);
    free(b);
}

static void the_answer_and_the_coordinates_are_kept(void **unused) {
    (void)unused;
    break_dam(0, 0, "near.nc");
    break_dam(440000, 5420000, "far.nc");
    const int near = open_netcdf("near.nc"), far = open_netcdf("far.nc");
    assert_shifted(near, far, "node_x", 440000, 0);
    assert_shifted(near, far, "node_y", 5420000, 0);
    assert_shifted(near, far, "depth", 0, 1e-12);
    assert_shifted(near, far, "velocity_x", 0, 1e-12);
    assert_netcdf(nc_close(near));
    assert_netcdf(nc_close(far));
}

int main(void) {
    const struct CMUnitTest tests[] = {test_in_folder(the_answer_and_the_coordinates_are_kept)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
