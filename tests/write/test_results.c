/* What a results file holds, read back through netCDF; and replacing and continuing one. */
#include "readback.h"
#include "state/state.h"

#include <sys/stat.h>
#include <unistd.h>

static void assert_values(int file, const char *name, size_t count, const double *expected) {
    size_t found;
    double *values = values_of(file, name, &found);
    assert_int_equal(found, count);
    for (size_t i = 0; i < count; i++)
        if (!isnan(values[i]) || !isnan(expected[i]))
            assert_near(values[i], expected[i], 0);
    free(values);
}

static void assert_field(int file, const char *name, const fvcsw_state *state, fvcsw_field field) {
    double *expected = field_of(state, field);
    assert_values(file, name, (size_t)state->mesh->cell_count, expected);
    free(expected);
}

static void write_once(const fvcsw_state *state, const char *path) {
    fvcsw_output *output;
    assert_ok(fvcsw_output_create(state, path, FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_close(output));
}

static void write_two_triangles(void) {
    const double xy[] = {440000,   5420000,   440000.1, 5420000,
                         440000.1, 5420000.5, 440000,   5420000.5};
    fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_output *output;
    assert_ok(fvcsw_mesh_create(4, xy, 2, (int64_t[]){0, 2, 3, 0, 1, 2}, &mesh));
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, 4, (double[]){0, 3, 6, 9}));
    assert_ok(fvcsw_mesh_set_crs(mesh, 32632, "PROJCS[\"UTM 32N\"]"));
    assert_ok(fvcsw_state_create(mesh, &state));
    assert_ok(fvcsw_output_create(state, "two.nc", FVCSW_FILE_NEW, &output));
    fvcsw_mesh_destroy(mesh);
    assert_ok(fvcsw_output_set_reference_date(output, "2024-02-29T06:30:15Z"));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 2, (double[]){1, 2}));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_state_set_time(state, 90));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_VELOCITY_X, 2, (double[]){3, -1}));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_VELOCITY_Y, 2, (double[]){4, 0.5}));
    assert_ok(fvcsw_output_write(output, state));
    fvcsw_state_destroy(state);
    assert_ok(fvcsw_output_close(output));
}

static void two_triangles_keep_corners_times_vectors_and_crs(void **unused) {
    (void)unused;
    write_two_triangles();
    assert_true(file_exists("two.xmf2") && count_files() == 2);
    const int file = open_netcdf("two.nc");
    assert_values(file, "node_x", 4, (double[]){440000, 440000.1, 440000.1, 440000});
    assert_values(file, "node_y", 4, (double[]){5420000, 5420000, 5420000.5, 5420000.5});
    assert_values(file, "node_bed", 4, (double[]){0, 3, 6, 9});
    assert_values(file, "face_nodes", 6, (double[]){0, 2, 3, 0, 1, 2});
    assert_values(file, "face_bed", 2, (double[]){5, 3});
    assert_values(file, "time", 2, (double[]){0, 90});
    assert_values(file, "depth", 4, (double[]){1, 2, 1, 2});
    assert_values(file, "level", 4, (double[]){6, 5, 6, 5});
    assert_values(file, "velocity_x", 4, (double[]){0, 0, 3, -1});
    assert_values(file, "velocity_y", 4, (double[]){0, 0, 4, 0.5});
    assert_false(has_variable(file, "face") || has_variable(file, "max_depth"));
    assert_text(file, NULL, "Conventions", "CF-1.8 UGRID-1.0");
    assert_near(number_of(file, NULL, "fvcsw_format_version"), 1, 0);
    assert_text(file, "time", "units", "seconds since 2024-02-29 06:30:15");
    assert_text(file, "mesh", "cf_role", "mesh_topology");
    assert_text(file, "velocity_y", "long_name", "velocity, y-component");
    assert_text(file, "velocity_y", "units", "m s-1");
    assert_text(file, "depth", "location", "face");
    assert_text(file, "node_x", "grid_mapping", "crs");
    assert_text(file, "crs", "crs_wkt", "PROJCS[\"UTM 32N\"]");
    assert_near(number_of(file, "crs", "epsg"), 32632, 0);
    assert_netcdf(nc_close(file));
}

