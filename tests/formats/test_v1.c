/* The files of format version 1 keep opening, whole. state.txt lists the state that they were
 * written from. It runs in a copy of the folder v1. */
#include "sample.h"

#include <netcdf.h>

#ifdef WITH_CASE
#include <fvcsw/case.h>
#endif

static fvcsw_mesh *mesh;
static fvcsw_state *state;

static int restart(void **unused) {
    (void)unused;
    mesh = sample_mesh();
    state = sample_state(mesh);
    assert_ok(fvcsw_checkpoint_read(state, "checkpoint.h5"));
    return 0;
}

static int release(void **unused) {
    (void)unused;
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    return 0;
}

/* Some values are worked out from those that are stored, so round-off may differ. */
static void check_value(const char *name, double value, double expected) {
    check_that(isnan(expected) ? isnan(value)
                               : fabs(value - expected) <= 1e-13 * (1 + fabs(expected)),
               "%s has %.17g for %.17g", name, value, expected);
}

static void compare_with_list(FILE *list, const char *name, int count, const double *values) {
    char word[64];
    assert_int_equal(fscanf(list, "%63s", word), 1);
    assert_string_equal(word, name);
    for (int i = 0; i < count; i++) {
        assert_int_equal(fscanf(list, "%63s", word), 1);
        check_value(name, values[i], strtod(word, NULL));
    }
}

static void the_checkpoint_gives_all_of_the_state(void **unused) {
    (void)unused;
    FILE *list = fopen("state.txt", "r");
    check_that(list, "cannot open state.txt");
    sample_visit(state, compare_with_list, list);
    fclose(list);
}

enum { MOST_VALUES = (SAMPLE_RECORDS + 1) * SAMPLE_CELLS };

/* Reads all of a variable through netCDF, and gives the number of its values. */
static size_t read_results(const char *name, double values[MOST_VALUES]) {
    int file, variable, rank, dimensions[NC_MAX_VAR_DIMS];
    check_that(!nc_open("results.nc", NC_NOWRITE, &file) && !nc_inq_varid(file, name, &variable) &&
                   !nc_inq_var(file, variable, NULL, NULL, &rank, dimensions, NULL),
               "cannot find %s in results.nc", name);
    size_t count = 1, length = 0;
    for (int i = 0; i < rank; i++, count *= length)
        assert_int_equal(nc_inq_dimlen(file, dimensions[i], &length), NC_NOERR);
    check_that(count <= MOST_VALUES && !nc_get_var_double(file, variable, values) &&
                   !nc_close(file),
               "cannot read %s", name);
    return count;
}

/* The state is that of the last record. */
static void compare_with_results(FILE *unused, const char *name, int count, const double *values) {
    (void)unused;
    if (name[0] == '(')
        return;
    double all[MOST_VALUES];
    const size_t stored = read_results(name, all);
    assert_true(stored >= (size_t)count);
    for (int i = 0; i < count; i++)
        check_value(name, all[stored - count + i], values[i]);
}

/* Rain on the restarted state changes every kind of value. */
static void go_on(fvcsw_output *output) {
    fvcsw_solver *solver;
    assert_ok(fvcsw_solver_create(mesh, FVCSW_SCHEME_FVC2, &solver));
    assert_ok(fvcsw_solver_set_rain(solver, 1, (double[]){1e-4}));
    assert_ok(fvcsw_advance(solver, state, 45));
    fvcsw_solver_destroy(solver);
    assert_ok(fvcsw_output_write(output, state));
    assert_null(fvcsw_output_backup(output));
    assert_ok(fvcsw_output_close(output));
}

static void the_results_hold_the_state_and_can_be_continued(void **unused) {
    (void)unused;
    double before[MOST_VALUES], after[MOST_VALUES];
    sample_visit(state, compare_with_results, NULL);
    const size_t count = read_results("depth", before);
    go_on(sample_results(state, FVCSW_FILE_CONTINUE));
    assert_int_equal(read_results("depth", after), count + SAMPLE_CELLS);
    assert_memory_equal(before, after, count * sizeof *after);
    sample_visit(state, compare_with_results, NULL);
}

