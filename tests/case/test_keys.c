/* Faults in a case file name the file, the line and the way out. */
#include "folder.h"

#include <locale.h>
#include <sys/stat.h>

#define FLAT "mesh: {extent: [0, 0, 10, 4], size: 1}\nbed: 0\n"

static void unknown_keys_get_the_nearest(void **state) {
    (void)state;
    assert_refused(
        build_case(FLAT "friction:\n  maning: 0.03"),
        "case.yaml:5: friction.maning: there is no key 'maning'; did you mean 'manning'?");
    assert_refused(build_case(FLAT "boundary: []"), "did you mean 'boundaries'?");
    assert_refused(build_case(FLAT "output: {fields: [depth, sped]}"), "did you mean 'speed'?");
    assert_refused(build_case(FLAT "output: {gauges: {flie: a.csv}}"), "did you mean 'file'?");
}

static void bad_values_say_what_is_expected(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"solver:\n  cfl: 0,5", "case.yaml:5: solver.cfl: '0,5' is not valid (write a decimal"},
        {"solver: {cfl: 3}", "case.yaml:4: solver.cfl: "},
        {"solver: {cfl: .nan}", "expected: a number"},
        {"solver: {threads: 1.5}", "expected: a whole number"},
        {"solver:", "the value is missing"},
        {"output: {interval: 5 weeks}", "a time such as"},
        {"output: {interval: 0}", "out of range"},
        {"output: {file: a.txt}", "must end in .nc"},
        {"output: {maxima: no, maps: {fields: max_depth}}", "turned off"},
        {"output: {gauges: {at: [11, 2]}}", "(11, 2) is not on the mesh"},
        {"output: {gauges: [{name: a, at: [1, 2]}, {name: a, at: [2, 2]}]}", "two gauges"},
        {"friction: {manning: 30}", "must be from 0 to 10"},
        {"initial: {level: 1, depth: 1}", "cannot go with 'level'"},
        {"initial: {level: {value: 1, fill: 0}}", "no meaning without 'raster'"},
        {"bed: 1", "case.yaml:3: bed: this key is given again on line 4"},
        {"time: {start: 20, end: 10}", "end before it starts"},
        {"time: {end: 2024-01-01}", "'time.start' must be a date"},
        {"boundaries: {name: a, side: west, type: level}", "needs one of: level, depth"},
        {"boundaries: {name: a, side: west, type: wall, level: 1}", "does not take this"},
        {"boundaries: {name: a, side: west}", "the key 'type' is missing"},
        {"solver:\n\tcfl: 1", "case.yaml:5: this is not valid YAML"},
        {"rain: {rate: &a 1}\nsolver: {cfl: *a}", "no aliases"},
        {"---\nbed: 1", "second document"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_int_not_equal(build_case(FLAT "%s", cases[i][0]), FVCSW_OK);
        assert_holds(fvcsw_last_error(), cases[i][1]);
    }
}

