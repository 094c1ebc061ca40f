/* Meshes from many writers against values from independent readers, in mesh_files/expected.csv of
 * the data folder. */
#include "files.h"

#include <stdio.h>

/* The table's columns. */
enum {
    NAME,
    NODES,
    TRIANGLES,
    QUADS,
    AREA,
    Z_MIN,
    Z_MAX,
    POLYGONS,
    CORNER_NODES,
    CLOCKWISE,
    X_MIN,
    X_MAX,
    Y_MIN,
    Y_MAX,
    Z_SOURCE,
    COLUMNS
};

static const char *data_folder;

static double number(const char *text) {
    return strtod(text, NULL);
}

static void assert_range(const double *values, int64_t count, int64_t stride, double low,
                         double high, double tolerance) {
    double least = INFINITY, most = -INFINITY;
    for (int64_t i = 0; i < count; i++) {
        least = fmin(least, values[i * stride]);
        most = fmax(most, values[i * stride]);
    }
    assert_near(least, low, tolerance * fabs(low));
    assert_near(most, high, tolerance * fabs(high));
}

static void check_nodes(const fvcsw_mesh *mesh, char *const *row) {
    const int64_t count = fvcsw_mesh_node_count(mesh);
    double *values = test_calloc(2 * (size_t)count, sizeof *values);
    assert_int_equal(count, number(row[NODES]));
    assert_ok(fvcsw_mesh_get_nodes(mesh, count, values));
    assert_range(values, count, 2, number(row[X_MIN]), number(row[X_MAX]), 1e-11);
    assert_range(values + 1, count, 2, number(row[Y_MIN]), number(row[Y_MAX]), 1e-11);
    assert_int_equal(fvcsw_mesh_has_bed(mesh), *row[Z_MIN] != '\0');
    assert_ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, count, values));
    if (strstr(row[Z_SOURCE], "positive down"))
        assert_range(values, count, 1, -number(row[Z_MAX]), -number(row[Z_MIN]), 1e-7);
    else
        assert_range(values, count, 1, number(row[Z_MIN]), number(row[Z_MAX]), 1e-7);
    test_free(values);
}

static void check_cells(const fvcsw_mesh *mesh, char *const *row) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    int64_t *values = test_calloc(3 * (size_t)count, sizeof *values), elements = 0, corners = 0;
    char *used = test_calloc((size_t)fvcsw_mesh_node_count(mesh), 1);
    assert_int_equal(count, number(row[TRIANGLES]) + 2 * number(row[QUADS]));
    assert_near(total_area(mesh) / number(row[AREA]), 1, 1e-10);
    assert_ok(fvcsw_mesh_get_elements(mesh, count, values));
    for (int64_t i = 0; i < count; i++)
        elements += i == 0 || values[i] != values[i - 1];
    assert_int_equal(elements, number(row[TRIANGLES]) + number(row[QUADS]));
    assert_ok(fvcsw_mesh_get_cell_nodes(mesh, count, values));
    for (int64_t i = 0; i < 3 * count; i++) {
        corners += !used[values[i]];
        used[values[i]] = 1;
    }
    assert_int_equal(corners, number(row[CORNER_NODES]));
    test_free(values);
    test_free(used);
}

static void check_file(char *line) {
    char *row[COLUMNS], path[4096];
    for (int i = 0; i < COLUMNS; i++) {
        row[i] = strsep(&line, ",");
        check_that(row[i], "a row is too short");
    }
    (void)snprintf(path, sizeof path, "%s/mesh_files/%s", data_folder, row[NAME]);
    print_message("%s\n", row[NAME]);
    fvcsw_mesh *mesh;
    if (strstr(row[NAME], "ugrid/")) {
        assert_fails(fvcsw_mesh_read(path, &mesh), FVCSW_ERROR_UNSUPPORTED, "libfvcsw-case");
        return;
    }
    assert_ok(fvcsw_mesh_read(path, &mesh));
    check_nodes(mesh, row);
    check_cells(mesh, row);
    fvcsw_mesh_destroy(mesh);
}

static void every_file_gives_its_values(void **unused) {
    (void)unused;
    char line[4096];
    (void)snprintf(line, sizeof line, "%s/mesh_files/expected.csv", data_folder);
    FILE *table = fopen(line, "r");
    check_that(table, "cannot open %s", line);
    int rows = 0;
    while (fgets(line, sizeof line, table))
        if (rows++ > 0)
            check_file(line);
    assert_int_equal(fclose(table), 0);
    assert_true(rows > 1);
}

int main(int argc, char **argv) {
    enum { SKIPPED = 77 };
    if (argc < 2 || !*argv[1])
        return SKIPPED;
    data_folder = argv[1];
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_file_gives_its_values)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