enum { TABLE_SIZE = 8192 };

static size_t read_table(char text[TABLE_SIZE]) {
    FILE *file = fopen("table.csv", "r");
    check_that(file, "cannot open table.csv");
    const size_t length = fread(text, 1, TABLE_SIZE, file);
    fclose(file);
    return length;
}

static void the_table_can_be_continued(void **unused) {
    (void)unused;
    char before[TABLE_SIZE], after[TABLE_SIZE];
    const size_t length = read_table(before);
    go_on(sample_table(state, FVCSW_FILE_CONTINUE));
    assert_true(read_table(after) > length);
    assert_memory_equal(before, after, length);
    assert_memory_equal(after + length, "45,2024-03-01 06:00:45,", 23);
}

#ifdef WITH_CASE
static double budget(fvcsw_case *flood, fvcsw_budget term) {
    double volume;
    assert_ok(fvcsw_state_get_budget(fvcsw_case_state(flood), term, &volume));
    return volume;
}

/* The mesh covers 800 m2 and stays wet, so each figure follows from the case's keys and units. */
static void the_case_keeps_its_meaning(void **unused) {
    (void)unused;
    fvcsw_case *flood;
    assert_ok(fvcsw_case_read("case.yaml", &flood));
    assert_ok(fvcsw_case_build(flood));
    assert_true(fvcsw_case_end_time(flood) == 60);
    assert_ok(fvcsw_case_open_outputs(flood, FVCSW_FILE_NEW));
    const double volume = budget(flood, FVCSW_BUDGET_VOLUME);
    assert_ok(fvcsw_case_advance(flood, 60));
    assert_ok(fvcsw_case_close_outputs(flood));

    assert_near(budget(flood, FVCSW_BUDGET_INFLOW), 30, 1e-10);
    assert_near(budget(flood, FVCSW_BUDGET_RAIN), 800 * 30 * (1e-5 + 2e-5), 1e-12);
    assert_near(budget(flood, FVCSW_BUDGET_EVAPORATION), 800 * 60 * 1e-7, 1e-10);
    assert_near(budget(flood, FVCSW_BUDGET_INFILTRATION), 800 * 60 * 1e-6, 1e-10);
    double passed, salt, dye;
    assert_ok(fvcsw_solver_get_structure_flow(fvcsw_case_solver(flood), "spring", NULL, &passed));
    assert_near(passed, 15, 1e-10);
    assert_ok(fvcsw_solver_get_structure_flow(fvcsw_case_solver(flood), "lift", NULL, &passed));
    assert_near(passed, 6, 1e-10);
    /* Infiltration takes a little of each tracer. */
    assert_ok(fvcsw_state_get_tracer_mass(fvcsw_case_state(flood), "salt", &salt));
    assert_ok(fvcsw_state_get_tracer_mass(fvcsw_case_state(flood), "dye", &dye));
    assert_near(salt / (3 * volume), 0.5, 1e-4);
    assert_near(dye, 2 * 30, 1e-2);

    const char *const files[] = {"flood.nc",           "flood.xmf2",       "flood_checkpoint.h5",
                                 "flood_budget.csv",   "flood_gauges.csv", "flood_flows.csv",
                                 "flood_max_depth.tif"};
    for (size_t i = 0; i < sizeof files / sizeof *files; i++)
        check_that(remove(files[i]) == 0, "the case did not write %s", files[i]);
    fvcsw_case_destroy(flood);
}
#endif

#define restarted_test(test) cmocka_unit_test_setup_teardown(test, restart, release)

int main(void) {
    const struct CMUnitTest tests[] = {
        restarted_test(the_checkpoint_gives_all_of_the_state),
        restarted_test(the_results_hold_the_state_and_can_be_continued),
        restarted_test(the_table_can_be_continued),
#ifdef WITH_CASE
        cmocka_unit_test(the_case_keeps_its_meaning),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
