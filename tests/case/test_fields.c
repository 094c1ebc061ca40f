/* Fields from rasters, polygons and regions, in one CRS or several. */
#include "folder.h"

#include <unistd.h>

#define BOX "mesh: {extent: [0, 0, 40, 20], size: 2}\n"

static double plane(double x, double y) {
    return 3 + 0.25 * x - 0.125 * y;
}

static void a_plane_is_exact_from_coarse_and_fine_rasters(void **state) {
    (void)state;
    for (int pixels = 6; pixels < 300; pixels *= 7) {
        write_grid("z.asc", pixels, pixels, -10, -10, 60.0 / pixels, plane);
        assert_ok(build_case(BOX "bed: z.asc"));
        const double *bed = field_of(FVCSW_FIELD_BED), *xy = centroids();
        for (int64_t cell = 0; cell < cell_count(); cell++)
            assert_near(bed[cell], plane(xy[2 * cell], xy[2 * cell + 1]), 1e-12);
    }
}

static double stripes(double x, double y) {
    (void)y;
    return (int)floor(10 * x) % 4 ? 1 : 5;
}

static void a_fine_raster_is_averaged(void **state) {
    (void)state;
    write_grid("z.asc", 400, 200, 0, 0, 0.1, stripes);
    assert_ok(build_case("mesh: {size: 5}\nbed: z.asc\ninitial: {level: 12}"));
    const double *bed = field_of(FVCSW_FIELD_BED);
    for (int64_t cell = 0; cell < cell_count(); cell++)
        assert_near(bed[cell], 2, 0.15); /* a point sample would be 1 or 5 */
    assert_near(budget(FVCSW_BUDGET_VOLUME), 40 * 20 * 10, 8);
    assert_ok(build_case("mesh: {size: 5}\nbed: {raster: z.asc, classes: {1: 0, 5: 8}}"));
    assert_near(value_at(FVCSW_FIELD_BED, 20, 11), 2, 0.3);
    assert_refused(build_case("mesh: {size: 5}\nbed: {raster: z.asc, classes: {1: 0}}"),
                   "the class '5'");
}

static double hole_x, hole_y, hole_size;

static double ground_with_a_hole(double x, double y) {
    return fabs(x - hole_x) < hole_size && fabs(y - hole_y) < hole_size ? -9999 : 7;
}

/* Wherever the pixel is, and though the file does not declare its mark. */
static void one_missing_pixel_is_an_error_with_its_position(void **state) {
    (void)state;
    uint64_t seed = 8;
    for (int i = 0; i < 20; i++) {
        const int column = (int)random_between(&seed, 0, 80),
                  row = (int)random_between(&seed, 0, 40);
        hole_x = 0.5 * column + 0.25, hole_y = 19.75 - 0.5 * row, hole_size = 0.1;
        write_grid("z.asc", 80, 40, 0, 0, 0.5, ground_with_a_hole);
        char words[64];
        snprintf(words, sizeof words, "in its column %d, row %d;", column + 1, row + 1);
        assert_refused(build_case(BOX "bed: z.asc"), words);
        char *end;
        assert_near(strtod(strstr(fvcsw_last_error(), "first at (") + 10, &end), hole_x, 0.25);
        assert_near(strtod(end + 1, NULL), hole_y, 0.25);
        assert_ok(build_case(BOX "bed: {raster: z.asc, fill: nearest}"));
        assert_near(value_at(FVCSW_FIELD_BED, hole_x, hole_y), 7, 0);
    }
}

static void a_gap_takes_the_fill_that_was_asked_for(void **state) {
    (void)state;
    hole_x = 20, hole_y = 10, hole_size = 4;
    write_grid("z.asc", 30, 20, 0, 0, 1, ground_with_a_hole);
    static const struct {
        const char *fill;
        double value;
    } fills[] = {{"nearest", 7}, {"keep", 2}, {"-3", -3}};
    for (int i = 0; i < 3; i++) {
        assert_ok(build_case(BOX "bed: [2, {raster: z.asc, fill: %s}]", fills[i].fill));
        assert_near(value_at(FVCSW_FIELD_BED, 20, 10), fills[i].value, 0);
        assert_near(value_at(FVCSW_FIELD_BED, 38, 10), fills[i].value, 0);
        assert_near(value_at(FVCSW_FIELD_BED, 5, 10), 7, 0);
    }
    assert_refused(build_case(BOX "bed: {raster: z.asc, fill: keep}"), "no layer gives the bed");
    write_grid("z.asc", 4, 4, 1000, 1000, 1, plane);
    assert_refused(build_case(BOX "bed: z.asc"), "covers none of the mesh");
}

