#include "files.h"

static void depth_is_positive_down(void **unused) {
    (void)unused;
    const bytes file = load_sample("channel.14");
    fvcsw_mesh *mesh = read_text(file.data);
    assert_int_equal(fvcsw_mesh_cell_count(mesh), 4);
    assert_near(total_area(mesh), 2, 0);
    assert_bed(mesh, -10, -1);
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "open_1", 1, (int64_t[]){5, 0});
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "land_1", 5,
                   (int64_t[]){0, 1, 1, 2, 2, 3, 3, 4, 4, 5});
    fvcsw_mesh_destroy(mesh);
}

static void an_island_is_closed(void **unused) {
    (void)unused;
    const bytes file = load_sample("channel.14"), island = replace(&file, "6 0 =", "6 21 =");
    fvcsw_mesh *mesh = read_text(island.data);
    assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_BOUNDARY, "land_1"), 6);
    fvcsw_mesh_destroy(mesh);
}

static void a_levee_has_two_faces(void **unused) {
    (void)unused;
    const bytes file = load_sample("channel.14");
    const bytes levee =
        replace(&file, strstr(file.data, "6 0 ="), "2 24\n1 6 2.5 1.0 1.0\n2 5 2.5 1.0 1.0\n");
    fvcsw_mesh *mesh = read_text(levee.data);
    assert_members(mesh, FVCSW_GROUP_BOUNDARY, "land_1", 2, (int64_t[]){0, 1, 4, 5});
    fvcsw_mesh_destroy(mesh);
}

static void any_title_and_no_boundaries(void **unused) {
    (void)unused;
    const char *titles[] = {"\n", "MESH2D\n", "# 1 2\n", "2020 12\n", "\n\ntitle\n\n"};
    for (int i = 0; i < 5; i++) {
        bytes file = {0};
        put_text(&file, titles[i]);
        put_text(&file, "1 3\n1 0 0 1\n2 2 0 1\n3 0 1 1\n1 3 1 2 3");
        fvcsw_mesh *mesh = read_text(file.data);
        assert_near(total_area(mesh), 1, 0);
        fvcsw_mesh_destroy(mesh);
    }
}

static void faults_are_named_in_the_numbers_of_the_file(void **unused) {
    (void)unused;
    const bytes file = load_sample("channel.14");
    assert_refused(replace(&file, "2  1.0  0.0  1.1d1", "2  1,0  0,0  11,0"), FVCSW_ERROR_FORMAT,
                   "line 4: commas split node 2");
    assert_refused(replace(&file, "3, 6", "2, 6"), FVCSW_ERROR_FORMAT, "line 11: there are more");
    assert_refused(replace(&file, "3, 6", "3, 2000000000"), FVCSW_ERROR_FORMAT,
                   "line 2: the number of nodes is 2000000000");
    assert_refused(replace(&file, "3 4 2", "3 5 2"), FVCSW_ERROR_FORMAT, "element 3 has 5 corners");
    assert_refused(replace(&file, "6\n1\n", "6\n8\n"), FVCSW_ERROR_FORMAT, "'open_1' uses node 8");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(depth_is_positive_down),
        cmocka_unit_test(an_island_is_closed),
        cmocka_unit_test(a_levee_has_two_faces),
        cmocka_unit_test(any_title_and_no_boundaries),
        cmocka_unit_test(faults_are_named_in_the_numbers_of_the_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
