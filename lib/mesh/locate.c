/* Point location. Runs of cells in Hilbert order are compact, so they serve as the leaves of a
 * binary tree of bounding boxes: box i holds boxes 2 i and 2 i + 1, and the root is box 1. */
#include "mesh/locate.h"

#include "base/memory.h"
#include "mesh/build.h"
#include "mesh/geometry.h"

#include <float.h>

enum { LEAF_CELLS = 32, MAX_DEPTH = 32 };

const fvc_range fvc_coordinate_range = {"the coordinate", "m", -1e12, 1e12};

fvcsw_status fvc_index_cells(fvcsw_mesh *mesh) {
    int32_t leaves = 1;
    while (leaves * LEAF_CELLS < mesh->total_count)
        leaves *= 2;
    fvc_box *boxes = FVC_NEW(fvc_box, 2 * (int64_t)leaves);
    if (!boxes)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0; i < 2 * leaves; i++)
        boxes[i] = fvc_empty_box;
    for (int32_t side = 0; side < 3 * mesh->total_count; side++)
        fvc_box_include(&boxes[leaves + side / (3 * LEAF_CELLS)], fvc_side_start(mesh, side));
    for (int32_t i = 2 * leaves - 1; i > 1; i--) {
        if (boxes[i].x_min > boxes[i].x_max)
            continue;
        fvc_box_include(&boxes[i / 2], (fvc_point){boxes[i].x_min, boxes[i].y_min});
        fvc_box_include(&boxes[i / 2], (fvc_point){boxes[i].x_max, boxes[i].y_max});
    }
    mesh->leaf_count = leaves;
    mesh->boxes = boxes;
    return FVCSW_OK;
}

double fvc_mesh_reach(const fvcsw_mesh *mesh) {
    if (mesh->part)
        return mesh->part->reach;
    const fvc_box all = mesh->boxes[1];
    return fmax(fmax(-all.x_min, all.x_max), fmax(-all.y_min, all.y_max));
}

static bool touch(fvc_box a, fvc_box b) {
    return a.x_min <= b.x_max && b.x_min <= a.x_max && a.y_min <= b.y_max && b.y_min <= a.y_max;
}

void fvc_visit_cells(const fvcsw_mesh *mesh, fvc_box box,
                     void (*visit)(void *context, int32_t cell), void *context) {
    int32_t pending[MAX_DEPTH] = {1};
    for (int count = 1; count > 0;) {
        const int32_t i = pending[--count];
        if (!touch(mesh->boxes[i], box))
            continue;
        if (i < mesh->leaf_count) {
            pending[count++] = 2 * i + 1;
            pending[count++] = 2 * i;
            continue;
        }
        const int32_t first = (i - mesh->leaf_count) * LEAF_CELLS;
        for (int32_t cell = first; cell < first + LEAF_CELLS && cell < mesh->total_count; cell++)
            visit(context, cell);
    }
}

typedef struct {
    const fvcsw_mesh *mesh;
    fvc_point point;
    double slack; /* the rounding of the coordinates (m) */
    int32_t found;
} point_search;

static void try_cell(void *context, int32_t cell) {
    point_search *search = context;
    const fvcsw_mesh *mesh = search->mesh;
    for (int32_t side = 3 * cell; side < 3 * cell + 3; side++) {
        const fvc_point along = fvc_side_vector(mesh, side);
        const fvc_point offset = fvc_minus(search->point, fvc_side_start(mesh, side));
        if (fvc_cross(along, offset) < -search->slack * (fabs(along.x) + fabs(along.y)))
            return;
    }
    if (search->found < 0 || fvc_cell_number(mesh, cell) < fvc_cell_number(mesh, search->found))
        search->found = cell;
}

fvcsw_status fvcsw_mesh_locate(const fvcsw_mesh *mesh, int64_t count, const double *xy,
                               int64_t *cells) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(xy);
    FVC_REQUIRE(cells);
    FVC_TRY(fvc_check_length("points", count, 0));
    FVC_TRY(fvc_check_values(&fvc_coordinate_range, 2 * count, xy));
    const double slack = 4 * DBL_EPSILON * fvc_mesh_reach(mesh);
    for (int64_t i = 0; i < count; i++) {
        const fvc_point p = {xy[2 * i], xy[2 * i + 1]};
        point_search search = {mesh, p, slack, -1};
        fvc_visit_cells(mesh, (fvc_box){p.x - slack, p.y - slack, p.x + slack, p.y + slack},
                        try_cell, &search);
        const bool ours = search.found >= 0 && search.found < mesh->cell_count;
        cells[i] = ours ? mesh->to_caller[search.found] : -1;
    }
    return FVCSW_OK;
}

typedef struct {
    const fvcsw_mesh *mesh;
    int64_t start, end;
    int32_t found;
} side_search;

static void try_sides(void *context, int32_t cell) {
    side_search *search = context;
    const int32_t *corners = search->mesh->corners;
    for (int32_t side = 3 * cell; side < 3 * cell + 3; side++) {
        const int32_t start = corners[side], end = corners[fvc_next_side(side)];
        if (start == search->start && end == search->end)
            search->found = side;
        else if (start == search->end && end == search->start && search->found == FVC_NO_SIDE)
            search->found = ~side;
    }
}

fvcsw_status fvc_mesh_find_sides(const fvcsw_mesh *mesh, int64_t count, const int64_t *node_pairs,
                                 int32_t *sides) {
    for (int64_t i = 0; i < count; i++) {
        side_search search = {mesh, node_pairs[2 * i], node_pairs[2 * i + 1], FVC_NO_SIDE};
        if (search.start >= 0 && search.start < mesh->own_node_count &&
            search.end < mesh->own_node_count) {
            const fvc_point p = mesh->nodes[search.start];
            fvc_visit_cells(mesh, (fvc_box){p.x, p.y, p.x, p.y}, try_sides, &search);
        }
        sides[i] = search.found;
    }
    return FVCSW_OK;
}