static void one_reading_finds_every_problem(void **state) {
    (void)state;
    assert_refused(build_case("mesh: {extent: [0, 0, 10, 4], size: 1}\n"
                              "bed: lost.tif\n"
                              "solver: {clf: 1}\n"
                              "friction: {manning: -1}\n"
                              "boundaries:\n"
                              "- {name: a, line: [[5, 2], [5, 3]], type: level, level: lost.csv}\n"
                              "- {name: b, side: east, type: level, level: [[0, 1], [5, 1]]}"),
                   "case.yaml:4: solver.clf");
    static const char *const others[] = {":3: bed: cannot open lost.tif", ":5: friction.manning",
                                         ":7: boundaries.line", ":7: boundaries.level",
                                         ":8: boundaries.level: the series ends at 5 s"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        assert_holds(fvcsw_last_error(), others[i]);
}

static void the_format_has_a_version(void **state) {
    (void)state;
    fvcsw_case *flood;
    write_file("a.yaml", "version: 2\nnew_key: 1\n");
    assert_refused(fvcsw_case_read("a.yaml", &flood), "reads version 1");
    write_file("a.yaml", FLAT "time: {end: 1}\n");
    assert_ok(fvcsw_case_read("a.yaml", &flood));
    assert_refused(fvcsw_case_build(flood), "the key 'version' is missing");
    fvcsw_case_destroy(flood);
}

static void a_failed_build_can_be_mended(void **state) {
    (void)state;
    assert_refused(build_case(FLAT "initial: {depth: [1, -2]}"), "the depth is -2");
    fvcsw_case *flood = the_case();
    assert_null(fvcsw_case_mesh(flood));
    assert_fails(fvcsw_case_advance(flood, 1), FVCSW_ERROR_ARGUMENT, "has not been built");
    assert_refused(fvcsw_case_set(flood, "initial.depth.3", "1"), "no part '3'");
    assert_ok(fvcsw_case_set(flood, "initial.depth.2", "{value: 2, combine: add}"));
    assert_ok(fvcsw_case_set(flood, "output.maps.pixel_size", "1"));
    assert_ok(fvcsw_case_set(flood, "time", "{start: 2024-02-28 23:00, end: 2024-03-01}"));
    assert_ok(fvcsw_case_build(flood));
    assert_near(budget(FVCSW_BUDGET_VOLUME), 120, 1e-11);
    assert_near(fvcsw_case_end_time(flood), 25 * 3600, 0);
    assert_fails(fvcsw_case_set(flood, "bed", "1"), FVCSW_ERROR_ARGUMENT, "built already");
    assert_false(exists("case.nc"));
}

static void paths_are_relative_to_the_case(void **state) {
    (void)state;
    assert_int_equal(mkdir("study", 0700) || mkdir("study/in", 0700), 0);
    write_file("study/in/q.csv", "0,1\n10,1\n");
    write_file("study/a.yaml", "version: 1\ntime: {end: 10}\n" FLAT
                               "boundaries: {name: a, side: west, type: depth}\n");
    fvcsw_case *flood;
    assert_ok(fvcsw_case_read("study/a.yaml", &flood));
    assert_ok(fvcsw_case_set(flood, "boundaries.type", "discharge"));
    assert_ok(fvcsw_case_set(flood, "boundaries.discharge", "in\\q.csv"));
    assert_ok(fvcsw_case_build(flood));
    assert_string_equal(fvcsw_case_output_file(flood, 0), "study/a.nc");
    fvcsw_case_destroy(flood);
    const char *text = FLAT "boundaries: {name: a, side: west, type: discharge, discharge: q.csv}";
    assert_ok(build_case("data_dir: study/in\n%s", text));
    assert_fails(build_case("data_dir: out\n%s", text), FVCSW_ERROR_FILE, "--data-dir");
}

static void an_input_is_never_an_output(void **state) {
    (void)state;
    write_file("case_gauges.csv", "name,x,y\na,1,1\n");
    assert_refused(build_case(FLAT "output: {gauges: case_gauges.csv}"), "is an input");
}

static void the_locale_of_the_host_does_not_matter(void **state) {
    (void)state;
    if (!setlocale(LC_ALL, "de_DE.UTF-8") && !setlocale(LC_ALL, "fr_FR.UTF-8"))
        skip();
    const fvcsw_status status = build_case(FLAT "initial: {depth: 0.5}");
    const char mark = *localeconv()->decimal_point;
    setlocale(LC_ALL, "C");
    assert_ok(status);
    assert_int_equal(mark, ',');
    assert_near(budget(FVCSW_BUDGET_VOLUME), 20, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(unknown_keys_get_the_nearest),
        folder_test(bad_values_say_what_is_expected),
        folder_test(one_reading_finds_every_problem),
        folder_test(the_format_has_a_version),
        folder_test(a_failed_build_can_be_mended),
        folder_test(paths_are_relative_to_the_case),
        folder_test(an_input_is_never_an_output),
        folder_test(the_locale_of_the_host_does_not_matter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
