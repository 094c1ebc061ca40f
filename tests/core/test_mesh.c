/* Meshes: geometry, edges, groups, lines, point location, the bed, and what is refused. */
#include "grid.h"

/*  3 --- 2   A rectangle of 4 m by 3 m. Cell 1 is given clockwise, and node 4 is unused.
 *  | 1 / |
 *  | / 0 |
 *  0 --- 1   */
static const double corners[] = {0, 0, 4, 0, 4, 3, 0, 3, 50, 50};
static const int64_t halves[] = {0, 1, 2, 0, 3, 2};

static fvcsw_mesh *two_cells(void) {
    fvcsw_mesh *mesh = NULL;
    assert_ok(fvcsw_mesh_create(5, corners, 2, halves, &mesh));
    return kept_mesh(mesh);
}

typedef struct {
    int64_t count, *nodes, *cells;
    double *lengths, *normals;
} edges;

static edges edges_of(const fvcsw_mesh *mesh) {
    const int64_t count = fvcsw_mesh_edge_count(mesh);
    const edges all = {count, indices(2 * count), indices(2 * count), numbers(count),
                       numbers(2 * count)};
    assert_ok(fvcsw_mesh_get_edges(mesh, count, all.nodes, all.cells, all.lengths, all.normals));
    return all;
}

static double *nodes_of(const fvcsw_mesh *mesh) {
    double *xy = numbers(2 * fvcsw_mesh_node_count(mesh));
    assert_ok(fvcsw_mesh_get_nodes(mesh, fvcsw_mesh_node_count(mesh), xy));
    return xy;
}

static int64_t *members_of(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name) {
    const int64_t count = fvcsw_mesh_group_size(mesh, kind, name);
    int64_t *members = indices(2 * count);
    assert_ok(fvcsw_mesh_get_group(mesh, kind, name, count, members));
    return members;
}

static void assert_all_near(int count, const double *values, const double *expected) {
    for (int i = 0; i < count; i++)
        assert_near(values[i], expected[i], 1e-14);
}

static void cells_of_either_sense_and_unused_nodes(void **unused) {
    (void)unused;
    const fvcsw_mesh *mesh = two_cells();
    const model m = model_on(mesh, FVCSW_SCHEME_FVC);
    assert_int_equal(fvcsw_mesh_node_count(mesh), 5);
    assert_all_near(10, nodes_of(mesh), corners);
    assert_all_near(2, m.areas, (double[]){6, 6});
    assert_all_near(4, m.xy, (double[]){8.0 / 3, 1, 4.0 / 3, 2});
    int64_t nodes[6], elements[2];
    assert_ok(fvcsw_mesh_get_cell_nodes(mesh, 2, nodes));
    assert_memory_equal(nodes, ((int64_t[]){0, 1, 2, 0, 2, 3}), sizeof nodes);
    assert_ok(fvcsw_mesh_get_elements(mesh, 2, elements));
    assert_memory_equal(elements, ((int64_t[]){0, 1}), sizeof elements);
}

static void edges_come_as_the_cells_meet_them(void **unused) {
    (void)unused;
    const edges all = edges_of(two_cells());
    const int64_t nodes[] = {0, 1, 1, 2, 2, 0, 2, 3, 3, 0};
    const int64_t cells[] = {0, -1, 0, -1, 0, 1, 1, -1, 1, -1};
    assert_int_equal(all.count, 5);
    assert_memory_equal(all.nodes, nodes, sizeof nodes);
    assert_memory_equal(all.cells, cells, sizeof cells);
    assert_all_near(5, all.lengths, (double[]){4, 3, 5, 4, 3});
    assert_all_near(10, all.normals, (double[]){0, -1, 1, 0, -0.6, 0.8, 0, 1, -1, 0});
}

/* By Gauss, the integral of x n_x round a cell is its area, and that of x n_y is 0. */
static void edges_enclose_each_cell_in_map_coordinates(void **unused) {
    (void)unused;
    uint64_t seed = 1;
    grid g = random_grid(&seed, 40, 30);
    move_grid(&g, 0.1, 0.7, 440000, 5420000);
    const model m = model_on(mesh_of(&g), FVCSW_SCHEME_FVC2);
    const edges all = edges_of(m.mesh);
    assert_int_equal(g.node_count - all.count + g.cell_count, 1); /* Euler */
    double *sums = numbers(2 * m.count);
    for (int64_t i = 0; i < 2 * all.count; i++) {
        const int64_t edge = i / 2, cell = all.cells[i], *ends = &all.nodes[2 * edge];
        const double x = ((g.xy[2 * ends[0]] - 440000) + (g.xy[2 * ends[1]] - 440000)) / 2;
        for (int k = 0; k < 2 && cell >= 0; k++)
            sums[2 * cell + k] += (i % 2 ? -x : x) * all.lengths[edge] * all.normals[2 * edge + k];
    }
    for (int64_t i = 0; i < m.count; i++)
        assert_all_near(2, &sums[2 * i], (double[]){m.areas[i], 0});
    assert_memory_equal(nodes_of(m.mesh), g.xy, 2 * g.node_count * sizeof(double));
}

