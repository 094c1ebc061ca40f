/* Checkpoints: exact restarts, and the files that must be refused. */
#include "readback.h"
#include "state/state.h"

#include <hdf5.h>
#include <stdio.h>

/* Runs the beach in steps of 5 s with every output on, and saves a checkpoint at 30 s. */
static void run_with_outputs(fvcsw_state *state, double end, const char *results,
                             const char *table) {
    fvcsw_solver *solver = beach_solver(state->mesh);
    fvcsw_output *outputs[2];
    assert_ok(fvcsw_output_create(state, results, FVCSW_FILE_CONTINUE, &outputs[0]));
    assert_ok(fvcsw_output_create_table(state, table, FVCSW_FILE_CONTINUE, &outputs[1]));
    assert_ok(fvcsw_output_add_gauge(outputs[1], "shore", 21, 4));
    assert_ok(fvcsw_output_add_flow(outputs[1], FVCSW_GROUP_LINE, "section"));
    assert_ok(fvcsw_output_add_flow(outputs[1], FVCSW_GROUP_BOUNDARY, "left"));
    assert_ok(fvcsw_output_add_budget(outputs[1]));
    for (int time = (int)state->time; time <= end; time += 5) {
        assert_ok(fvcsw_advance(solver, state, time));
        assert_ok(fvcsw_output_write(outputs[0], state));
        assert_ok(fvcsw_output_write(outputs[1], state));
        if (time == 30)
            assert_ok(fvcsw_checkpoint_write(state, "half.h5", FVCSW_FILE_REPLACE));
    }
    assert_ok(fvcsw_output_close(outputs[0]));
    assert_ok(fvcsw_output_close(outputs[1]));
    fvcsw_solver_destroy(solver);
}

static void assert_same_results(const char *first, const char *second) {
    const int a = open_netcdf(first), b = open_netcdf(second);
    int count;
    assert_netcdf(nc_inq_nvars(a, &count));
    assert_true(count > 20);
    for (int id = 0; id < count; id++) {
        char name[NC_MAX_NAME + 1];
        size_t sizes[2];
        assert_netcdf(nc_inq_varname(a, id, name));
        double *x = values_of(a, name, &sizes[0]), *y = values_of(b, name, &sizes[1]);
        check_that(sizes[0] == sizes[1] && memcmp(x, y, sizes[0] * sizeof *x) == 0, "%s differs",
                   name);
        free(x);
        free(y);
    }
    assert_netcdf(nc_close(a));
    assert_netcdf(nc_close(b));
}

static void outputs_do_not_disturb_a_run(void **unused) {
    (void)unused;
    fvcsw_state *loud = beach_state(1), *quiet;
    assert_ok(fvcsw_state_create(loud->mesh, &quiet));
    assert_ok(fvcsw_state_set(quiet, FVCSW_FIELD_LEVEL, 1, &(double){0}));
    run_with_outputs(loud, 40, "a.nc", "a.csv");
    fvcsw_solver *solver = beach_solver(quiet->mesh);
    for (int time = 5; time <= 40; time += 5)
        assert_ok(fvcsw_advance(solver, quiet, time));
    fvc_state_drop_layers(loud, quiet->layer_count); /* the maxima */
    loud->arrival_depth = quiet->arrival_depth;
    assert_same_state(loud, quiet);
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(loud);
    fvcsw_state_destroy(quiet);
}

static void tide_rain_and_a_dry_bank_restart_bit_for_bit(void **unused) {
    (void)unused;
    fvcsw_state *whole = beach_state(1), *stopped = beach_state(1), *restarted;
    run_with_outputs(whole, 60, "whole.nc", "whole.csv");
    run_with_outputs(stopped, 45, "parts.nc", "parts.csv");
    assert_ok(fvcsw_state_create(stopped->mesh, &restarted));
    assert_ok(fvcsw_checkpoint_read(restarted, "half.h5"));
    assert_near(fvcsw_state_time(restarted), 30, 0);
    run_with_outputs(restarted, 60, "parts.nc", "parts.csv");
    assert_same_state(whole, restarted);
    assert_same_file("whole.csv", "parts.csv");
    assert_same_results("whole.nc", "parts.nc");

    double *arrival = field_of(restarted, FVCSW_FIELD_ARRIVAL_TIME);
    int flooded = 0, spared = 0;
    for (int32_t cell = 0; cell < restarted->mesh->cell_count; cell++) {
        flooded += arrival[cell] > 0;
        spared += isnan(arrival[cell]) != 0;
    }
    assert_true(flooded > 20 && spared > 20);
    free(arrival);
    fvcsw_state_destroy(whole);
    fvcsw_state_destroy(stopped);
    fvcsw_state_destroy(restarted);
}