static void a_raster_that_is_cut_short_is_refused(void **state) {
    (void)state;
    write_grid("z.asc", 40, 20, 0, 0, 1, plane);
    assert_int_equal(truncate("z.asc", 2000), 0);
    assert_refused(build_case(BOX "bed: z.asc"), "damaged or cut short");
}

/* On the central meridian of UTM zone 31, 3 degrees east, the equator is at (500000, 0), and a
 * degree is 0.9996 of 111,319.49 m eastwards and of 110,574.27 m northwards. */
static double plane_in_degrees(double longitude, double latitude) {
    return plane((longitude - 3) * 0.9996 * 111319.49, latitude * 0.9996 * 110574.27);
}

static void inputs_are_reprojected(void **state) {
    (void)state;
    write_grid("z.asc", 40, 40, 2.999, 0, 1e-4, plane_in_degrees);
    write_file("pond.csv", "lat,lon\n0,3\n0,3.01\n0.01,3.01\n0.01,3\n");
    assert_ok(build_case("crs: EPSG:32631\nmesh: {extent: [499950, 50, 500150, 250], size: 10}\n"
                         "bed: {raster: z.asc, crs: EPSG:4326}\n"
                         "initial: {depth: {polygons: pond.csv, value: 1}}"));
    const double *bed = field_of(FVCSW_FIELD_BED), *depth = field_of(FVCSW_FIELD_DEPTH);
    const double *xy = centroids();
    for (int64_t cell = 0; cell < cell_count(); cell++) {
        assert_near(bed[cell], plane(xy[2 * cell] - 500000, xy[2 * cell + 1]), 1e-4);
        if (fabs(xy[2 * cell] - 500000) > 1e-3)
            assert_near(depth[cell], xy[2 * cell] > 500000, 0);
    }
}

static void degrees_never_pass_for_metres(void **state) {
    (void)state;
    write_grid("z.asc", 40, 40, 2.999, 0, 1e-4, plane_in_degrees);
    assert_refused(build_case("mesh: {size: 20}\nbed: z.asc"), "could be longitude and latitude");
    assert_refused(build_case("crs: EPSG:32631\nmesh: {size: 20}\nbed: z.asc"),
                   "could be longitude");
    assert_refused(build_case("crs: EPSG:4326\n" BOX "bed: 0"), "is in longitude and latitude");
    assert_refused(build_case("crs: EPSG:3857\n" BOX "bed: 0"), "stretches lengths");
    assert_refused(build_case("crs: EPSG:99\n" BOX "bed: 0"), "not a known CRS");
    assert_refused(build_case(BOX "bed: {raster: z.asc, crs: 4326}"), "give the case a 'crs'");
    assert_ok(build_case("mesh: {size: 20}\nbed: {raster: z.asc, crs: 4326}\ninitial: {depth: 1}"));
    assert_holds(fvcsw_case_note(the_case(), 0), "solved in UTM, EPSG:32631");
    const double area = 0.004 * 0.004 * 0.9996 * 111319.49 * 0.9996 * 110574.27;
    assert_near(budget(FVCSW_BUDGET_VOLUME), area, 1e-4 * area);
}

static double hundred(double x, double y) {
    (void)x, (void)y;
    return 100;
}

static void heights_on_a_map_in_feet_need_a_scale(void **state) {
    (void)state;
    write_grid("z.asc", 10, 10, 404000, 1800000, 100, hundred);
    assert_refused(build_case("mesh: {size: 30}\nbed: {raster: z.asc, crs: EPSG:2965}"), "in feet");
    assert_ok(build_case("mesh: {size: 30}\nbed: {raster: z.asc, crs: EPSG:2965, scale: 0.3048}\n"
                         "initial: {level: 31.48}"));
    assert_near(budget(FVCSW_BUDGET_VOLUME), 304.8 * 304.8, 500);
}

/* A square of 1,000 units, with a height at each corner. The first is in one cell alone. */
static void write_square(double first, double others) {
    write_file("m.2dm",
               "MESH2D\nE3T 1 1 2 4 1\nE3T 2 2 3 4 2\nND 1 404000 1800000 %g\n"
               "ND 2 405000 1800000 %g\nND 3 405000 1801000 %g\nND 4 404000 1801000 %g\n",
               first, others, others, others);
}