static void assert_fills_rectangle(double length, double width, double size) {
    const model m = model_on(rectangle(length, width, size), FVCSW_SCHEME_FVC2);
    double area = 0;
    for (int64_t i = 0; i < m.count; i++)
        area += m.areas[i];
    assert_near(area, length * width, 1e-12 * area);
    const double *xy = nodes_of(m.mesh);
    const double places[] = {0, length, 0, width}, runs[] = {-width, width, length, -length};
    for (int side = 0; side < 4; side++) {
        const int64_t *ends = members_of(m.mesh, FVCSW_GROUP_BOUNDARY, side_names[side]);
        const int64_t count = fvcsw_mesh_group_size(m.mesh, FVCSW_GROUP_BOUNDARY, side_names[side]);
        double run = 0;
        for (int64_t i = 0; i < 2 * count; i++) {
            assert_near(xy[2 * ends[i] + side / 2], places[side], 0);
            run += (i % 2 ? 1 : -1) * xy[2 * ends[i] + 1 - side / 2];
        }
        assert_near(run, runs[side], 1e-12);
    }
}

static void a_rectangle_is_filled_and_its_sides_named(void **unused) {
    (void)unused;
    assert_fills_rectangle(10, 7, 0.5);
    assert_fills_rectangle(10, 0.1, 1);
    assert_fills_rectangle(0.3, 7, 1);
    assert_fills_rectangle(1, 1, 100);
    fvcsw_mesh *mesh = NULL;
    assert_fails(fvcsw_mesh_create_rectangle(0, 2, 1, 2, 1, &mesh), FVCSW_ERROR_ARGUMENT, "empty");
    assert_fails(fvcsw_mesh_create_rectangle(0, 0, 1e6, 1e6, 1, &mesh), FVCSW_ERROR_ARGUMENT,
                 "the limit");
}

static void a_rectangle_is_near_equilateral(void **unused) {
    (void)unused;
    const edges all = edges_of(rectangle(20, 14, 0.5));
    int64_t close = 0;
    for (int64_t i = 0; i < all.count; i++) {
        assert_near(all.lengths[i], 0.5, 0.15);
        close += fabs(all.lengths[i] - 0.5) < 0.025;
    }
    assert_true(close > 0.9 * all.count);
}

static void points_are_found_in_their_cells(void **unused) {
    (void)unused;
    uint64_t seed = 2;
    grid g = random_grid(&seed, 25, 20);
    add_sliver(&g, 17, 1e-3);
    move_grid(&g, 0.1, 2, 440000, 5420000);
    const model m = model_on(mesh_of(&g), FVCSW_SCHEME_FVC2);
    int64_t *found = indices(m.count), *lowest = indices(g.node_count);
    assert_ok(fvcsw_mesh_locate(m.mesh, m.count, m.xy, found));
    for (int64_t i = 0; i < m.count; i++)
        assert_int_equal(found[i], i);
    for (int64_t i = 3 * m.count - 1; i >= 0; i--)
        lowest[g.nodes[i]] = i / 3;
    assert_ok(fvcsw_mesh_locate(m.mesh, g.node_count, g.xy, found));
    assert_memory_equal(found, lowest, g.node_count * sizeof *found);
}

static void points_on_edges_and_outside(void **unused) {
    (void)unused;
    const double points[] = {2, 1.5, 2, 3, 2, 3 + 1e-9, -1, 1, 50, 50};
    int64_t found[5];
    assert_ok(fvcsw_mesh_locate(two_cells(), 5, points, found));
    assert_memory_equal(found, ((int64_t[]){0, 1, -1, -1, -1}), sizeof found);
}