static void a_run_keeps_its_maxima_and_budget(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(2);
    fvcsw_solver *solver = beach_solver(state->mesh);
    fvcsw_output *output;
    assert_ok(fvcsw_output_create(state, "run.nc", FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_set_fields(output, 0, NULL));
    double rain[4], inflow[4];
    for (int i = 0; i < 4; i++) {
        assert_ok(fvcsw_advance(solver, state, 10 * i));
        assert_ok(fvcsw_output_write(output, state));
        assert_ok(fvcsw_state_get_budget(state, FVCSW_BUDGET_RAIN, &rain[i]));
        assert_ok(fvcsw_state_get_budget(state, FVCSW_BUDGET_INFLOW, &inflow[i]));
    }
    const int file = open_netcdf("run.nc"); /* while it is still being written */
    assert_false(has_variable(file, "depth") || has_variable(file, "crs"));
    assert_near(rain[3], 1e-5 * 400 * 30, 1e-12);
    assert_values(file, "budget_rain", 4, rain);
    assert_values(file, "budget_inflow", 4, inflow);
    assert_field(file, "max_depth", state, FVCSW_FIELD_MAX_DEPTH);
    assert_field(file, "max_level", state, FVCSW_FIELD_MAX_LEVEL);
    assert_field(file, "max_speed", state, FVCSW_FIELD_MAX_SPEED);
    assert_field(file, "max_depth_speed", state, FVCSW_FIELD_MAX_DEPTH_SPEED);
    assert_field(file, "arrival_time", state, FVCSW_FIELD_ARRIVAL_TIME);
    assert_true(isnan(number_of(file, "arrival_time", "_FillValue")));
    assert_near(number_of(file, "arrival_time", "arrival_depth"), 0.05, 0);
    assert_ok(fvcsw_advance(solver, state, 31));
    assert_ok(fvcsw_output_write(output, state)); /* while a viewer has it open */
    assert_netcdf(nc_close(file));
    assert_ok(fvcsw_output_close(output));
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
}

static void a_mesh_of_several_blocks_keeps_the_callers_order(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(0.08);
    assert_true(state->mesh->node_count > 65536);
    write_patterns(open_results(state, 0, "large.nc", FVCSW_FILE_NEW), state, 0, 1);
    assert_int_equal(count_patterns("large.nc", false), 2);
    const int file = open_netcdf("large.nc");
    const int64_t count = state->mesh->cell_count;
    int64_t *corners = calloc(3 * (size_t)count, sizeof *corners);
    double *stored = values_of(file, "face_nodes", NULL), *y = values_of(file, "node_y", NULL);
    check_that(corners, "out of memory");
    assert_ok(fvcsw_mesh_get_cell_nodes(state->mesh, count, corners));
    for (int64_t i = 0; i < 3 * count; i++)
        check_that(stored[i] == corners[i] && y[corners[i]] == state->mesh->nodes[corners[i]].y,
                   "corner %d is wrong", (int)i);
    assert_field(file, "max_depth", state, FVCSW_FIELD_MAX_DEPTH);
    assert_netcdf(nc_close(file));
    free(corners);
    free(stored);
    free(y);
    fvcsw_state_destroy(state);
}

static void tracers_and_a_bed_set_on_the_state_are_written(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    double *salt, *other, expected[64];
    assert_at_most(state->mesh->cell_count, 64);
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_BED, 1, &(double){7}));
    assert_ok(fvc_state_add_layer(state, "tracer:sea/salt", &salt));
    assert_ok(fvc_state_add_layer(state, "tracer:sea salt", &other));
    for (int32_t cell = 0; cell < state->mesh->cell_count; cell++)
        salt[state->mesh->from_caller[cell]] = expected[cell] = cell;
    write_once(state, "salt.nc");
    const int file = open_netcdf("salt.nc");
    assert_values(file, "tracer_sea_salt", (size_t)state->mesh->cell_count, expected);
    assert_text(file, "tracer_sea_salt", "long_name", "concentration of sea/salt");
    assert_text(file, "tracer_sea_salt_2", "long_name", "concentration of sea salt");
    for (int i = 0; i < 64; i++)
        expected[i] = 7;
    assert_values(file, "node_bed", (size_t)state->mesh->node_count, expected);
    assert_netcdf(nc_close(file));
    fvcsw_state_destroy(state);
}

