/* The fvcsw program, from its command line to its files. */
#include "folder.h"

#include <gdal.h>
#include <netcdf.h>
#include <ogr_srs_api.h>
#include <signal.h>
#include <unistd.h>

/* A tide and rain on a beach that is dry at its east end. */
#define SHORE                                                                                      \
    "time: {start: 2024-03-01 06:00, end: 40}\ncrs: EPSG:32631\nmesh: {size: 2}\nbed: z.asc\n"     \
    "initial: {level: 0}\nfriction: {manning: 0.03}\nrain: {rate: 50}\nsolver: {threads: 1}\n"     \
    "boundaries: {name: sea, side: west, type: level,"                                             \
    " level: {harmonics: {amplitude: 0.3, period: 30, phase: 90}}}\n"
#define ALL_OUTPUTS                                                                                \
    "output:\n  interval: 10\n  table_interval: 2.5\n  checkpoint_interval: 20\n"                  \
    "  fields: [bed, depth, level, discharge_x, discharge_y, velocity_x, velocity_y, speed]\n"     \
    "  gauges: {name: pier, at: [440011, 5420009]}\n"                                              \
    "  sections: {name: bar, line: [[440010, 5419990], [440010, 5420030]]}\n"                      \
    "  maps: {fields: [max_depth, arrival_time, bed], pixel_size: 0.5}\n"

static double beach(double x, double y) {
    return -1 + 0.045 * (x - 440000) + 0.1 * sin(y / 2);
}

static int enter_shore(void **state) {
    const int failed = enter_folder(state);
    write_grid("z.asc", 40, 20, 440000, 5420000, 1, beach);
    write_file("shore.yaml", "version: 1\n" SHORE ALL_OUTPUTS);
    return failed;
}

typedef struct {
    size_t count;
    double *values;
} variable;

static variable read_variable(const char *path, const char *name) {
    int file, id, rank, dimensions[NC_MAX_VAR_DIMS];
    check_that(!nc_open(path, NC_NOWRITE, &file) && !nc_inq_varid(file, name, &id) &&
                   !nc_inq_var(file, id, NULL, NULL, &rank, dimensions, NULL),
               "%s has no %s", path, name);
    variable v = {1, NULL};
    for (int i = 0; i < rank; i++) {
        size_t length;
        assert_int_equal(nc_inq_dimlen(file, dimensions[i], &length), 0);
        v.count *= length;
    }
    v.values = scratch((int64_t)v.count, sizeof(double));
    assert_int_equal(nc_get_var_double(file, id, v.values) || nc_close(file), 0);
    return v;
}

static void assert_same_text(const char *a, const char *b) {
    char *first = scratch(1 << 18, 1);
    snprintf(first, 1 << 18, "%s", read_file(a));
    assert_string_equal(first, read_file(b));
}

static void assert_same_results(void) {
    static const char *const names[] = {"time",      "depth",     "discharge_x", "discharge_y",
                                        "max_depth", "max_speed", "max_level",   "arrival_time"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const variable a = read_variable("whole.nc", names[i]);
        const variable b = read_variable("shore.nc", names[i]);
        assert_int_equal(a.count, b.count);
        assert_memory_equal(a.values, b.values, a.count * sizeof(double));
    }
    assert_same_text("whole_budget.csv", "shore_budget.csv");
    assert_same_text("whole_flows.csv", "shore_flows.csv");
    assert_same_text("whole_gauges.csv", "shore_gauges.csv");
}

static void outputs_do_not_change_the_flow(void **state) {
    (void)state;
    expect_program("run shore.yaml", 0, "volume error");
    assert_ok(build_case(SHORE "output: {maxima: false}"));
    for (int i = 1; i <= 16; i++)
        assert_ok(
            fvcsw_advance(fvcsw_case_solver(the_case()), fvcsw_case_state(the_case()), 2.5 * i));
    const size_t bytes = (size_t)cell_count() * sizeof(double);
    assert_memory_equal(read_variable("shore.nc", "depth").values + 4 * cell_count(),
                        field_of(FVCSW_FIELD_DEPTH), bytes);
    assert_memory_equal(read_variable("shore.nc", "discharge_x").values + 4 * cell_count(),
                        field_of(FVCSW_FIELD_DISCHARGE_X), bytes);
    assert_false(exists("case.nc") || exists("case_budget.csv"));
}

