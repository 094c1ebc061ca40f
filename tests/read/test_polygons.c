#include "files.h"

enum { MOST = 40 };

static fvcsw_status create(int count, const double *xy, fvcsw_mesh **mesh) {
    int64_t corners[MOST];
    for (int k = 0; k < count; k++)
        corners[k] = k;
    return fvcsw_mesh_create_polygons(count, xy, 1, (int64_t[]){0, count}, corners, mesh);
}

/* Areas count as positive, so triangles that overlap or stick out would give too much. */
static void assert_tiled(int count, const double *xy, double area, double least_cell) {
    fvcsw_mesh *mesh;
    double areas[MOST];
    assert_ok(create(count, xy, &mesh));
    assert_ok(fvcsw_mesh_get_areas(mesh, count - 2, areas));
    assert_near(total_area(mesh), area, 1e-7 * area);
    for (int i = 0; i < count - 2; i++)
        assert_at_most(least_cell, areas[i]);
    fvcsw_mesh_destroy(mesh);
}

/* From every first corner, in both senses, and turned and moved to map coordinates. */
static void assert_always_tiled(int count, const double *xy, double area, double least_cell) {
    for (int variant = 0; variant < 4 * count; variant++) {
        const double angle = variant & 2 ? 0.7 : 0, shift = variant & 2 ? 5.42e6 : 0;
        double moved[MOST][2];
        for (int k = 0; k < count; k++) {
            const int64_t from = (variant / 4 + (variant & 1 ? count - k : k)) % count;
            moved[k][0] = shift + cos(angle) * xy[2 * from] - sin(angle) * xy[2 * from + 1];
            moved[k][1] = shift + sin(angle) * xy[2 * from] + cos(angle) * xy[2 * from + 1];
        }
        assert_tiled(count, (const double *)moved, area, least_cell);
    }
}

static void concave_corners(void **unused) {
    (void)unused;
    assert_always_tiled(4, (double[]){0, 0, 2, 1, 4, 0, 2, 3}, 4, 1.9);
    assert_always_tiled(8, (double[]){0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3}, 7, 0.4);
}

static void straight_corners_leave_no_sliver(void **unused) {
    (void)unused;
    assert_always_tiled(4, (double[]){0, 0, 1, 0, 2, 0, 1, 1}, 1, 0.4);
    assert_always_tiled(8, (double[]){0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 1, 2, 0, 2, 0, 1}, 4, 0.4);
    assert_always_tiled(6, (double[]){0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 0, 1}, 2, 0.4);
}

static void random_stars(void **unused) {
    (void)unused;
    uint64_t seed = 7;
    for (int count = 4; count <= MOST; count++) {
        const double step = 2 * M_PI / count;
        double radii[MOST], xy[MOST][2], area = 0;
        for (int k = 0; k < count; k++) {
            radii[k] = random_between(&seed, 0.2, 2);
            xy[k][0] = radii[k] * cos(k * step);
            xy[k][1] = radii[k] * sin(k * step);
        }
        for (int k = 0; k < count; k++)
            area += radii[k] * radii[(k + 1) % count] * sin(step) / 2;
        assert_tiled(count, (const double *)xy, area, 0);
    }
}

static void a_rhombus_is_cut_along_its_short_diagonal(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh;
    assert_ok(create(4, (double[]){-3, 0, 0, -1, 3, 0, 0, 1}, &mesh));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "diagonal", 1, (int64_t[]){1, 3}));
    fvcsw_mesh_destroy(mesh);
}

static void cells_map_back_and_repeated_corners_count_once(void **unused) {
    (void)unused;
    const double xy[] = {0, 0, 1, 0, 2, 0, 2, 1, 1, 1, 0, 1};
    const int64_t corners[] = {0, 1, 4, 4, 1, 2, 3, 4, 1, 0, 4, 5};
    fvcsw_mesh *mesh;
    int64_t elements[4];
    assert_ok(fvcsw_mesh_create_polygons(6, xy, 3, (int64_t[]){0, 4, 9, 12}, corners, &mesh));
    assert_ok(fvcsw_mesh_get_elements(mesh, 4, elements));
    assert_memory_equal(elements, ((int64_t[]){0, 1, 1, 2}), sizeof elements);
    fvcsw_mesh_destroy(mesh);
}

static void bad_polygons_are_named(void **unused) {
    (void)unused;
    const double square[] = {0, 0, 1, 0, 1, 1, 0, 1};
    fvcsw_mesh *mesh;
    assert_fails(create(4, (double[]){0, 0, 2, 1, 2, 0, 0, 3}, &mesh), FVCSW_ERROR_MESH,
                 "element 0 crosses itself");
    assert_fails(create(5, (double[]){0, 0, 2, 3, 4, 0, 0, 2, 4, 2}, &mesh), FVCSW_ERROR_MESH,
                 "crosses itself");
    assert_fails(create(4, (double[]){0, 0, 1, 0, 2, 0, 3, 0}, &mesh), FVCSW_ERROR_MESH, "no area");
    assert_fails(create(4, (double[]){0, 0, 1, 0, NAN, 1, 0, 1}, &mesh), FVCSW_ERROR_MESH,
                 "node 2");
    assert_fails(create(2, square, &mesh), FVCSW_ERROR_MESH, "from 3 to 1000 corners");
    assert_fails(
        fvcsw_mesh_create_polygons(4, square, 1, (int64_t[]){0, 4}, (int64_t[]){0, 1, 2, 4}, &mesh),
        FVCSW_ERROR_MESH, "element 0 uses node 4");
    assert_fails(
        fvcsw_mesh_create_polygons(4, square, 1, (int64_t[]){1, 4}, (int64_t[]){0, 1, 2, 3}, &mesh),
        FVCSW_ERROR_ARGUMENT, "starts[0]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(concave_corners),
        cmocka_unit_test(straight_corners_leave_no_sliver),
        cmocka_unit_test(random_stars),
        cmocka_unit_test(a_rhombus_is_cut_along_its_short_diagonal),
        cmocka_unit_test(cells_map_back_and_repeated_corners_count_once),
        cmocka_unit_test(bad_polygons_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
