/* A mesh as plain arrays, in the caller's order, to read or to change. */
#ifndef FVC_TRIANGLES_H
#define FVC_TRIANGLES_H

#include "case/geo/plane.h"
#include "case/input/pool.h"

#include <fvcsw/mesh.h>

typedef struct {
    int64_t node_count, cell_count, edge_count;
    fvc_xy *nodes;
    int64_t (*corners)[3];    /* counter-clockwise */
    int64_t (*edge_nodes)[2]; /* with the first cell on their left */
    int64_t (*edge_cells)[2]; /* the second is -1 on the rim */
} fvc_triangles;

/* Copies the nodes and cells of a mesh into the pool. */
fvcsw_status fvc_triangles_copy(fvc_pool *pool, const fvcsw_mesh *mesh, fvc_triangles *triangles);

/* Copies its edges too. */
fvcsw_status fvc_triangles_copy_edges(fvc_pool *pool, const fvcsw_mesh *mesh,
                                      fvc_triangles *triangles);

fvcsw_status fvc_triangles_to_mesh(const fvc_triangles *triangles, fvcsw_mesh **mesh);

/* Replaces a mesh by one with the same cells, bed and groups, on other nodes. */
fvcsw_status fvc_triangles_move_mesh(fvc_pool *pool, const fvc_triangles *moved, fvcsw_mesh **mesh);

static inline fvc_xy fvc_triangles_centroid(const fvc_triangles *t, int64_t cell) {
    const int64_t *corners = t->corners[cell];
    return fvc_xy_centroid(t->nodes[corners[0]], t->nodes[corners[1]], t->nodes[corners[2]]);
}

/* The bed of each cell, or FVC_NO_BED where it or one of its nodes has a mark for a missing height.
 */
enum { FVC_NO_BED = -9999 };
fvcsw_status fvc_marked_cell_bed(fvc_pool *pool, const fvcsw_mesh *mesh, double *bed);

#endif
