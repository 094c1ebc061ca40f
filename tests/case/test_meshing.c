/* Meshes made from outlines, and the choice of their boundaries. */
#include "folder.h"

typedef struct {
    double area;
    double thinnest; /* inscribed radius, over that of an equilateral triangle with sides of 1 m */
    double sharpest; /* degrees */
} quality;

static const double *nodes(void) {
    const fvcsw_mesh *mesh = fvcsw_case_mesh(the_case());
    double *xy = scratch(2 * fvcsw_mesh_node_count(mesh), sizeof *xy);
    assert_ok(fvcsw_mesh_get_nodes(mesh, fvcsw_mesh_node_count(mesh), xy));
    return xy;
}

static double length(const double *xy, int64_t a, int64_t b) {
    return hypot(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1]);
}

static quality measure(void) {
    int64_t *corners = scratch(3 * cell_count(), sizeof *corners);
    assert_ok(fvcsw_mesh_get_cell_nodes(fvcsw_case_mesh(the_case()), cell_count(), corners));
    const double *xy = nodes();
    quality q = {0, INFINITY, INFINITY};
    for (const int64_t *t = corners; t < corners + 3 * cell_count(); t += 3) {
        const double a = length(xy, t[0], t[1]), b = length(xy, t[1], t[2]);
        const double c = length(xy, t[2], t[0]), s = (a + b + c) / 2;
        const double area = sqrt(s * (s - a) * (s - b) * (s - c));
        q.area += area;
        q.thinnest = fmin(q.thinnest, area / s * sqrt(12));
        q.sharpest =
            fmin(q.sharpest, asin(2 * area * fmin(a, fmin(b, c)) / (a * b * c)) * 180 / M_PI);
    }
    return q;
}

static double boundary_length(const char *name) {
    const fvcsw_mesh *mesh = fvcsw_case_mesh(the_case());
    const int64_t count = fvcsw_mesh_group_size(mesh, FVCSW_GROUP_BOUNDARY, name);
    int64_t *ends = scratch(2 * count, sizeof *ends);
    assert_ok(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_BOUNDARY, name, count, ends));
    const double *xy = nodes();
    double total = 0;
    for (int64_t i = 0; i < count; i++)
        total += length(xy, ends[2 * i], ends[2 * i + 1]);
    return total;
}

/* A rectangle about (x, y), turned by an angle. */
static void print_box(FILE *file, int id, double x, double y, double a, double b, double angle) {
    for (int k = 0; k < 4; k++) {
        const double u = (k == 1 || k == 2 ? a : -a) / 2, v = (k >= 2 ? b : -b) / 2;
        fprintf(file, "%d,%.12g,%.12g\n", id, x + u * cos(angle) - v * sin(angle),
                y + u * sin(angle) + v * cos(angle));
    }
}

static FILE *start_table(const char *path) {
    FILE *file = fopen(path, "w");
    check_that(file, "cannot write %s", path);
    fputs("id,x,y\n", file);
    return file;
}

static void a_turned_outline_and_its_buildings_keep_their_shape(void **state) {
    (void)state;
    for (int degrees = 0; degrees < 45; degrees += 4) {
        const double angle = degrees * M_PI / 180;
        FILE *outline = start_table("outline.csv"), *holes = start_table("holes.csv");
        print_box(outline, 1, 440000, 5420000, 50, 30, angle);
        print_box(holes, 1, 440008, 5420001, 9, 6, 2 * angle + 0.2);
        print_box(holes, 2, 439990, 5419997, 5, 7, -angle);
        fclose(outline);
        fclose(holes);
        assert_ok(build_case("mesh: {outline: outline.csv, holes: holes.csv, size: 1}\nbed: 0\n"
                             "boundaries: [{name: w, side: west, type: wall},"
                             " {name: n, side: north, type: wall}]"));
        const quality q = measure();
        assert_near(q.area, 50 * 30 - 9 * 6 - 5 * 7, 1); /* about two cells */
        assert_at_most(0.6, q.thinnest);
        assert_near(boundary_length("w"), 30, 1);
        assert_near(boundary_length("n"), 50, 1);
        assert_true(isnan(value_at(FVCSW_FIELD_BED, 440008, 5420001)));
    }
}

