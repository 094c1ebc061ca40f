#include "files.h"

static void gaps_in_the_numbers(void **unused) {
    (void)unused;
    const bytes file = load_sample("channel.2dm");
    fvcsw_mesh *mesh = read_text(file.data);
    int64_t elements[4];
    assert_ok(fvcsw_mesh_get_elements(mesh, 4, elements));
    assert_memory_equal(elements, ((int64_t[]){7, 9, 31, 31}), sizeof elements);
    assert_near(total_area(mesh), 2, 0);
    assert_bed(mesh, 10, 1);
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "left side", 1, (int64_t[]){0, 1});
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "9", 1, (int64_t[]){3, 4});
    assert_members(mesh, FVCSW_GROUP_LINE, "weir", 1, (int64_t[]){5, 2});
    assert_members(mesh, FVCSW_GROUP_REGION, "1", 2, (int64_t[]){0, 1});
    assert_members(mesh, FVCSW_GROUP_REGION, "right", 2, (int64_t[]){2, 3});
    assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_BOUNDARY, "rim"), 6);
    fvcsw_mesh_destroy(mesh);
}

static void nodestrings_may_jump_and_share_a_name(void **unused) {
    (void)unused;
    bytes file = load_sample("channel.2dm");
    put_text(&file, "NS 10 -30 bank\nNS 600 -40 bank\n");
    fvcsw_mesh *mesh = read_text(file.data);
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "bank", 4, (int64_t[]){1, 2, 2, 3, 4, 5, 5, 0});
    assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_LINE, "bank"), -1);
    fvcsw_mesh_destroy(mesh);
}

static void quadratic_elements_keep_their_corners(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = read_text("MESH2D\nE9Q 1 0 1 2 3 4 5 6 7 8 1\nND 0 0 0 0\nND 1 1 0 0\n"
                                 "ND 2 2 0 0\nND 3 2 1 0\nND 4 2 2 0\nND 5 1 2 0\nND 6 0 2 0\n"
                                 "ND 7 0 1 0\nND 8 1 1 0\nNS 0 1 2 3 -4\n");
    assert_near(total_area(mesh), 4, 0);
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "1", 2, (int64_t[]){0, 2, 2, 4});
    fvcsw_mesh_destroy(mesh);
}

static void a_bed_on_elements(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = read_text("MESH2D\nNUM_MATERIALS_PER_ELEM 2\nND 1 0 0 0\nND 2 1 0 0\n"
                                 "ND 3 1 1 0\nND 4 0 1 0\nE3T 1 1 2 3 1 4.5\nE3T 2 1 3 4 1 6\n");
    double bed[2];
    assert_ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, 2, bed));
    assert_near(bed[0], 4.5, 0);
    assert_near(bed[1], 6, 0);
    fvcsw_mesh_destroy(mesh);
}

static void faults_are_named_in_the_numbers_of_the_file(void **unused) {
    (void)unused;
    const bytes file = load_sample("channel.2dm");
    assert_refused(replace(&file, "0.0 0.0 10.0", "0.0 0.0"), FVCSW_ERROR_FORMAT,
                   "line 9: expected a node's z, but the line ends");
    assert_refused(replace(&file, "0.0 0.0 10.0", "0.0 0.0 nan"), FVCSW_ERROR_FORMAT, "'nan'");
    assert_refused(replace(&file, "E3T 9", "E3T9"), FVCSW_ERROR_FORMAT, "line 5: expected a card");
    assert_refused(replace(&file, "20 30 40 55", "20 40 30 55"), FVCSW_ERROR_MESH,
                   "element 31 crosses itself");
    assert_refused(replace(&file, "30 -40", "30 -41"), FVCSW_ERROR_FORMAT, "'9' uses node 41");
    assert_refused(replace(&file, "600 -10 rim", "600"), FVCSW_ERROR_FORMAT, "last node");
    assert_refused(replace(&file, "ENDPARAMDEF", ""), FVCSW_ERROR_FORMAT, "expected ENDPARAMDEF");
}

static void a_cut_inside_the_last_element_shows(void **unused) {
    (void)unused;
    bytes file = {0};
    put_text(&file, "MESH2D\nND 1 0 0 0\nND 2 1 0 0\nND 3 1 1 0\nND 4 0 1 0\nE3T 1 1 2 3 1 7\n");
    const size_t line_start = file.size;
    put_text(&file, "E3T 2 1 3 4 1 7");
    fvcsw_mesh_destroy(read_text(file.data));
    while (--file.size > line_start)
        assert_refused(file, FVCSW_ERROR_FORMAT, "line 7");
}

static void a_jump_across_the_mesh_is_traced(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = read_text("MESH2D\nND 1 0 0 0\nND 2 4 0 0\nND 3 4 1 0\nND 4 0 1 0\n"
                                 "ND 5 2 -1 0\nND 6 2 2 0\nE3T 1 1 2 3\nE3T 2 1 3 4\nNS 5 -6\n");
    assert_members(mesh, FVCSW_GROUP_LINE, "1", 1, (int64_t[]){0, 2});
    fvcsw_mesh_destroy(mesh);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gaps_in_the_numbers),
        cmocka_unit_test(nodestrings_may_jump_and_share_a_name),
        cmocka_unit_test(quadratic_elements_keep_their_corners),
        cmocka_unit_test(a_bed_on_elements),
        cmocka_unit_test(faults_are_named_in_the_numbers_of_the_file),
        cmocka_unit_test(a_cut_inside_the_last_element_shows),
        cmocka_unit_test(a_jump_across_the_mesh_is_traced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
