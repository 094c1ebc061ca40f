#include "files.h"

/* The edges of a group add up to this vector. */
static void assert_span(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name, double dx,
                        double dy) {
    double xy[400], x = 0, y = 0;
    int64_t nodes[64];
    const int64_t count = fvcsw_mesh_group_size(mesh, kind, name);
    assert_ok(fvcsw_mesh_get_nodes(mesh, fvcsw_mesh_node_count(mesh), xy));
    assert_ok(fvcsw_mesh_get_group(mesh, kind, name, count, nodes));
    for (int64_t i = 0; i < count; i++) {
        x += xy[2 * nodes[2 * i + 1]] - xy[2 * nodes[2 * i]];
        y += xy[2 * nodes[2 * i + 1] + 1] - xy[2 * nodes[2 * i] + 1];
    }
    assert_near(x, dx, 1e-12);
    assert_near(y, dy, 1e-12);
}

static void every_flavour_gives_the_channel(void **unused) {
    (void)unused;
    const char *names[] = {"channel_22.msh", "channel_22_binary.msh", "channel_41.msh",
                           "channel_41_binary.msh"};
    for (int i = 0; i < 4; i++) {
        const bytes file = load_sample(names[i]);
        fvcsw_mesh *mesh;
        assert_ok(read_bytes(&file, &mesh));
        assert_int_equal(fvcsw_mesh_cell_count(mesh), 26);
        assert_near(total_area(mesh), 2, 1e-12);
        assert_int_equal(fvcsw_mesh_group_count(mesh, FVCSW_GROUP_BOUNDARY), 3);
        assert_int_equal(fvcsw_mesh_group_count(mesh, FVCSW_GROUP_LINE), 1);
        assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_BOUNDARY, "rim"), 12);
        assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_REGION, "all"), 26);
        assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_REGION, "right"), 12);
        assert_span(mesh, FVCSW_GROUP_BOUNDARY, "left side", 0, -1);
        assert_span(mesh, FVCSW_GROUP_BOUNDARY, "9", 0, 1);
        assert_span(mesh, FVCSW_GROUP_LINE, "weir", 0, -1);
        fvcsw_mesh_destroy(mesh);
    }
}

static void put_integers(bytes *file, int width, int count, const int *values) {
    for (int i = 0; i < count; i++)
        put_integer(file, values[i], width);
}

static bytes binary_triangle(int big_endian, int width) {
    bytes file = {.big_endian = big_endian};
    put_text(&file, width == 4 ? "$MeshFormat\n4.1 1 4\n" : "$MeshFormat\n4.1 1 8\n");
    put_integer(&file, 1, 4);
    put_text(&file, "\n$EndMeshFormat\n$Nodes\n");
    put_integers(&file, width, 4, (int[]){1, 3, 10, 32});
    put_integers(&file, 4, 3, (int[]){2, 1, 0});
    put_integers(&file, width, 4, (int[]){3, 32, 10, 13});
    const double positions[] = {0, 0, 5, 4, 0, 9, 0, 3, 5};
    for (int i = 0; i < 9; i++)
        put_real(&file, positions[i], 8);
    put_text(&file, "\n$EndNodes\n$Elements\n");
    put_integers(&file, width, 4, (int[]){1, 1, 7, 7});
    put_integers(&file, 4, 3, (int[]){2, 1, 2});
    put_integers(&file, width, 5, (int[]){1, 7, 32, 10, 13});
    put_text(&file, "\n$EndElements\n");
    return file;
}

static void both_byte_orders_and_sizes(void **unused) {
    (void)unused;
    for (int i = 0; i < 4; i++) {
        const bytes file = binary_triangle(i % 2, i < 2 ? 4 : 8);
        fvcsw_mesh *mesh;
        assert_ok(read_bytes(&file, &mesh));
        assert_near(total_area(mesh), 6, 0);
        assert_bed(mesh, 5, 1);
        fvcsw_mesh_destroy(mesh);
    }
}

static bytes square(void) {
    bytes file = {0};
    put_text(&file, "$Comments\nany text\n$EndComments\n$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
                    "$Nodes\n4\n11 0 0 0\n12 1 0 0\n13 1 1 0\n14 0 1 0\n$EndNodes\n"
                    "$Elements\n4\n1 1 2 5 1 11 12\n2 1 2 5 1 11 13\n"
                    "21 2 2 1 1 11 12 13\n22 2 2 1 1 11 13 14\n$EndElements\n");
    return file;
}

static void a_curve_may_be_partly_on_the_rim(void **unused) {
    (void)unused;
    const bytes file = square();
    fvcsw_mesh *mesh = read_text(file.data);
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "5", 1, (int64_t[]){0, 1});
    assert_members(mesh, FVCSW_GROUP_LINE, "5", 2, (int64_t[]){0, 1, 0, 2});
    fvcsw_mesh_destroy(mesh);
}

static void a_line_with_a_gap_is_left_out(void **unused) {
    (void)unused;
    const bytes file = square(), broken = replace(&file, "5 1 11 12", "5 1 12 14");
    fvcsw_mesh *mesh = read_text(broken.data);
    assert_int_equal(fvcsw_mesh_group_count(mesh, FVCSW_GROUP_LINE), 0);
    fvcsw_mesh_destroy(mesh);
}

static void faults_are_named_in_the_numbers_of_the_file(void **unused) {
    (void)unused;
    const bytes file = square();
    assert_refused(replace(&file, "12 1 0 0", "12 1,5 0 0"), FVCSW_ERROR_FORMAT,
                   "line 10: expected a node's x, but found '1,5'");
    assert_refused(replace(&file, "12 1 0 0", "11 1 0 0"), FVCSW_ERROR_FORMAT,
                   "line 10: node 11 is given twice");
    assert_refused(replace(&file, "12 1 0 0", "12 1 0 1e30"), FVCSW_ERROR_FORMAT, "bed of node 12");
    assert_refused(replace(&file, "11 13 14", "11 13 15"), FVCSW_ERROR_FORMAT,
                   "element 22 uses node 15");
    assert_refused(replace(&file, "14 0 1 0", "14 2 2 0"), FVCSW_ERROR_MESH, "element 22");
    assert_refused(replace(&file, "11 13 14", "11 12 13"), FVCSW_ERROR_MESH, "22");
    assert_refused(replace(&file, "$Elements\n4", "$Elements\n3"), FVCSW_ERROR_FORMAT,
                   "line 19: expected $EndElements");
    assert_refused(replace(&file, "$Nodes\n4", "$Nodes\n4000000000000"), FVCSW_ERROR_FORMAT,
                   "the number of nodes is 4000000000000");
    assert_refused(replace(&file, "22 2 2", "22 4 2"), FVCSW_ERROR_UNSUPPORTED, "must be 2D");
    assert_refused(replace(&file, "2.2 0", "4 0"), FVCSW_ERROR_UNSUPPORTED, "format 4.0");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_flavour_gives_the_channel),
        cmocka_unit_test(both_byte_orders_and_sizes),
        cmocka_unit_test(a_curve_may_be_partly_on_the_rim),
        cmocka_unit_test(a_line_with_a_gap_is_left_out),
        cmocka_unit_test(faults_are_named_in_the_numbers_of_the_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