static void a_host_can_step_and_still_get_the_outputs(void **state) {
    (void)state;
    expect_program("run shore.yaml --output whole.nc", 0, "finished");
    assert_ok(build_case(SHORE ALL_OUTPUTS "  file: shore.nc"));
    fvcsw_case *flood = the_case();
    assert_ok(fvcsw_case_open_outputs(flood, FVCSW_FILE_NEW));
    for (int i = 1; i <= 16; i++) {
        assert_ok(fvcsw_advance(fvcsw_case_solver(flood), fvcsw_case_state(flood), 2.5 * i));
        assert_ok(fvcsw_case_advance(flood, 2.5 * i));
    }
    assert_fails(fvcsw_case_advance(flood, 1), FVCSW_ERROR_ARGUMENT, "");
    assert_ok(fvcsw_case_close_outputs(flood));
    assert_same_results();
}

static void a_restart_half_way_changes_nothing(void **state) {
    (void)state;
    expect_program("run shore.yaml --output whole.nc", 0, "finished");
    expect_program("run shore.yaml --end-time 20", 0, "at t = 20 s");
    assert_int_equal(rename("shore_checkpoint.h5", "half.h5"), 0);
    expect_program("run shore.yaml --restart half.h5 --threads 2", 0, "from 20 to 40 s");
    assert_same_results();
    expect_program("run shore.yaml --restart half.h5", 0, "shore.backup1.nc");
    assert_same_results();
    expect_program("run shore.yaml --restart half.h5 --end-time 10", 1, "half.h5 is at 20 s");
}

static void a_signal_writes_a_checkpoint(void **state) {
    (void)state;
    const char *run = "run shore.yaml --set output.interval=1h --set output.table_interval=1h "
                      "--set output.checkpoint_interval=1h";
    char command[300];
    for (int i = 0; i < 2; i++) {
        const int number = i ? SIGTERM : SIGINT;
        snprintf(command, sizeof command, "%s --end-time 100d --overwrite", run);
        const pid_t child = start_program("log.txt", command);
        for (int tries = 0; tries < 60000 && !strstr(read_file("log.txt"), "triangles"); tries++)
            usleep(5000);
        kill(child, number);
        assert_int_equal(wait_for_program(child), 128 + number);
        assert_holds(read_file("log.txt"), "--restart shore_checkpoint.h5");
        assert_false(exists("shore_max_depth.tif"));
    }
    const double end = ceil(strtod(strstr(read_file("log.txt"), "at t = ") + 7, NULL)) + 5;
    snprintf(command, sizeof command, "%s --end-time %.0f --restart shore_checkpoint.h5", run, end);
    expect_program(command, 0, "finished");
    snprintf(command, sizeof command, "%s --end-time %.0f -o whole.nc", run, end);
    expect_program(command, 0, "finished");
    assert_same_results();
}

static void a_checkpoint_of_another_mesh_is_refused(void **state) {
    (void)state;
    const char *text = "version: 1\ntime: {end: 1}\nbed: 0\nmesh: {extent: [0, 0, %s], size: 2}\n";
    write_file("a.yaml", text, "20, 10");
    write_file("b.yaml", text, "20.5, 10");
    expect_program("run a.yaml", 0, "126 triangles");
    expect_program("check b.yaml", 0, "126 triangles");
    expect_program("run b.yaml --restart a_checkpoint.h5", 1, "mesh");
    assert_false(exists("b.nc"));
}

