/* A rectangle of near-equilateral triangles. Even rows of nodes have `columns` intervals; odd rows
 * are shifted by half of one, and have a node more. */
#include "base/memory.h"
#include "mesh/geometry.h"
#include "mesh/locate.h"

typedef struct {
    fvc_box box;
    int64_t columns, rows;
} lattice;

static int64_t row_start(const lattice *grid, int64_t row) {
    return row * (grid->columns + 1) + row / 2;
}

static int64_t row_end(const lattice *grid, int64_t row) {
    return row_start(grid, row + 1) - 1;
}

static double between(double low, double high, double fraction) {
    return fraction >= 1 ? high : low + (high - low) * fraction;
}

/* The place of a node in an odd row, in intervals from the nearer end. The first two stand back
 * from the end, since a half triangle there would cut the time step by a third. */
static double shifted_place(const lattice *grid, int64_t from_end) {
    static const double eased[] = {0, 0.78, 1.62};
    if (from_end == 0 || (from_end < 3 && grid->columns >= 5))
        return eased[from_end];
    return (double)from_end - 0.5;
}

static void place_nodes(const lattice *grid, double *xy) {
    const double columns = (double)grid->columns;
    for (int64_t row = 0; row <= grid->rows; row++) {
        const int64_t last = grid->columns + row % 2;
        for (int64_t i = 0; i <= last; i++) {
            double place = (double)i;
            if (row % 2)
                place = 2 * i <= last ? shifted_place(grid, i)
                                      : columns - shifted_place(grid, last - i);
            *xy++ = between(grid->box.x_min, grid->box.x_max, place / columns);
            *xy++ = between(grid->box.y_min, grid->box.y_max, (double)row / (double)grid->rows);
        }
    }
}

static void join_rows(const lattice *grid, int64_t *nodes) {
    for (int64_t row = 0; row < grid->rows; row++) {
        int64_t even = row_start(grid, row + row % 2), odd = row_start(grid, row + 1 - row % 2);
        for (int64_t i = 0; i <= 2 * grid->columns; i++) {
            *nodes++ = even;
            *nodes++ = odd;
            *nodes++ = i % 2 ? ++even : ++odd;
        }
    }
}

static fvcsw_status name_sides(const lattice *grid, int64_t *pairs, fvcsw_mesh *mesh) {
    for (int far = 0; far < 2; far++) {
        for (int64_t i = 0; i < 2 * grid->rows; i++)
            pairs[i] = far ? row_end(grid, (i + 1) / 2) : row_start(grid, (i + 1) / 2);
        FVC_TRY(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, far ? "right" : "left", grid->rows,
                                     pairs));
    }
    for (int far = 0; far < 2; far++) {
        const int64_t row = far * grid->rows, count = row_end(grid, row) - row_start(grid, row);
        for (int64_t i = 0; i < 2 * count; i++)
            pairs[i] = row_start(grid, row) + (i + 1) / 2;
        FVC_TRY(
            fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, far ? "top" : "bottom", count, pairs));
    }
    return FVCSW_OK;
}

static fvcsw_status plan(fvc_box box, double size, lattice *grid) {
    static const fvc_range size_range = {"the size of the cells", "m", 1e-12, 1e12};
    const double limits[] = {box.x_min, box.y_min, box.x_max, box.y_max};
    FVC_TRY(fvc_check_values(&fvc_coordinate_range, 4, limits));
    FVC_TRY(fvc_check_values(&size_range, 1, &size));
    if (box.x_max <= box.x_min || box.y_max <= box.y_min)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the rectangle from (%g, %g) to (%g, %g) is empty",
                        box.x_min, box.y_min, box.x_max, box.y_max);
    const double columns = fmax(1, round((box.x_max - box.x_min) / size));
    /* An even number of rows makes the mesh symmetric about both its axes. */
    const double rows = fmax(1, 2 * round((box.y_max - box.y_min) / (size * sqrt(3))));
    if (rows * (2 * columns + 1) > FVC_MAX_CELLS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "a size of %g m gives %.3g cells; the limit is %d",
                        size, rows * (2 * columns + 1), FVC_MAX_CELLS);
    *grid = (lattice){box, (int64_t)columns, (int64_t)rows};
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_create_rectangle(double x_min, double y_min, double x_max, double y_max,
                                         double size, fvcsw_mesh **mesh) {
    FVC_REQUIRE(mesh);
    *mesh = NULL;
    lattice grid;
    FVC_TRY(plan((fvc_box){x_min, y_min, x_max, y_max}, size, &grid));
    const int64_t node_count = row_start(&grid, grid.rows + 1);
    const int64_t cell_count = grid.rows * (2 * grid.columns + 1);
    double *xy = FVC_NEW(double, 2 * node_count);
    int64_t *nodes = FVC_NEW(int64_t, 3 * cell_count);
    fvcsw_status status = FVCSW_ERROR_MEMORY;
    if (xy && nodes) {
        place_nodes(&grid, xy);
        join_rows(&grid, nodes);
        status = fvcsw_mesh_create(node_count, xy, cell_count, nodes, mesh);
        if (status == FVCSW_OK)
            status = name_sides(&grid, nodes, *mesh);
    }
    free(xy);
    free(nodes);
    if (status != FVCSW_OK) {
        fvcsw_mesh_destroy(*mesh);
        *mesh = NULL;
    }
    return status;
}