static void a_file_is_replaced_only_when_asked(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    fvcsw_output *output, *late = open_results(state, 0, "a.nc", FVCSW_FILE_NEW);
    write_patterns(open_results(state, 0, "a.nc", FVCSW_FILE_NEW), state, 0, 2);
    assert_fails(fvcsw_output_write(late, state), FVCSW_ERROR_FILE, "a.nc already exists");
    assert_ok(fvcsw_output_close(late));
    assert_fails(fvcsw_output_create(state, "a.nc", FVCSW_FILE_NEW, &output), FVCSW_ERROR_FILE,
                 "a.nc already exists");
    assert_null(output);
    assert_ok(fvcsw_output_close(open_results(state, 0, "a.nc", FVCSW_FILE_REPLACE)));
    assert_int_equal(count_patterns("a.nc", false), 3);

    const int viewer = open_netcdf("a.nc");
    assert_int_equal(symlink("a.nc", "link.nc"), 0);
    write_patterns(open_results(state, 0, "link.nc", FVCSW_FILE_REPLACE), state, 0, 0);
    assert_values(viewer, "time", 3, (double[]){0, 1, 2});
    assert_netcdf(nc_close(viewer));
    assert_int_equal(count_patterns("a.nc", false), 1);
    assert_int_equal(count_files(), 3);
    fvcsw_state_destroy(state);
}

static void continuing_keeps_what_it_takes_out(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    write_patterns(open_results(state, 0, "a.nc", FVCSW_FILE_CONTINUE), state, 0, 2);
    write_patterns(open_results(state, 2, "a.nc", FVCSW_FILE_CONTINUE), state, 2, 4);
    write_patterns(open_results(state, 4.5, "a.nc", FVCSW_FILE_CONTINUE), state, 5, 70);
    assert_int_equal(count_patterns("a.nc", false), 71);
    assert_int_equal(count_files(), 2);

    fvcsw_output *output = open_results(state, 3, "a.nc", FVCSW_FILE_CONTINUE);
    assert_ok(fvcsw_output_write(output, state));
    assert_non_null(strstr(fvcsw_output_backup(output), "/a.backup1.nc"));
    write_patterns(output, state, 4, 5);
    assert_int_equal(count_patterns("a.nc", false), 6);
    assert_int_equal(count_patterns("a.backup1.nc", false), 71);
    char *xdmf = load_file("a.xmf2", NULL);
    assert_true(strstr(xdmf, "<Time Value=\"0\"") && strstr(xdmf, "<Time Value=\"5\""));
    assert_null(strstr(xdmf, "<Time Value=\"6\""));
    free(xdmf);

    /* A record at the very time of the restart gives way if its values are not the state's. */
    output = open_results(state, 5, "a.nc", FVCSW_FILE_CONTINUE);
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 1, &(double){0.5}));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_close(output));
    assert_int_equal(count_patterns("a.backup2.nc", false), 6);
    const int file = open_netcdf("a.nc");
    double *depths = values_of(file, "depth", NULL);
    assert_int_equal(length_of(file, "time"), 6);
    assert_near(depths[5 * length_of(file, "face")], 0.5, 0);
    assert_netcdf(nc_close(file));
    free(depths);

    write_patterns(open_results(state, -1, "a.nc", FVCSW_FILE_CONTINUE), state, 0, 1);
    assert_int_equal(count_patterns("a.nc", false), 2);
    assert_true(file_exists("a.backup3.nc"));
    fvcsw_state_destroy(state);
}