static void earlier_results_are_replaced_only_when_asked(void **state) {
    (void)state;
    expect_program("run shore.yaml --end-time 10 --output out/it's.nc", 0, "it's_bed.tif");
    expect_program("run shore.yaml --output out/it's.nc", 1, "--overwrite");
    assert_int_equal(read_variable("out/it's.nc", "time").count, 2);
    assert_string_equal(expect_program("run shore.yaml -q --overwrite -o out/it's.nc", 0, ""), "");
    assert_int_equal(read_variable("out/it's.nc", "time").count, 5);
    write_file("shore_max_depth.tif", "mine");
    expect_program("run shore.yaml", 1, "shore_max_depth.tif is there already");
    assert_false(exists("shore.nc"));
}

static void map_coordinates_give_the_same_flow(void **state) {
    (void)state;
    for (int far = 0; far < 2; far++) {
        const double x = 440000 * far, y = 5420000 * far;
        write_file(
            far ? "far.yaml" : "near.yaml",
            "version: 1\ntime: {end: 0.5}\nmesh: {extent: [%.0f, %.0f, %.0f, %.0f], size: 0.1}\n"
            "bed: 0\ninitial: {depth: [0.5, {value: 1, polygons: "
            "[[%.2f, %.0f], [%.2f, %.0f], [%.0f, %.0f]]}]}\n",
            x, y, x + 6, y + 1, x + 3.02, y - 9, x + 3.02, y + 9, x - 9, y);
        expect_program(far ? "run far.yaml" : "run near.yaml", 0, "finished");
    }
    static const struct {
        const char *name;
        double shift, tolerance; /* a double resolves 1e-9 m at that northing */
    } checks[] = {{"depth", 0, 1e-6},
                  {"velocity_x", 0, 1e-6},
                  {"node_x", 440000, 1e-9},
                  {"node_y", 5420000, 1e-9}};
    for (int i = 0; i < 4; i++) {
        const variable near = read_variable("near.nc", checks[i].name);
        const variable far = read_variable("far.nc", checks[i].name);
        assert_int_equal(near.count, far.count);
        for (size_t k = 0; k < near.count; k++)
            assert_near(far.values[k] - checks[i].shift, near.values[k], checks[i].tolerance);
    }
}

static void the_sliver_that_limits_the_step_is_named(void **state) {
    (void)state;
    write_file("m.2dm", "MESH2D\nE3T 10 2 3 5 1\nE3T 77 1 2 5 1\nE3T 11 3 4 5 1\nE3T 12 4 1 5 1\n"
                        "ND 1 0 0 0\nND 2 6 0 0\nND 3 6 6 0\nND 4 0 6 0\nND 5 3 0.03 0\n");
    write_file("a.yaml", "version: 1\ntime: {end: 0.01}\nmesh: m.2dm\ninitial: {depth: 1}\n");
    expect_program("info m.2dm", 0, "thinnest      element 77 at (3, 0.01)");
    expect_program("check a.yaml", 0, "set by element 77 at (3, 0.01)");
    assert_false(exists("a.nc"));
    expect_program("run a.yaml", 0, "set by element 77 at (3, 0.01)");
}

static void the_flood_map_has_the_cells_values_in_the_right_place(void **state) {
    (void)state;
    expect_program("run shore.yaml --set rain.rate=0 --end-time 8", 0, "shore_max_depth.tif");
    assert_ok(build_case(SHORE));
    assert_ok(fvcsw_checkpoint_read(fvcsw_case_state(the_case()), "shore_checkpoint.h5"));
    GDALAllRegister();
    GDALDatasetH map = GDALOpen("shore_max_depth.tif", GA_ReadOnly);
    assert_non_null(map);
    double to_map[6];
    float pixels[40][80];
    assert_int_equal(GDALGetGeoTransform(map, to_map), CE_None);
    assert_memory_equal(to_map, ((double[]){440000, 0.5, 0, 5420020, 0, -0.5}), sizeof to_map);
    assert_string_equal(OSRGetAuthorityCode(GDALGetSpatialRef(map), NULL), "32631");
    assert_int_equal(GDALGetRasterXSize(map) * GDALGetRasterYSize(map), 80 * 40);
    GDALRasterBandH band = GDALGetRasterBand(map, 1);
    assert_int_equal(GDALRasterIO(band, GF_Read, 0, 0, 80, 40, pixels, 80, 40, GDT_Float32, 0, 0),
                     0);
    const double blank = GDALGetRasterNoDataValue(band, NULL);
    GDALClose(map);
    for (int row = 0; row < 40; row += 3)
        for (int column = 0; column < 80; column += 3) {
            const double depth =
                value_at(FVCSW_FIELD_MAX_DEPTH, 440000.25 + 0.5 * column, 5420019.75 - 0.5 * row);
            assert_near(pixels[row][column], depth > 0.01 ? depth : blank, 1e-6);
        }
    assert_true(pixels[20][0] > 1 && pixels[20][79] == blank);
}

