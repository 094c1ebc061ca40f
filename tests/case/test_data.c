/* Files from other writers, against the figures that other programs found in them. */
#include "folder.h"

#include <unistd.h>

static const char *data_dir;

static int enter_with_data(void **state) {
    return enter_folder(state) || symlink(data_dir, "data");
}

/* The number after some words, in the line of a report that starts with a label. */
static double reported(const char *log, const char *label, const char *words) {
    const char *line = strstr(log, label), *place = line ? strstr(line, words) : NULL;
    check_that(place, "no '%s' after '%s' in: %s", words, label, log);
    return strtod(place + strlen(words), NULL);
}

enum { NODES, TRIANGLES, QUADS, AREA, Z_MIN, Z_MAX, POLYGONS, X_MIN = 9, X_MAX, Y_MIN, Y_MAX, ALL };

static void check_ugrid_file(const char *row) {
    char name[100], command[200];
    double expected[ALL];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(row, ","), row);
    for (int i = 0; i < ALL; i++) {
        row += strcspn(row, ",") + 1;
        expected[i] = *row == ',' ? NAN : strtod(row, NULL);
    }
    snprintf(command, sizeof command, "info data/mesh_files/%s", name);
    const char *log = expect_program(command, 0, "thinnest");
    const bool split = strstr(log, "triangles from");
    assert_near(reported(log, "mesh", split ? "from" : "mesh"),
                expected[TRIANGLES] + expected[QUADS] + expected[POLYGONS], 0);
    assert_near(reported(log, "mesh", ","), expected[NODES], 0);
    assert_near(reported(log, "area", "area"), expected[AREA], 1e-10 * expected[AREA]);
    const double extent[] = {reported(log, "extent", " x "), reported(log, "extent", " to "),
                             reported(log, "extent", " y "), reported(log, ", y ", " to ")};
    for (int i = 0; i < 4; i++)
        assert_near(extent[i], expected[X_MIN + i], 1e-10 * fabs(expected[X_MIN + i]));
    if (isnan(expected[Z_MIN])) {
        assert_holds(log, "none, or one with gaps");
        return;
    }
    if (strstr(log, "with gaps")) {
        assert_refused(build_case("mesh: data/mesh_files/%s", name), "is missing at 2036 nodes");
        log = fvcsw_last_error();
    }
    const char *label = strstr(log, "runs from") ? "runs from" : "\nbed";
    assert_near(reported(log, label, label), expected[Z_MIN], 1e-5);
    assert_near(reported(log, label, " to "), expected[Z_MAX], 1e-5);
}

static void ugrid_files_give_their_expected_values(void **state) {
    (void)state;
    char *table = scratch(1 << 18, 1);
    snprintf(table, 1 << 18, "%s", read_file("data/mesh_files/expected.csv"));
    int count = 0;
    for (const char *row = table; (row = strstr(row, "\nugrid/")); count++)
        check_ugrid_file(++row);
    assert_int_equal(count, 5);
}

/* A square degree at latitude L covers about 12,364 cos(L) km2. */
static void meshes_in_degrees_are_projected_or_refused(void **state) {
    (void)state;
    assert_ok(build_case("mesh: {file: data/mesh_files/ugrid/adcirc.nc, bed_variable: bathymetry}\n"
                         "initial: {depth: 1}"));
    assert_holds(fvcsw_case_note(the_case(), 0), "EPSG:32723");
    assert_near(budget(FVCSW_BUDGET_VOLUME) / (0.21230319729 * 12364e6 * cos(23.1 * M_PI / 180)), 1,
                0.01);
    assert_at_most(field_of(FVCSW_FIELD_BED)[0], 0);
    const char *path = "data/mesh_files/adcirc/shinnecock.14";
    assert_refused(build_case("mesh: %s", path), "could be longitude and latitude");
    assert_ok(build_case("mesh: {file: %s, crs: EPSG:4326}\n"
                         "boundaries: {name: open_1, type: level, level: 0}",
                         path));
    assert_holds(fvcsw_case_note(the_case(), 0), "EPSG:32618");
}

/* The mean of the terrain is 28.15926 m, by GDAL, without 73 missing pixels. They are filled with
 * at most 51.97 m, which can raise it by 0.013 m. */
static void real_rasters_are_read(void **state) {
    (void)state;
    const char *path = "data/mesh_files/raster/merewether.tif";
    assert_refused(build_case("mesh: {size: 8}\nbed: %s", path), "has no data under");
    assert_ok(build_case("mesh: {size: 8}\nbed: {raster: %s, fill: nearest}\ninitial: {level: 100}",
                         path));
    assert_near(100 - budget(FVCSW_BUDGET_VOLUME) / (321 * 416 * pow(0.99993681, 2)), 28.15926,
                0.013);
    assert_refused(build_case("mesh: {size: 100}\nbed: data/mesh_files/raster/near_nodata.asc"),
                   "has no data under");
    assert_refused(build_case("mesh: {size: 100}\nbed: data/mesh_files/raster/muncie_channel.tif"),
                   "muncie_channel.tif");
}

static void the_bundled_cases_find_their_data(void **state) {
    (void)state;
    link_bundled_cases();
    const char *log = expect_program("check cases/malpasset.yaml --data-dir data/malpasset", 0,
                                     "26000 triangles");
    assert_near(reported(log, "\nwater", "water"), 48.945e6 + 47.533e6, 1e3);
    log = expect_program("check cases/monai.yaml --data-dir data/monai", 0, "ready to run");
    assert_near(reported(log, "mesh", "mesh"), 23000, 500);
    log = expect_program("run cases/merewether.yaml --data-dir data/merewether -o m.nc "
                         "--set mesh.size=6 --set output.maps.pixel_size=6 --end-time 20",
                         0, "finished");
    assert_near(reported(log, "\nwater now", "now"), 19.7 * 20, 1e-5);
}

#define data_test(test) cmocka_unit_test_setup_teardown(test, enter_with_data, leave_folder)

int main(int count, char **arguments) {
    if (count < 2 || !*arguments[1]) {
        puts("skipped: the meson option data_dir is not set");
        return 77;
    }
    data_dir = arguments[1];
    const struct CMUnitTest tests[] = {
        data_test(ugrid_files_give_their_expected_values),
        data_test(meshes_in_degrees_are_projected_or_refused),
        data_test(real_rasters_are_read),
        data_test(the_bundled_cases_find_their_data),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