static void continuing_refuses_other_options_and_meshes(void **unused) {
    (void)unused;
    fvcsw_mesh *moved = beach_mesh(0, 0.001, 5);
    fvcsw_state *state = beach_state(5), *other = state_on(moved);
    write_patterns(open_results(state, 0, "a.nc", FVCSW_FILE_NEW), state, 0, 2);
    copy_file("a.nc", "before");
    fvcsw_output *output = open_results(state, 1, "a.nc", FVCSW_FILE_CONTINUE);
    assert_ok(fvcsw_output_set_reference_date(output, "2001-01-01"));
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FORMAT, "since 2001-01-01");
    assert_ok(fvcsw_output_set_fields(output, 1, &(fvcsw_field){FVCSW_FIELD_SPEED}));
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FORMAT, "writes \"time speed");
    assert_ok(fvcsw_output_close(output));
    output = open_results(other, 1, "a.nc", FVCSW_FILE_CONTINUE);
    assert_fails(fvcsw_output_write(output, other), FVCSW_ERROR_FORMAT, "another mesh");
    assert_ok(fvcsw_output_close(output));
    assert_same_file("a.nc", "before");
    save_file("text.nc", "notes", 5);
    output = open_results(state, 1, "text.nc", FVCSW_FILE_CONTINUE);
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FORMAT, "not a file of fvcsw");
    assert_ok(fvcsw_output_close(output));
    assert_int_equal(count_files(), 4);
    fvcsw_mesh_destroy(moved);
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(other);
}

static void misuse_is_refused(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5), *other = beach_state(5), *plain;
    fvcsw_output *output;
    assert_int_equal(mkdir("folder", 0777), 0);
    assert_fails(fvcsw_output_create(state, "folder", FVCSW_FILE_REPLACE, &output),
                 FVCSW_ERROR_FILE, "not an ordinary file");
    assert_fails(fvcsw_output_create(state, "none/a.nc", FVCSW_FILE_NEW, &output), FVCSW_ERROR_FILE,
                 "the folder of none/a.nc");
    output = open_results(state, 1, "a.nc", FVCSW_FILE_NEW);
    assert_fails(fvcsw_output_add_budget(output), FVCSW_ERROR_ARGUMENT, "is a results file");
    assert_fails(fvcsw_output_set_fields(output, 1, &(fvcsw_field){(fvcsw_field)99}),
                 FVCSW_ERROR_ARGUMENT, "no field 99");
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_write(output, state));
    assert_fails(fvcsw_output_set_fields(output, 0, NULL), FVCSW_ERROR_ARGUMENT, "has begun");
    assert_fails(fvcsw_output_write(output, other), FVCSW_ERROR_ARGUMENT, "another mesh");
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 1, &(double){3}));
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_ARGUMENT, "with other values");
    set_pattern(state, 0.5);
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_ARGUMENT, "has reached 1 s");
    assert_ok(fvcsw_state_create(state->mesh, &plain));
    set_pattern(plain, 2);
    assert_fails(fvcsw_output_write(output, plain), FVCSW_ERROR_ARGUMENT, "maxima have changed");
    set_pattern(state, 2);
    assert_int_equal(unlink("a.xmf2"), 0);
    assert_ok(fvcsw_output_write(output, state));
    assert_true(file_exists("a.xmf2"));
    set_pattern(state, 3);
    assert_int_equal(unlink("a.nc"), 0);
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FILE, "deleted or replaced");
    assert_ok(fvcsw_output_close(output));
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(other);
    fvcsw_state_destroy(plain);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_in_folder(two_triangles_keep_corners_times_vectors_and_crs),
        test_in_folder(a_run_keeps_its_maxima_and_budget),
        test_in_folder(a_mesh_of_several_blocks_keeps_the_callers_order),
        test_in_folder(tracers_and_a_bed_set_on_the_state_are_written),
        test_in_folder(a_file_is_replaced_only_when_asked),
        test_in_folder(continuing_keeps_what_it_takes_out),
        test_in_folder(continuing_refuses_other_options_and_meshes),
        test_in_folder(misuse_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
