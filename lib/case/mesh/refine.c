/* Red-green refinement. A cell with two or three cut edges is quartered, which keeps its shape;
 * one with a single cut edge is halved, and each half is still wider than a quarter. */
#include "case/mesh/mesher.h"

/* For each cell, the edge from corner k to corner k + 1. */
static void find_cell_edges(const fvc_triangles *t, int64_t (*edges)[3]) {
    for (int64_t edge = 0; edge < t->edge_count; edge++)
        for (int side = 0; side < 2 && t->edge_cells[edge][side] >= 0; side++) {
            const int64_t cell = t->edge_cells[edge][side];
            for (int k = 0; k < 3; k++)
                if (t->corners[cell][k] == t->edge_nodes[edge][side])
                    edges[cell][k] = edge;
        }
}

/* Numbers a new node on each edge that must be cut, and leaves 0 on the others. Returns the new
 * number of nodes. */
static int64_t number_midpoints(const fvc_triangles *t, int64_t (*edges)[3], const bool *marked,
                                int64_t *midpoints) {
    int64_t count = t->node_count;
    for (int64_t before = 0; before != count;) {
        before = count;
        for (int64_t cell = 0; cell < t->cell_count; cell++) {
            const int64_t *own = edges[cell];
            const int cut = !!midpoints[own[0]] + !!midpoints[own[1]] + !!midpoints[own[2]];
            for (int k = 0; k < 3 && (marked[cell] || cut == 2); k++)
                if (!midpoints[own[k]])
                    midpoints[own[k]] = count++;
        }
    }
    return count;
}

static void add_cell(fvc_triangles *t, int64_t a, int64_t b, int64_t c) {
    int64_t *corners = t->corners[t->cell_count++];
    corners[0] = a, corners[1] = b, corners[2] = c;
}

static void cut_cell(fvc_triangles *fine, const int64_t corners[3], const int64_t middle[3]) {
    const int cut = !!middle[0] + !!middle[1] + !!middle[2];
    if (cut != 1) {
        const int64_t *inner = cut ? middle : corners;
        add_cell(fine, inner[0], inner[1], inner[2]);
    }
    for (int k = 0; k < 3; k++) {
        const int next = (k + 1) % 3, last = (k + 2) % 3;
        if (cut == 3) {
            add_cell(fine, corners[k], middle[k], middle[last]);
        } else if (middle[k]) {
            add_cell(fine, corners[k], middle[k], corners[last]);
            add_cell(fine, middle[k], corners[next], corners[last]);
        }
    }
}

fvcsw_status fvc_refine_cells(fvc_pool *pool, fvc_triangles *triangles, const bool *marked) {
    const fvc_triangles *t = triangles;
    int64_t(*edges)[3], *midpoints;
    FVC_TAKE(pool, edges, t->cell_count);
    FVC_TAKE(pool, midpoints, t->edge_count);
    find_cell_edges(t, edges);
    fvc_triangles fine = {.node_count = number_midpoints(t, edges, marked, midpoints)};
    FVC_TAKE(pool, fine.nodes, fine.node_count);
    /* A cut edge adds one cell on each side. */
    FVC_TAKE(pool, fine.corners, t->cell_count + 2 * (fine.node_count - t->node_count));
    for (int64_t node = 0; node < t->node_count; node++)
        fine.nodes[node] = t->nodes[node];
    for (int64_t edge = 0; edge < t->edge_count; edge++)
        if (midpoints[edge])
            fine.nodes[midpoints[edge]] = fvc_xy_between(t->nodes[t->edge_nodes[edge][0]],
                                                         t->nodes[t->edge_nodes[edge][1]], 0.5);
    for (int64_t cell = 0; cell < t->cell_count; cell++) {
        const int64_t *own = edges[cell];
        const int64_t middle[] = {midpoints[own[0]], midpoints[own[1]], midpoints[own[2]]};
        cut_cell(&fine, t->corners[cell], middle);
    }
    *triangles = fine;
    return FVCSW_OK;
}