static void groups_keep_their_order_and_sense(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = two_cells();
    const int64_t rim[] = {3, 2, 0, 1}, line[] = {0, 2, 1, 0, 1, 2}, cells[] = {1, 0};
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, "banks", 2, rim));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, "north", 1, rim));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "banks", 3, line));
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, "all", 2, cells));
    assert_memory_equal(members_of(mesh, FVCSW_GROUP_BOUNDARY, "banks"), ((int64_t[]){2, 3, 0, 1}),
                        sizeof rim);
    assert_memory_equal(members_of(mesh, FVCSW_GROUP_LINE, "banks"), line, sizeof line);
    assert_memory_equal(members_of(mesh, FVCSW_GROUP_REGION, "all"), cells, sizeof cells);
    assert_int_equal(fvcsw_mesh_group_count(mesh, FVCSW_GROUP_BOUNDARY), 2);
    assert_string_equal(fvcsw_mesh_group_name(mesh, FVCSW_GROUP_BOUNDARY, 1), "north");
    assert_null(fvcsw_mesh_group_name(mesh, FVCSW_GROUP_BOUNDARY, 2));
    assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_LINE, "north"), -1);
    assert_fails(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_BOUNDARY, "sea", 1, indices(2)),
                 FVCSW_ERROR_ARGUMENT, "no boundary \"sea\"; it has \"banks\", \"north\"");
}

static void bad_groups_are_refused(void **unused) {
    (void)unused;
    static const struct {
        fvcsw_group kind;
        const char *name;
        int64_t count, members[4];
        const char *message;
    } cases[] = {
        {FVCSW_GROUP_BOUNDARY, "a", 1, {0, 2}, "nodes 0 and 2 is not on the rim"},
        {FVCSW_GROUP_LINE, "a", 2, {0, 1, 1, 3}, "line \"a\": no edge joins nodes 1 and 3"},
        {FVCSW_GROUP_LINE, "a", 2, {0, 2, 2, 0}, "member 1 repeats"},
        {FVCSW_GROUP_REGION, "a", 2, {1, 1}, "member 1 repeats"},
        {FVCSW_GROUP_REGION, "a", 1, {2}, "no cell 2"},
        {FVCSW_GROUP_REGION, "", 1, {0}, "needs a name"},
        {FVCSW_GROUP_REGION, "taken", 1, {0}, "already has a region \"taken\""},
    };
    fvcsw_mesh *mesh = two_cells();
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, "taken", 1, &(int64_t){1}));
    for (int i = 0; i < LENGTH_OF(cases); i++) {
        assert_fails(fvcsw_mesh_add_group(mesh, cases[i].kind, cases[i].name, cases[i].count,
                                          cases[i].members),
                     FVCSW_ERROR_ARGUMENT, cases[i].message);
        assert_int_equal(fvcsw_mesh_group_size(mesh, cases[i].kind, "a"), -1);
    }
}

/* Edges with no gap between them add up to the step from one end of the line to the other. */
static void traced_lines_have_no_gap(void **unused) {
    (void)unused;
    for (uint64_t trial = 0, seed = 3; trial < 50; trial++) {
        const grid g = random_grid(&seed, 12, 8);
        fvcsw_mesh *mesh = mesh_of(&g);
        double path[12];
        for (int i = 0; i < 6; i++) {
            path[2 * i] = random_between(&seed, 2, 10);
            path[2 * i + 1] = i % 5 ? 1.5 * i + random_between(&seed, -0.5, 0.5) : 2 * i - 1;
        }
        assert_ok(fvcsw_mesh_trace_line(mesh, "cut", 6, path));
        const int64_t *ends = members_of(mesh, FVCSW_GROUP_LINE, "cut");
        int64_t *balance = indices(g.node_count);
        for (int64_t i = 0; i < 2 * fvcsw_mesh_group_size(mesh, FVCSW_GROUP_LINE, "cut"); i++)
            balance[ends[i]] += i % 2 ? 1 : -1;
        double rise = 0;
        for (int64_t node = 0; node < g.node_count; node++) {
            const double y = g.xy[2 * node + 1];
            assert_true(balance[node] == 0 || y == 0 || y == 8);
            rise += balance[node] * y;
        }
        assert_near(rise, 8, 0);
    }
    assert_fails(fvcsw_mesh_trace_line(two_cells(), "far", 2, (double[]){9, 0, 9, 3}),
                 FVCSW_ERROR_ARGUMENT, "outside the mesh");
}

static void the_bed_passes_between_nodes_and_cells(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = two_cells();
    double bed[5];
    assert_false(fvcsw_mesh_has_bed(mesh));
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_CELLS, 2, (double[]){1, 3}));
    assert_true(fvcsw_mesh_has_bed(mesh));
    assert_ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, 5, bed));
    assert_all_near(4, bed, (double[]){2, 1, 2, 3});
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, 5, (double[]){0, 3, 6, 12, 99}));
    assert_ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, 2, bed));
    assert_all_near(2, bed, (double[]){3, 6});
    const model m = model_on(mesh, FVCSW_SCHEME_FVC2);
    assert_all_near(2, field(&m, FVCSW_FIELD_BED), bed);
}

