/* Results, tables and checkpoints are those of the whole mesh. */
#include "scene.h"

#include <dirent.h>
#include <netcdf.h>
#include <stdio.h>
#include <unistd.h>

#define assert_netcdf(call) check_that((call) == NC_NOERR, "%s failed", #call)

static fvcsw_mesh *whole, *patched;

static int open_netcdf(const char *path) {
    int file;
    assert_netcdf(nc_open(path, NC_NOWRITE, &file));
    return file;
}

/* Free them. */
static double *values_of(int file, const char *name, size_t *count) {
    int variable, rank, dimensions[2];
    assert_netcdf(nc_inq_varid(file, name, &variable));
    assert_netcdf(nc_inq_var(file, variable, NULL, NULL, &rank, dimensions, NULL));
    *count = 1;
    for (int i = 0; i < rank; i++) {
        size_t length;
        assert_netcdf(nc_inq_dimlen(file, dimensions[i], &length));
        *count *= length;
    }
    double *values = allocate((int64_t)*count, sizeof(double));
    assert_netcdf(nc_get_var_double(file, variable, values));
    return values;
}

/* As the netCDF library reads them. The budget may differ by round-off. */
static void assert_same_results(const char *expected_path, const char *found_path) {
    const int files[] = {open_netcdf(expected_path), open_netcdf(found_path)};
    int variables[2];
    for (int f = 0; f < 2; f++)
        assert_netcdf(nc_inq_nvars(files[f], &variables[f]));
    assert_int_equal(variables[0], variables[1]);
    for (int v = 0; v < variables[0]; v++) {
        char name[NC_MAX_NAME + 1];
        assert_netcdf(nc_inq_varname(files[0], v, name));
        size_t counts[2];
        double *expected = values_of(files[0], name, &counts[0]),
               *found = values_of(files[1], name, &counts[1]);
        assert_int_equal(counts[0], counts[1]);
        const bool is_total = strncmp(name, "budget_", strlen("budget_")) == 0;
        for (size_t i = 0; is_total && i < counts[0]; i++)
            assert_near(found[i], expected[i], 1e-11 + 1e-14 * fabs(expected[i]));
        check_that(is_total || memcmp(expected, found, counts[0] * sizeof(double)) == 0,
                   "%s differs", name);
        free(expected);
        free(found);
    }
    assert_netcdf(nc_close(files[0]));
    assert_netcdf(nc_close(files[1]));
}

static void assert_same_text(const char *expected_path, const char *found_path) {
    char texts[2][8192] = {"", ""};
    for (int f = 0; f < 2; f++) {
        FILE *file = fopen(f ? found_path : expected_path, "r");
        check_that(file, "no table");
        assert_in_range(fread(texts[f], 1, sizeof texts[f] - 1, file), 100, sizeof texts[f] - 2);
        (void)fclose(file);
    }
    assert_string_equal(texts[0], texts[1]);
}

/* Writes the state as it is, and then after each of some pairs of steps. */
static void record(model run, const char *results_path, const char *table_path,
                   fvcsw_file_mode mode, int records) {
    fvcsw_output *outputs[2];
    assert_ok(fvcsw_output_create(run.state, results_path, mode, &outputs[0]));
    assert_ok(fvcsw_output_create_table(run.state, table_path, mode, &outputs[1]));
    assert_ok(fvcsw_output_set_reference_date(outputs[1], "2024-03-01"));
    assert_ok(fvcsw_output_add_gauge(outputs[1], "west", WEST + 5, SOUTH + 5));
    assert_ok(fvcsw_output_add_gauge(outputs[1], "on a node", WEST + LENGTH / 2, SOUTH));
    assert_ok(fvcsw_output_add_flow(outputs[1], FVCSW_GROUP_LINE, "section"));
    assert_ok(fvcsw_output_add_flow(outputs[1], FVCSW_GROUP_BOUNDARY, "south 2"));
    for (int i = 0; i <= records; i++) {
        take_steps(run, i ? 2 : 0);
        assert_ok(fvcsw_output_write(outputs[0], run.state));
        assert_ok(fvcsw_output_write(outputs[1], run.state));
    }
    assert_ok(fvcsw_output_close(outputs[0]));
    assert_ok(fvcsw_output_close(outputs[1]));
}

/* The run starts on one partition, goes on with no MPI, and ends on fewer ranks of another. */
static void a_run_that_changes_its_ranks_writes_the_serial_files(void **unused) {
    (void)unused;
    const model serial = my_rank() == 0 ? busy_model(whole, FVCSW_SCHEME_FVC2) : (model){0};
    if (serial.state)
        record(serial, "serial.nc", "serial.csv", FVCSW_FILE_NEW, 3);

    model run = busy_model(patched, FVCSW_SCHEME_FVC2);
    record(run, "spread.nc", "spread.csv", FVCSW_FILE_NEW, 1);
    assert_ok(fvcsw_checkpoint_write(run.state, "first.h5", FVCSW_FILE_NEW));
    release(run);
    if (my_rank() == 0) {
        run = busy_model(whole, FVCSW_SCHEME_FVC2);
        assert_ok(fvcsw_checkpoint_read(run.state, "first.h5"));
        record(run, "spread.nc", "spread.csv", FVCSW_FILE_CONTINUE, 1);
        assert_ok(fvcsw_checkpoint_write(run.state, "second.h5", FVCSW_FILE_NEW));
        release(run);
    }
    MPI_Comm fewer;
    MPI_Comm_split(MPI_COMM_WORLD, my_rank() <= rank_count() / 2 ? 0 : MPI_UNDEFINED, 0, &fewer);
    if (fewer != MPI_COMM_NULL) {
        fvcsw_mesh *part = part_of(whole, fewer, BY_METIS);
        run = busy_model(part, FVCSW_SCHEME_FVC2);
        assert_ok(fvcsw_checkpoint_read(run.state, "second.h5"));
        record(run, "spread.nc", "spread.csv", FVCSW_FILE_CONTINUE, 1);
        assert_same_state(fewer, serial, run);
        release(run);
        fvcsw_mesh_destroy(part);
        MPI_Comm_free(&fewer);
    }
    if (my_rank() == 0) {
        assert_same_results("serial.nc", "spread.nc");
        assert_same_text("serial.csv", "spread.csv");
    }
    release(serial);
}