static void the_bed_of_a_mesh_in_feet_needs_a_scale(void **state) {
    (void)state;
    write_square(100, 100);
    assert_refused(build_case("mesh: {file: m.2dm, crs: EPSG:2965}"), "'bed_scale: 0.3048'");
    assert_ok(build_case("mesh: {file: m.2dm, crs: EPSG:2965, bed_scale: 0.3048}\n"
                         "initial: {level: 31.48}"));
    assert_near(budget(FVCSW_BUDGET_VOLUME), 304.8 * 304.8, 500);
    assert_refused(build_case("mesh: {size: 9, extent: [0, 0, 90, 90], bed_scale: 2}\nbed: 0"),
                   "without 'file'");
}

static void a_missing_height_in_a_mesh_is_no_pit(void **state) {
    (void)state;
    static const double marks[] = {-9999, 9999, -32767};
    for (int i = 0; i < 3; i++) {
        write_square(marks[i], 5);
        assert_refused(build_case("mesh: m.2dm"),
                       "-9999, in the cell at (404333.3333, 1800333.333)");
        assert_refused(build_case("mesh: m.2dm\nbed: {value: 1, combine: add}"), "missing height");
        assert_refused(build_case("mesh: {file: m.2dm, crs: EPSG:2965, bed_scale: 0.3048}"),
                       "missing height");
        assert_ok(build_case("mesh: m.2dm\nbed: {value: 4, region: '1'}"));
        assert_near(field_of(FVCSW_FIELD_BED)[0], 4, 0);
        assert_near(field_of(FVCSW_FIELD_BED)[1], 5, 0);
    }
}

/* On a sphere, Mercator's map doubles lengths at 60 degrees, where y = R ln(tan 75 degrees). A
 * transverse one stretches them by cosh(x / R). */
static void a_map_that_stretches_the_mesh_is_noted(void **state) {
    (void)state;
    const double radius = 6371000, y = radius * log(tan(75 * M_PI / 180));
    assert_ok(build_case("crs: +proj=merc +R=%.0f\nbed: 0\n"
                         "mesh: {extent: [0, %.0f, 1000, %.0f], size: 500}",
                         radius, y, y + 1000));
    assert_holds(fvcsw_case_note(the_case(), 0), "are 2 times those on the ground");
    assert_ok(build_case("crs: +proj=tmerc +R=%.0f\nbed: 0\n"
                         "mesh: {extent: [0, 0, %.0f, 1e6], size: 3e5}",
                         radius, radius * acosh(1.25)));
    assert_holds(fvcsw_case_note(the_case(), 0), "are 1.25 times");
    /* The first has its axes north first, and the second its angles in grads. */
    static const char *const sound[] = {
        "31467\nmesh: {extent: [3500000, 5500000, 3501000, 5501000]",
        "27572\nmesh: {extent: [600000, 2200000, 601000, 2201000]"};
    for (int i = 0; i < 2; i++) {
        assert_ok(build_case("bed: 0\ncrs: EPSG:%s, size: 500}", sound[i]));
        assert_null(fvcsw_case_note(the_case(), 0));
    }
}

