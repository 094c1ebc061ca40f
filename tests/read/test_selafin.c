#include "files.h"

#include <stdio.h>

typedef struct {
    int big_endian, width;
    const char *bed_name;
    int x_origin, y_origin, planes, dated;
    int element_count, corner_count;
} layout;

static const layout PLAIN = {1, 4, "BOTTOM", 0, 0, 0, 0, 2, 3};

static void put_name(bytes *file, const char *name, int length) {
    char padded[81];
    (void)snprintf(padded, sizeof padded, "%-*s", length, name);
    put_integer(file, length, 4);
    put_text(file, padded);
    put_integer(file, length, 4);
}

static void put_integers(bytes *file, int64_t count, const int *values) {
    put_integer(file, 4 * count, 4);
    for (int i = 0; i < count; i++)
        put_integer(file, values[i], 4);
    put_integer(file, 4 * count, 4);
}

static void put_reals(bytes *file, int width, int64_t count, const double *values) {
    put_integer(file, width * count, 4);
    for (int i = 0; i < count; i++)
        put_real(file, values[i], width);
    put_integer(file, width * count, 4);
}

/* A square of side 0.125 m whose bed is 3 + 8 x before the origin is added. */
static bytes square(layout form) {
    bytes file = {.big_endian = form.big_endian};
    put_name(&file, "square", 80);
    put_integers(&file, 2, (int[]){2, 0});
    put_name(&file, "BOTTOM FRICTION", 32);
    put_name(&file, form.bed_name, 32);
    put_integers(&file, 10,
                 (int[]){1, 0, form.x_origin, form.y_origin, 0, 0, form.planes, 0, 0, form.dated});
    if (form.dated)
        put_integers(&file, 6, (int[]){2000, 1, 1, 0, 0, 0});
    put_integers(&file, 4, (int[]){form.element_count, 4, form.corner_count, 1});
    put_integers(&file, form.corner_count == 4 ? 4 : 6, (int[]){1, 2, 3, 4, 1, 3});
    put_integers(&file, 4, (int[]){1, 2, 3, 4});
    put_reals(&file, form.width, 4, (double[]){0, 0.125, 0.125, 0});
    put_reals(&file, form.width, 4, (double[]){0, 0, 0.125, 0.125});
    put_reals(&file, form.width, 1, (double[]){0});
    put_reals(&file, form.width, 4, (double[]){30, 30, 30, 30});
    put_reals(&file, form.width, 4, (double[]){3, 4, 4, 3});
    return file;
}

static fvcsw_mesh *read_square(layout form) {
    const bytes file = square(form);
    fvcsw_mesh *mesh;
    assert_ok(read_bytes(&file, &mesh));
    assert_int_equal(fvcsw_mesh_cell_count(mesh), 2);
    assert_near(total_area(mesh), 0.125 * 0.125, 0);
    return mesh;
}

static void byte_orders_precisions_dates_and_languages(void **unused) {
    (void)unused;
    for (int i = 0; i < 16; i++) {
        layout form = PLAIN;
        form.big_endian = i & 1;
        form.width = i & 2 ? 8 : 4;
        form.dated = (i & 4) != 0;
        form.bed_name = i & 8 ? "FOND            M" : "BOTTOM          M";
        fvcsw_mesh *mesh = read_square(form);
        assert_bed(mesh, 3, 8);
        fvcsw_mesh_destroy(mesh);
    }
}

static void the_origin_is_added_in_double_precision(void **unused) {
    (void)unused;
    layout form = PLAIN;
    form.x_origin = -440000;
    form.y_origin = 5420000;
    fvcsw_mesh *mesh = read_square(form);
    double xy[8];
    assert_ok(fvcsw_mesh_get_nodes(mesh, 4, xy));
    assert_near(xy[4], -439999.875, 0);
    assert_near(xy[5], 5420000.125, 0);
    fvcsw_mesh_destroy(mesh);
}

static void a_quadrilateral_without_a_bed(void **unused) {
    (void)unused;
    layout form = PLAIN;
    form.bed_name = "WATER DEPTH";
    form.element_count = 1;
    form.corner_count = 4;
    fvcsw_mesh *mesh = read_square(form);
    assert_false(fvcsw_mesh_has_bed(mesh));
    fvcsw_mesh_destroy(mesh);
}

static void prisms_and_false_counts_are_refused(void **unused) {
    (void)unused;
    layout form = PLAIN;
    form.element_count = INT32_MAX;
    assert_refused(square(form), FVCSW_ERROR_FORMAT, "byte 256: the record of the elements");
    form.element_count = 1;
    form.corner_count = 6;
    form.planes = 2;
    assert_refused(square(form), FVCSW_ERROR_UNSUPPORTED, "3D");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(byte_orders_precisions_dates_and_languages),
        cmocka_unit_test(the_origin_is_added_in_double_precision),
        cmocka_unit_test(a_quadrilateral_without_a_bed),
        cmocka_unit_test(prisms_and_false_counts_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