static double hills(double x, double y) {
    return sin(x / 5) * cos(y / 3);
}

static model write_hills(const fvcsw_mesh *mesh, const char *path) {
    const model run = still_model(mesh, FVCSW_SCHEME_FVC2, false);
    double *bed = on_cells(mesh, hills);
    assert_ok(fvcsw_state_set(run.state, FVCSW_FIELD_BED, fvcsw_mesh_cell_count(mesh), bed));
    free(bed);
    fvcsw_output *output;
    assert_ok(fvcsw_output_create(run.state, path, FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_write(output, run.state));
    assert_ok(fvcsw_output_close(output));
    return run;
}

/* Over 65,536 nodes, and with a bed that must be averaged to them. */
static void files_of_several_blocks_are_the_same(void **unused) {
    (void)unused;
    fvcsw_mesh *large = NULL;
    if (my_rank() == 0)
        assert_ok(
            fvcsw_mesh_create_rectangle(WEST, SOUTH, WEST + LENGTH, SOUTH + WIDTH, 0.21, &large));
    fvcsw_mesh *part = part_of(large, MPI_COMM_WORLD, BY_METIS);
    const model spread = write_hills(part, "large_spread.nc");
    model serial = {0};
    if (my_rank() == 0) {
        assert_true(fvcsw_mesh_node_count(large) > 65536);
        serial = write_hills(large, "large_serial.nc");
        assert_same_results("large_serial.nc", "large_spread.nc");
    }
    assert_ok(fvcsw_checkpoint_write(spread.state, "large.h5", FVCSW_FILE_NEW));
    assert_ok(fvcsw_state_set(spread.state, FVCSW_FIELD_DEPTH, 1, &(double){1}));
    assert_ok(fvcsw_checkpoint_read(spread.state, "large.h5"));
    assert_same_state(MPI_COMM_WORLD, serial, spread);
    release(serial);
    release(spread);
    fvcsw_mesh_destroy(large);
    fvcsw_mesh_destroy(part);
}

static void the_writer_s_failures_reach_all(void **unused) {
    (void)unused;
    const model run = still_model(patched, FVCSW_SCHEME_FVC2, false);
    fvcsw_output *output;
    assert_all_fail(fvcsw_output_create(run.state, "nowhere/flood.nc", FVCSW_FILE_NEW, &output),
                    FVCSW_ERROR_FILE, "nowhere");
    assert_null(output);
    assert_all_fail(fvcsw_checkpoint_read(run.state, "none.h5"), FVCSW_ERROR_FILE, "none.h5");
    assert_ok(fvcsw_output_create(run.state, "lost.nc", FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_write(output, run.state));
    assert_all_fail(fvcsw_checkpoint_read(run.state, "lost.nc"), FVCSW_ERROR_FORMAT,
                    "not a checkpoint");
    assert_all_fail(fvcsw_output_set_fields(output, 0, NULL), FVCSW_ERROR_ARGUMENT, "has begun");
    if (my_rank() == 0)
        assert_int_equal(unlink("lost.nc"), 0);
    take_steps(run, 1);
    assert_all_fail(fvcsw_output_write(output, run.state), FVCSW_ERROR_FILE, "deleted");
    assert_ok(fvcsw_output_close(output));

    assert_ok(fvcsw_output_create_table(run.state, "gauges.csv", FVCSW_FILE_NEW, &output));
    assert_all_fail(fvcsw_output_add_gauge(output, "far", 0, 0), FVCSW_ERROR_ARGUMENT, "outside");
    assert_ok(fvcsw_output_close(output));
    release(run);
}

static void remove_folder(const char *path) {
    DIR *folder = opendir(".");
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        (void)unlink(entry->d_name);
    if (folder)
        (void)closedir(folder);
    if (chdir("..") == 0)
        (void)rmdir(path);
}

/* Only rank 0 enters the folder, so a file that another rank touched would be missed. */
int run_file_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_that_changes_its_ranks_writes_the_serial_files),
        cmocka_unit_test(the_writer_s_failures_reach_all),
        cmocka_unit_test(files_of_several_blocks_are_the_same),
    };
    char folder[] = "mpi-files-XXXXXX";
    if (my_rank() == 0)
        check_that(mkdtemp(folder) && chdir(folder) == 0, "cannot make a folder");
    whole = estuary();
    patched = part_of(whole, MPI_COMM_WORLD, IN_PATCHES);
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    fvcsw_mesh_destroy(whole);
    fvcsw_mesh_destroy(patched);
    if (my_rank() == 0)
        remove_folder(folder);
    return failures;
}