static void polygons_come_from_any_format(void **state) {
    (void)state;
    write_file("a.csv", "house;x;y;z\nA;2;2;3,5\nA;12;2;3,5\nA;12;18;3,5\nA;2;18;3,5\n"
                        "B;20;2;6\nB;38;2;6\nB;38;18;6\n");
    write_file("b.csv", "WKT,z\n\"POLYGON ((2 2,12 2,12 18,2 18,2 2))\",3.5\n"
                        "\"MULTIPOLYGON (((20 2,38 2,38 18,20 2)))\",6\n");
    write_file(
        "c.geojson",
        "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", "
        "\"properties\": {\"z\": 3.5}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\":"
        "[[[2,2],[38,2],[38,18],[2,18],[2,2]], [[12,4],[20,4],[20,16],[12,16],[12,4]]]}}, "
        "{\"type\": \"Feature\", \"properties\": {\"z\": 6}, \"geometry\": {\"type\": "
        "\"Polygon\", \"coordinates\": [[[20,2],[38,2],[38,18],[20,2]]]}}]}");
    static const char *const sources[] = {"a.csv", "b.csv", "{file: c.geojson, crs: local}"};
    for (int i = 0; i < 3; i++) {
        assert_ok(
            build_case(BOX "bed: [1, {polygons: %s, attribute: z, combine: add}]", sources[i]));
        assert_near(value_at(FVCSW_FIELD_BED, 7, 10), 4.5, 0);
        assert_near(value_at(FVCSW_FIELD_BED, 16, 10), 1, 0);
        assert_near(value_at(FVCSW_FIELD_BED, 34, 6), 7, 0);
    }
    assert_ok(build_case(BOX "bed: [0, {polygons: {file: b.csv, where: z = '6'}, value: 2}]"));
    assert_near(value_at(FVCSW_FIELD_BED, 7, 10) - value_at(FVCSW_FIELD_BED, 34, 6), -2, 0);
    assert_ok(
        build_case(BOX "bed: [0, {polygons: a.csv, attribute: house, classes: {A: 1, B: 2}}]"));
    assert_near(value_at(FVCSW_FIELD_BED, 34, 6), 2, 0);
    write_file("d.csv", "name,x,y,z\n,2,2,3\n,12,2,3\n,12,18,3\n,20,2,6\n,38,2,6\n,38,18,6\n");
    assert_ok(build_case(BOX "bed: [0, {polygons: d.csv, attribute: z}]"));
    assert_near(value_at(FVCSW_FIELD_BED, 34, 6), 6, 0);
    assert_refused(build_case(BOX "bed: [0, {polygons: b.csv, attribute: zz}]"), "mean 'z'?");
    assert_refused(build_case(BOX "bed: [0, {polygons: [[50, 0], [60, 0], [60, 9]], value: 1}]"),
                   "off the mesh");
}

static void polygons_that_run_together_are_refused(void **state) {
    (void)state;
    write_file("p.csv", "x,y\n0,0\n3,0\n3,3\n0,3\n5,0\n8,0\n8,3\n5,3\n");
    assert_refused(build_case("mesh: {extent: [0, 0, 10, 4], size: 1}\n"
                              "bed: [0, {polygons: p.csv, value: 1}]"),
                   "crosses itself");
}

static void regions_and_the_bed_come_from_the_mesh(void **state) {
    (void)state;
    write_file("m.2dm", "MESH2D\nE3T 1 1 2 3 7\nE3T 2 1 3 4 8\n"
                        "ND 1 0 0 1\nND 2 6 0 1\nND 3 6 6 1\nND 4 0 6 4\n");
    assert_ok(build_case("mesh: m.2dm\ninitial: {level: {region: 8, value: 5}, velocity_x: 2}"));
    assert_near(field_of(FVCSW_FIELD_DEPTH)[0], 0, 0);
    assert_near(field_of(FVCSW_FIELD_DISCHARGE_X)[1], 6, 1e-14);
    assert_ok(build_case("mesh: m.2dm\nbed: {region: [7, 8], value: 1.5, combine: max}"));
    assert_near(field_of(FVCSW_FIELD_BED)[0] + field_of(FVCSW_FIELD_BED)[1], 3.5, 1e-15);
    assert_refused(build_case("mesh: m.2dm\nbed: {region: 9, value: 0}"), "choose from: 7, 8");
}

static void rain_is_in_millimetres_an_hour(void **state) {
    (void)state;
    assert_ok(build_case(BOX "bed: 0\nrain: {rate: 36}"));
    assert_ok(fvcsw_case_advance(the_case(), 10));
    assert_near(budget(FVCSW_BUDGET_VOLUME), 800 * 1e-4, 1e-14);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(a_plane_is_exact_from_coarse_and_fine_rasters),
        folder_test(a_fine_raster_is_averaged),
        folder_test(one_missing_pixel_is_an_error_with_its_position),
        folder_test(a_gap_takes_the_fill_that_was_asked_for),
        folder_test(a_raster_that_is_cut_short_is_refused),
        folder_test(inputs_are_reprojected),
        folder_test(degrees_never_pass_for_metres),
        folder_test(heights_on_a_map_in_feet_need_a_scale),
        folder_test(the_bed_of_a_mesh_in_feet_needs_a_scale),
        folder_test(a_missing_height_in_a_mesh_is_no_pit),
        folder_test(a_map_that_stretches_the_mesh_is_noted),
        folder_test(polygons_come_from_any_format),
        folder_test(polygons_that_run_together_are_refused),
        folder_test(regions_and_the_bed_come_from_the_mesh),
        folder_test(rain_is_in_millimetres_an_hour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