static void misuse_is_told_apart_from_failure(void **state) {
    (void)state;
    expect_program("--help", 0, "usage:");
    expect_program("--version", 0, FVCSW_VERSION);
    expect_program("solve shore.yaml", 2, "unknown command 'solve'");
    expect_program("run shore.yaml --fast", 2, "unknown option '--fast'");
    expect_program("run", 2, "one case file");
    expect_program("run lost.yaml", 1, "lost.yaml");
    expect_program("run shore.yaml --end-time soon", 1, "time.end: 'soon' is not valid");
    expect_program("check shore.yaml --set solver.scheme=fvc", 1, "dry");
    expect_program("info shore.yaml", 1, "shore.yaml");
}

static void plots_are_drawn(void **state) {
    (void)state;
    expect_program("run shore.yaml --end-time 20", 0, "finished");
    (void)wait_for_program(start_program("log.txt", "plot shore.nc --dpi 40"));
    if (strstr(read_file("log.txt"), "plots need Python"))
        skip();
    assert_memory_equal(read_file("shore.png"), "\x89PNG", 4);
    expect_program("plot shore.nc --hydrographs -o h.svg", 0, "wrote");
    assert_holds(read_file("h.svg"), "pier");
    expect_program("plot shore.nc --animate --field speed --dpi 30", 0, "wrote");
    assert_memory_equal(read_file("shore.gif"), "GIF", 3);
    expect_program("plot shore.nc --field dept", 1, "did you mean 'depth'?");
}

static void the_valley_starts(void **state) {
    (void)state;
    link_bundled_cases();
    const char *log = expect_program("run cases/valley.yaml -o v.nc --end-time 30", 0, "finished");
    assert_null(strstr(log, "note"));
    const variable volume = read_variable("v.nc", "budget_volume");
    assert_near(volume.values[volume.count - 1], 30 * (20 + 50.0 / 16), 1e-9);
}

static void the_storm_and_the_estuary_start(void **state) {
    (void)state;
    link_bundled_cases();
    const char *log =
        expect_program("run cases/storm.yaml -o s.nc --end-time 5min", 0, "infiltrated");
    assert_holds(log, "  rain        8640 m3"); /* 3 mm on 2,400 by 1,200 m */
    assert_null(strstr(log, "note"));
    log = expect_program("run cases/estuary.yaml -o e.nc --end-time 100", 0, "effluent: 1999");
    assert_holds(log, "  sources     200 m3");
    assert_null(strstr(log, "note"));
}

#define shore_test(test) cmocka_unit_test_setup_teardown(test, enter_shore, leave_folder)

int main(void) {
    const struct CMUnitTest tests[] = {
        shore_test(outputs_do_not_change_the_flow),
        shore_test(a_host_can_step_and_still_get_the_outputs),
        shore_test(a_restart_half_way_changes_nothing),
        shore_test(a_signal_writes_a_checkpoint),
        shore_test(a_checkpoint_of_another_mesh_is_refused),
        shore_test(earlier_results_are_replaced_only_when_asked),
        shore_test(map_coordinates_give_the_same_flow),
        shore_test(the_sliver_that_limits_the_step_is_named),
        shore_test(the_flood_map_has_the_cells_values_in_the_right_place),
        shore_test(misuse_is_told_apart_from_failure),
        shore_test(plots_are_drawn),
        shore_test(the_valley_starts),
        shore_test(the_storm_and_the_estuary_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
