#include "grid.h"

const char *const side_names[4] = {"left", "right", "bottom", "top"};

static int64_t node_at(const grid *g, int column, int row) {
    return (int64_t)row * (g->columns + 1) + column;
}

static void add_cell(grid *g, int64_t a, int64_t b, int64_t c) {
    memcpy(&g->nodes[3 * g->cell_count++], (int64_t[]){a, b, c}, 3 * sizeof(int64_t));
}

static void cut_square(grid *g, uint64_t *seed, int column, int row) {
    const int64_t corners[] = {node_at(g, column, row), node_at(g, column + 1, row),
                               node_at(g, column + 1, row + 1), node_at(g, column, row + 1)};
    for (int first = random_below(seed, 2); first < 4; first += 2) {
        const int flip = random_below(seed, 2);
        add_cell(g, corners[first], corners[(first + 1 + flip) % 4],
                 corners[(first + 2 - flip) % 4]);
    }
}

grid random_grid(uint64_t *seed, int columns, int rows) {
    grid g = {.columns = columns, .rows = rows, .node_count = (columns + 1) * (rows + 1)};
    g.xy = numbers(2 * (g.node_count + MOST_SLIVERS));
    g.nodes = indices(6 * (columns * rows + MOST_SLIVERS));
    for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= columns; column++) {
            const bool is_inner = row > 0 && row < rows && column > 0 && column < columns;
            const double jitter = is_inner ? 0.2 : 0;
            double *xy = &g.xy[2 * node_at(&g, column, row)];
            xy[0] = column + random_between(seed, -jitter, jitter);
            xy[1] = row + random_between(seed, -jitter, jitter);
            if (row < rows && column < columns)
                cut_square(&g, seed, column, row);
        }
    }
    return g;
}

void add_sliver(grid *g, int64_t cell, double thinness) {
    int64_t *corners = &g->nodes[3 * cell];
    const int64_t a = corners[0], b = corners[1], c = corners[2], added = g->node_count++;
    for (int k = 0; k < 2; k++)
        g->xy[2 * added + k] = (1 - thinness) * (g->xy[2 * a + k] + g->xy[2 * b + k]) / 2 +
                               thinness * g->xy[2 * c + k];
    corners[2] = added;
    add_cell(g, b, c, added);
    add_cell(g, c, a, added);
}

void move_grid(grid *g, double scale, double angle, double x, double y) {
    for (double *p = g->xy; p < g->xy + 2 * g->node_count; p += 2) {
        const double along = scale * p[0], across = scale * p[1];
        p[0] = x + (along * cos(angle) - across * sin(angle));
        p[1] = y + (along * sin(angle) + across * cos(angle));
    }
}

fvcsw_mesh *mesh_of(const grid *g) {
    fvcsw_mesh *mesh = NULL;
    assert_ok(fvcsw_mesh_create(g->node_count, g->xy, g->cell_count, g->nodes, &mesh));
    kept_mesh(mesh);
    for (int side = 0; side < 4; side++) {
        const int count = side < 2 ? g->rows : g->columns, far = side % 2;
        int64_t *pairs = indices(2 * count);
        for (int i = 0; i < 2 * count; i++)
            pairs[i] = side < 2 ? node_at(g, far * g->columns, (i + 1) / 2)
                                : node_at(g, (i + 1) / 2, far * g->rows);
        assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, side_names[side], count, pairs));
    }
    return mesh;
}

void set_random(const model *m, fvcsw_field which, uint64_t *seed, double low, double high) {
    double *values = numbers(m->count);
    for (int64_t i = 0; i < m->count; i++)
        values[i] = random_between(seed, low, high);
    assert_ok(fvcsw_state_set(m->state, which, m->count, values));
}