static void a_used_solver_goes_back_to_a_checkpoint(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(2), *first = state_on(state->mesh);
    fvcsw_solver *solver = beach_solver(state->mesh);
    assert_ok(fvcsw_advance(solver, state, 10));
    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    assert_ok(fvcsw_advance(solver, state, 20));
    assert_ok(fvcsw_state_copy(first, state));
    assert_ok(fvcsw_checkpoint_read(state, "a.h5"));
    assert_ok(fvcsw_advance(solver, state, 20));
    assert_same_state(state, first);
    assert_fails(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW), FVCSW_ERROR_FILE, "exists");
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(first);
}

static void any_layer_is_carried_in_the_callers_order(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(0.1), *restored = state_on(state->mesh);
    double *layer;
    assert_true(state->mesh->cell_count > 65536);
    assert_ok(fvc_state_add_layer(restored, "left over", &layer));
    assert_ok(fvc_state_add_layer(state, "tracer:a/b", &layer));
    uint64_t seed = 1;
    for (int32_t cell = 0; cell < state->mesh->cell_count; cell++)
        layer[cell] = random_between(&seed, -1, 1) * (cell % 2 ? 1 : 0x1p-1040);
    set_pattern(state, 3);
    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    assert_ok(fvcsw_checkpoint_read(restored, "a.h5"));
    assert_same_state(state, restored);
    const int file = open_netcdf("a.h5");
    double *depths = values_of(file, "layer_1", NULL);
    assert_text(file, "layer_1", "name", "depth");
    for (int32_t cell = 0; cell < state->mesh->cell_count; cell++)
        assert_near(depths[cell], pattern_depth(3, cell), 0);
    assert_netcdf(nc_close(file));
    free(depths);
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(restored);
}

/* Takes the mesh. */
static void assert_refused(fvcsw_mesh *mesh, const char *path, const char *words) {
    fvcsw_state *state = state_on(mesh), *before = state_on(mesh);
    assert_fails(fvcsw_checkpoint_read(state, path), FVCSW_ERROR_FORMAT, words);
    assert_same_state(state, before);
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(before);
    fvcsw_mesh_destroy(mesh);
}

static fvcsw_mesh *square(const int64_t *cell_nodes, double corner) {
    fvcsw_mesh *mesh;
    assert_ok(fvcsw_mesh_create(4, (double[]){0, 0, 1, 0, corner, 1, 0, 1}, 2, cell_nodes, &mesh));
    return mesh;
}

static void another_mesh_is_refused_with_the_reason(void **unused) {
    (void)unused;
    const int64_t cells[] = {0, 1, 2, 0, 2, 3};
    const char *reason = "another mesh: both have 2 cells, but their corners or their order differ";
    fvcsw_mesh *mesh = square(cells, 1), *turned = square((int64_t[]){2, 1, 0, 3, 0, 2}, 1);
    fvcsw_state *state = state_on(mesh), *same = state_on(turned);
    set_pattern(state, 1);
    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    assert_refused(square(cells, nextafter(1, 2)), "a.h5", reason);
    assert_refused(square((int64_t[]){0, 2, 3, 0, 1, 2}, 1), "a.h5", reason);
    assert_refused(square((int64_t[]){0, 1, 3, 1, 2, 3}, 1), "a.h5", reason);
    assert_refused(beach_mesh(0, 0, 5), "a.h5", "another mesh: it has 2 cells");
    assert_ok(fvcsw_checkpoint_read(same, "a.h5")); /* which corner comes first is no difference */
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(same);
    fvcsw_mesh_destroy(mesh);
    fvcsw_mesh_destroy(turned);
}

static fvcsw_mesh *lined_beach(const char *first, double first_x, const char *second,
                               double second_x) {
    fvcsw_mesh *mesh = beach_mesh(0, 0, 2);
    assert_ok(fvcsw_mesh_trace_line(mesh, first, 2, (double[]){first_x, -1, first_x, 11}));
    assert_ok(fvcsw_mesh_trace_line(mesh, second, 2, (double[]){second_x, -1, second_x, 11}));
    return mesh;
}

static double volume_across(const fvcsw_state *state, const char *line) {
    double volume;
    assert_ok(fvcsw_state_get_flow(state, FVCSW_GROUP_LINE, line, NULL, &volume));
    return volume;
}

