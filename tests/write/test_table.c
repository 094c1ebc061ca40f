/* Gauges, flows and the budget as CSV. */
#include "scene.h"
#include "state/state.h"

#include <stdio.h>
#include <unistd.h>

static void assert_content(const char *path, const char *expected) {
    char *text = load_file(path, NULL);
    assert_string_equal(text, expected);
    free(text);
}

static void gauges_have_titles_dates_and_exact_values(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_output *output;
    assert_ok(fvcsw_mesh_create(4, (double[]){0, 0, 1, 0, 1, 1, 0, 1}, 2,
                                (int64_t[]){0, 1, 2, 0, 2, 3}, &mesh));
    assert_ok(fvcsw_state_create(mesh, &state));
    assert_ok(fvcsw_state_track_maxima(state, 0.05));
    assert_ok(fvcsw_output_create_table(state, "a.csv", FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_set_reference_date(output, "2024-02-28 23:59"));
    assert_ok(fvcsw_output_set_fields(
        output, 2, (fvcsw_field[]){FVCSW_FIELD_DEPTH, FVCSW_FIELD_ARRIVAL_TIME}));
    assert_ok(fvcsw_output_add_gauge(output, "mill", 0.9, 0.1));
    assert_ok(fvcsw_output_add_gauge(output, "pier, \"old\"", 0.1, 0.9));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 2, (double[]){0.1, 0}));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_state_set_time(state, 61.25));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 2, (double[]){0, 1.0 / 3}));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_close(output));
    assert_content("a.csv",
                   "time (s),date,mill depth (m),mill arrival_time (s),"
                   "\"pier, \"\"old\"\" depth (m)\",\"pier, \"\"old\"\" arrival_time (s)\"\n"
                   "0,2024-02-28 23:59:00,0.1,0,0,\n"
                   "61.25,2024-02-29 00:00:01,0,,0.3333333333333333,61.25\n");
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
}

static void flows_and_the_budget_agree_with_the_state(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(2);
    fvcsw_solver *solver = beach_solver(state->mesh);
    fvcsw_output *output;
    assert_ok(fvcsw_output_create_table(state, "a.csv", FVCSW_FILE_NEW, &output));
    assert_ok(fvcsw_output_add_flow(output, FVCSW_GROUP_BOUNDARY, "left"));
    assert_ok(fvcsw_output_add_flow(output, FVCSW_GROUP_LINE, "section"));
    assert_ok(fvcsw_output_add_budget(output));
    assert_ok(fvcsw_advance(solver, state, 10));
    assert_ok(fvcsw_output_write(output, state));
    assert_ok(fvcsw_output_close(output));

    double expected[5 + FVC_BUDGET_TERMS] = {10};
    assert_ok(
        fvcsw_state_get_flow(state, FVCSW_GROUP_BOUNDARY, "left", &expected[1], &expected[2]));
    assert_ok(fvcsw_state_get_flow(state, FVCSW_GROUP_LINE, "section", &expected[3], &expected[4]));
    for (int term = 0; term < FVC_BUDGET_TERMS; term++)
        assert_ok(fvcsw_state_get_budget(state, (fvcsw_budget)term, &expected[5 + term]));
    assert_true(expected[2] > expected[4] && expected[4] > 1);
    char *text = load_file("a.csv", NULL), *next = strchr(text, '\n');
    assert_ptr_equal(text,
                     strstr(text, "time (s),left discharge (m3/s),left volume (m3),section "
                                  "discharge (m3/s),section volume (m3),budget volume (m3),"));
    for (int column = 0; column < 5 + FVC_BUDGET_TERMS; column++)
        assert_near(strtod(next + 1, &next), expected[column], 0);
    assert_string_equal(next, "\n");
    free(text);
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
}