/* Buildings that touch, overlap, cross the outline and leave hairline gaps. */
static void no_input_gives_a_sliver(void **state) {
    (void)state;
    uint64_t seed = 16;
    for (int trial = 0; trial < 20; trial++) {
        FILE *holes = start_table("holes.csv");
        for (int id = 0; id < 40; id++) {
            double r[5];
            for (int i = 0; i < 5; i++)
                r[i] = random_between(&seed, 0, 1);
            print_box(holes, id, 40 * r[0], 30 * r[1], 0.01 + 8 * r[2], 0.01 + 5 * r[3], 7 * r[4]);
        }
        fclose(holes);
        assert_ok(build_case("mesh: {extent: [0, 0, 40, 30], holes: holes.csv, size: 1}\nbed: 0"));
        const quality q = measure();
        assert_at_most(0.55, q.thinnest);
        assert_at_most(25, q.sharpest);
    }
}

static void refinement_halves_the_cells_where_asked(void **state) {
    (void)state;
    assert_ok(build_case("bed: 0\nmesh:\n  extent: [0, 0, 200, 120]\n  size: 8\n"
                         "  refine: {polygons: [[90, 50], [110, 50], [100, 70]], size: 1}"));
    const quality q = measure();
    assert_near(q.area, 200 * 120, 1e-8);
    assert_at_most(0.9, q.thinnest);
    assert_at_most(25, q.sharpest);
    double *areas = scratch(cell_count(), sizeof *areas);
    int64_t cells[2];
    const fvcsw_mesh *mesh = fvcsw_case_mesh(the_case());
    assert_ok(fvcsw_mesh_get_areas(mesh, cell_count(), areas));
    assert_ok(fvcsw_mesh_locate(mesh, 2, (double[]){100, 55, 35, 60}, cells));
    assert_near(areas[cells[0]], sqrt(3) / 4, 0.03);
    assert_near(areas[cells[1]], 64 * areas[cells[0]], 1e-9);
}

static void a_hole_that_is_too_small_is_reported(void **state) {
    (void)state;
    assert_ok(build_case("bed: 0\nmesh: {extent: [0, 0, 40, 40], size: 10, "
                         "holes: [[20, 20], [20.1, 20], [20, 20.1]]}"));
    assert_holds(fvcsw_case_note(the_case(), 0), "1 of the holes are too small");
    assert_refused(build_case("bed: 0\nmesh: {extent: [0, 0, 40, 40], size: 1e-4}"), "the limit");
}

static void a_line_takes_the_edges_beside_it(void **state) {
    (void)state;
    const char *start = "bed: 0\nmesh: {extent: [0, 0, 40, 20], size: 1}\n"
                        "boundaries: {name: a, type: wall, line:";
    assert_ok(build_case("%s [[10, 0.3], [16, -0.2]]}", start));
    assert_near(boundary_length("a"), 6, 1e-12);
    assert_ok(build_case("%s [[30, 0], [40, 0], [40, 20]]}", start));
    assert_near(boundary_length("a"), 30, 1e-12);
    assert_refused(build_case("%s [[10, -5], [16, -5]]}", start), "the nearest edge is at");
    assert_ok(build_case("%s [[10, -5], [16, -5]], distance: 6}", start));
    assert_near(boundary_length("a"), 6, 1e-12);
}

static void a_mesh_file_brings_its_names(void **state) {
    (void)state;
    write_file("m.2dm", "MESH2D\nE4Q 1 1 2 3 4 1\nND 1 0 0 0\nND 2 6 0 0\nND 3 6 4 0\nND 4 0 4 0\n"
                        "NS 1 -4 1 upstream\n");
    const char *start = "mesh: m.2dm\nboundaries: {type: discharge, discharge: 0.5, name:";
    assert_refused(build_case("%s upstraem}", start), "did you mean 'upstream'?");
    assert_ok(build_case("%s upstream}", start));
    assert_ok(fvcsw_case_advance(the_case(), 10));
    assert_near(budget(FVCSW_BUDGET_VOLUME), 5, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(a_turned_outline_and_its_buildings_keep_their_shape),
        folder_test(no_input_gives_a_sliver),
        folder_test(refinement_halves_the_cells_where_asked),
        folder_test(a_hole_that_is_too_small_is_reported),
        folder_test(a_line_takes_the_edges_beside_it),
        folder_test(a_mesh_file_brings_its_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