static void lines_are_matched_by_name(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = lined_beach("a", 5, "b", 13), *other = lined_beach("b", 13, "new", 5);
    fvcsw_state *state = state_on(mesh), *restored = state_on(other);
    fvcsw_solver *solver = beach_solver(mesh);
    assert_ok(fvcsw_advance(solver, state, 15));
    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    assert_ok(fvcsw_checkpoint_read(restored, "a.h5"));
    assert_true(volume_across(state, "b") > 1);
    assert_near(volume_across(restored, "b"), volume_across(state, "b"), 0);
    assert_near(volume_across(restored, "new"), 0, 0);
    assert_refused(lined_beach("a", 5, "b", 17), "a.h5", "line \"b\" on other edges");
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(restored);
    fvcsw_mesh_destroy(mesh);
    fvcsw_mesh_destroy(other);
}

static void raise_version(const char *path) {
    const hid_t file = H5Fopen(path, H5F_ACC_RDWR, H5P_DEFAULT);
    const hid_t attribute = H5Aopen(file, "fvcsw_format_version", H5P_DEFAULT);
    assert_true(H5Awrite(attribute, H5T_NATIVE_INT, &(int){2}) >= 0);
    assert_true(H5Aclose(attribute) >= 0 && H5Fclose(file) >= 0);
}

static void other_files_and_newer_formats_are_refused(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    write_patterns(open_results(state, 0, "a.nc", FVCSW_FILE_NEW), state, 0, 1);
    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    assert_fails(fvcsw_checkpoint_read(state, "none.h5"), FVCSW_ERROR_FILE, "none.h5");
    assert_refused(beach_mesh(0, 0, 5), "a.nc", "is a results file, not a checkpoint file");
    assert_refused(beach_mesh(0, 0, 5), "a.xmf2", "not a file of fvcsw");
    raise_version("a.h5");
    raise_version("a.nc");
    assert_refused(beach_mesh(0, 0, 5), "a.h5", "has format version 2");
    fvcsw_output *output = open_results(state, 1, "a.nc", FVCSW_FILE_CONTINUE);
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FORMAT, "has format version 2");
    assert_ok(fvcsw_output_close(output));
    fvcsw_state_destroy(state);
}

static herr_t count_report(hid_t stack, void *count) {
    (void)stack;
    ++*(int *)count;
    return 0;
}

static void damage_is_found_and_the_hosts_handler_left_alone(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5), *restored = state_on(state->mesh);
    int reports = 0;
    assert_true(H5Eset_auto2(H5E_DEFAULT, count_report, &reports) >= 0);
    set_pattern(state, 1);
    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    size_t size, at = 0;
    char *bytes = load_file("a.h5", &size);
    for (size_t length = 0; length < size; length += size / 23) {
        save_file("cut.h5", bytes, length);
        assert_fails(fvcsw_checkpoint_read(restored, "cut.h5"), FVCSW_ERROR_FORMAT, "is damaged");
    }
    const double depth = pattern_depth(1, 7);
    while (at + sizeof depth < size && memcmp(bytes + at, (const char *)&depth, sizeof depth) != 0)
        at++;
    bytes[at] ^= 1;
    save_file("flipped.h5", bytes, size);
    assert_refused(beach_mesh(0, 0, 5), "flipped.h5", "is damaged");

    assert_int_equal(reports, 0);
    assert_int_equal(H5Fget_obj_count(H5F_OBJ_ALL, H5F_OBJ_ALL), 0);
    assert_true(H5Fopen("none.h5", H5F_ACC_RDONLY, H5P_DEFAULT) < 0);
    assert_int_equal(reports, 1);
    assert_true(H5Eset_auto2(H5E_DEFAULT, NULL, NULL) >= 0);
    free(bytes);
    fvcsw_state_destroy(state);
    fvcsw_state_destroy(restored);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_in_folder(outputs_do_not_disturb_a_run),
        test_in_folder(tide_rain_and_a_dry_bank_restart_bit_for_bit),
        test_in_folder(a_used_solver_goes_back_to_a_checkpoint),
        test_in_folder(any_layer_is_carried_in_the_callers_order),
        test_in_folder(another_mesh_is_refused_with_the_reason),
        test_in_folder(lines_are_matched_by_name),
        test_in_folder(other_files_and_newer_formats_are_refused),
        test_in_folder(damage_is_found_and_the_hosts_handler_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