static void continuing_keeps_what_it_takes_out(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    write_patterns(open_table(state, 0, "whole.csv", FVCSW_FILE_NEW), state, 0, 6);
    write_patterns(open_table(state, 0, "a.csv", FVCSW_FILE_CONTINUE), state, 0, 2);
    write_patterns(open_table(state, 2, "a.csv", FVCSW_FILE_CONTINUE), state, 2, 4);
    write_patterns(open_table(state, 4.5, "a.csv", FVCSW_FILE_CONTINUE), state, 5, 9);
    assert_int_equal(count_files(), 2);
    copy_file("a.csv", "before");
    write_patterns(open_table(state, 3, "a.csv", FVCSW_FILE_CONTINUE), state, 3, 6);
    assert_same_file("a.csv", "whole.csv");
    assert_same_file("a.backup1.csv", "before");

    size_t size;
    free(load_file("a.csv", &size));
    assert_int_equal(truncate("a.csv", (off_t)size - 7), 0);
    write_patterns(open_table(state, 6, "a.csv", FVCSW_FILE_CONTINUE), state, 6, 6);
    assert_same_file("a.csv", "whole.csv");

    fvcsw_output *output = open_table(state, 3, "a.csv", FVCSW_FILE_CONTINUE);
    assert_ok(fvcsw_output_add_budget(output));
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FORMAT, "its columns are not");
    assert_ok(fvcsw_output_close(output));
    assert_same_file("a.csv", "whole.csv");

    FILE *stream = fopen("a.csv", "a");
    check_that(stream && fputs("a note\n", stream) >= 0 && fclose(stream) == 0, "cannot append");
    output = open_table(state, 7, "a.csv", FVCSW_FILE_CONTINUE);
    assert_fails(fvcsw_output_write(output, state), FVCSW_ERROR_FORMAT, "line 9 does not start");
    assert_ok(fvcsw_output_close(output));
    fvcsw_state_destroy(state);
}

static void bad_options_are_refused(void **unused) {
    (void)unused;
    static const char *const dates[] = {"",
                                        "2023-02-29",
                                        "2024-13-01",
                                        "1/3/2024",
                                        "2024-03-01 24:00",
                                        "2024-03-01 06",
                                        "2024-3-1",
                                        "2024-03-01 06:00:61",
                                        "2024-03-01T06:00:00+02:00",
                                        "2024-03-01 06:00:00.5"};
    fvcsw_state *state = beach_state(5);
    fvcsw_output *output = open_table(state, 0, "a.csv", FVCSW_FILE_NEW), *second;
    for (size_t i = 0; i < sizeof dates / sizeof *dates; i++)
        assert_fails(fvcsw_output_set_reference_date(output, dates[i]), FVCSW_ERROR_ARGUMENT,
                     "is not a date");
    assert_fails(fvcsw_output_add_gauge(output, "sea", -3, 4), FVCSW_ERROR_ARGUMENT,
                 "\"sea\" at (-3, 4) is outside");
    assert_fails(fvcsw_output_add_gauge(output, "sea", NAN, 4), FVCSW_ERROR_ARGUMENT, "\"sea\"");
    assert_fails(fvcsw_output_add_gauge(output, "pier", 1, 1), FVCSW_ERROR_ARGUMENT, "already has");
    assert_fails(fvcsw_output_add_flow(output, FVCSW_GROUP_LINE, "weir"), FVCSW_ERROR_ARGUMENT,
                 "section");
    assert_ok(fvcsw_output_write(output, state));
    assert_fails(fvcsw_output_add_budget(output), FVCSW_ERROR_ARGUMENT, "has begun");
    assert_fails(fvcsw_output_create_table(state, "a.csv", FVCSW_FILE_NEW, &second),
                 FVCSW_ERROR_FILE, "already exists");
    assert_ok(fvcsw_output_close(output));
    assert_ok(fvcsw_output_close(NULL));
    fvcsw_state_destroy(state);
}

#ifdef WITHOUT_HDF5
static void the_calls_that_need_hdf5_say_so(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    fvcsw_output *output;
    assert_fails(fvcsw_output_create(state, "a.nc", FVCSW_FILE_NEW, &output),
                 FVCSW_ERROR_UNSUPPORTED, "HDF5");
    assert_fails(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW), FVCSW_ERROR_UNSUPPORTED,
                 "HDF5");
    assert_fails(fvcsw_checkpoint_read(state, "a.h5"), FVCSW_ERROR_UNSUPPORTED, "HDF5");
    fvcsw_state_destroy(state);
}
#endif

int main(void) {
    const struct CMUnitTest tests[] = {
        test_in_folder(gauges_have_titles_dates_and_exact_values),
        test_in_folder(flows_and_the_budget_agree_with_the_state),
        test_in_folder(continuing_keeps_what_it_takes_out),
        test_in_folder(bad_options_are_refused),
#ifdef WITHOUT_HDF5
        test_in_folder(the_calls_that_need_hdf5_say_so),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