static void a_mesh_is_read_only_while_in_use(void **unused) {
    (void)unused;
    fvcsw_mesh *mesh = two_cells();
    fvcsw_state *state = NULL;
    assert_ok(fvcsw_state_create(mesh, &state));
    assert_fails(fvcsw_mesh_set_bed(mesh, FVCSW_AT_CELLS, 1, corners), FVCSW_ERROR_ARGUMENT,
                 "in use");
    assert_fails(fvcsw_mesh_set_crs(mesh, 25832, NULL), FVCSW_ERROR_ARGUMENT, "in use");
    assert_fails(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "a", 1, halves), FVCSW_ERROR_ARGUMENT,
                 "in use");
    assert_fails(fvcsw_mesh_trace_line(mesh, "a", 2, (double[]){-4, -3, 8, 6}),
                 FVCSW_ERROR_ARGUMENT, "in use");
    fvcsw_state_destroy(state);
    int epsg = 0;
    const char *wkt = NULL;
    assert_ok(fvcsw_mesh_set_crs(mesh, 25832, "PROJCS[]"));
    assert_ok(fvcsw_mesh_get_crs(mesh, &epsg, &wkt));
    assert_int_equal(epsg, 25832);
    assert_string_equal(wkt, "PROJCS[]");
}

/* Adds element 200 to a grid of 10 by 10 squares, with node 121 at (x, y). The message must name
 * it, and the other element that is at fault. */
static void assert_refused(const int64_t element[3], double x, double y, const char *cause,
                           const char *other) {
    uint64_t seed = 4;
    grid g = random_grid(&seed, 10, 10);
    memcpy(&g.nodes[3 * 18], (int64_t[]){9, 10, 21, 9, 21, 20}, 6 * sizeof(int64_t));
    memcpy(&g.nodes[3 * 200], element, 3 * sizeof(int64_t));
    memcpy(&g.xy[2 * 121], (double[]){x, y}, 2 * sizeof(double));
    fvcsw_mesh *mesh = two_cells();
    assert_fails(fvcsw_mesh_create(122, g.xy, 201, g.nodes, &mesh), FVCSW_ERROR_MESH, cause);
    assert_null(mesh);
    check_that(strstr(fvcsw_last_error(), other), "no \"%s\" in: %s", other, fvcsw_last_error());
    check_that(!isfinite(x + y) || strstr(fvcsw_last_error(), " 200"), "%s", fvcsw_last_error());
}

static void errors_name_the_element_as_the_caller_does(void **unused) {
    (void)unused;
    assert_refused((int64_t[]){9, 10, 122}, 0, 0, "names node 122", "122 nodes, from 0");
    assert_refused((int64_t[]){9, -1, 10}, 0, 0, "names node -1", "122 nodes, from 0");
    assert_refused((int64_t[]){9, 10, 121}, 11, 0, "zero area", "9, 10 and 121");
    assert_refused((int64_t[]){9, 10, 10}, 0, 0, "zero area", "9, 10 and 10");
    assert_refused((int64_t[]){21, 10, 9}, 0, 0, "duplicates", " 18");
    assert_refused((int64_t[]){9, 10, 121}, 9.5, 0.1, "overlap", " 18");
    assert_refused((int64_t[]){9, 21, 121}, 9.9, 0.1, "three cells", " 19");
    assert_refused((int64_t[]){9, 10, 121}, 9.5, NAN, "not finite", "node 121");
    assert_refused((int64_t[]){9, 10, 121}, INFINITY, -1, "not finite", "node 121");
}

static void an_area_within_the_rounding_of_map_coordinates_is_zero(void **unused) {
    (void)unused;
    const double xy[] = {440000.1, 5420000.1, 440000.2, 5420000.2, 440000.7, 5420000.7};
    fvcsw_mesh *mesh = NULL;
    assert_fails(fvcsw_mesh_create(3, xy, 1, halves, &mesh), FVCSW_ERROR_MESH,
                 "element 0 near (440000.1, 5420000.1) has zero area");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        core_test(cells_of_either_sense_and_unused_nodes),
        core_test(edges_come_as_the_cells_meet_them),
        core_test(edges_enclose_each_cell_in_map_coordinates),
        core_test(a_rectangle_is_filled_and_its_sides_named),
        core_test(a_rectangle_is_near_equilateral),
        core_test(points_are_found_in_their_cells),
        core_test(points_on_edges_and_outside),
        core_test(groups_keep_their_order_and_sense),
        core_test(bad_groups_are_refused),
        core_test(traced_lines_have_no_gap),
        core_test(the_bed_passes_between_nodes_and_cells),
        core_test(a_mesh_is_read_only_while_in_use),
        core_test(errors_name_the_element_as_the_caller_does),
        core_test(an_area_within_the_rounding_of_map_coordinates_is_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
