/* The weights that the schemes need on each tile, laid out for their kernels. */
#ifndef FVC_STENCIL_H
#define FVC_STENCIL_H

#include "mesh/tiles.h"

/* FVC2: the change from the centroid to the midpoint of side k is the sum over the neighbours j of
 * weight[k][j] times the difference to j. The change to the third midpoint closes the sum. */

typedef struct {
    double weight[2][3][FVC_BLOCK];
    /* How far a plane may need to reach at a midpoint, as a part of its greatest change to a
     * neighbour: about 1/2 on an even mesh. 0 marks a sliver or a cell beside one. */
    double reach[FVC_BLOCK];
    double perimeter[FVC_BLOCK]; /* as the time step counts it (m); see stencil.c */
} fvc_slope_block;

/* One term of the LSM sums of a block of nodes. Weights apply to differences from the first. */
typedef struct {
    double weight[FVC_BLOCK];
    uint16_t place[FVC_BLOCK];
} fvc_node_term;

enum { FVC_LEFT, FVC_RIGHT, FVC_SOUTH, FVC_NORTH, FVC_DIAMOND_POINTS };

/* A block of edges. LSM weights apply to the differences of right, south and north from left. */
typedef struct {
    double normal_x[FVC_BLOCK], normal_y[FVC_BLOCK]; /* unit, from left to right */
    double value[3][FVC_BLOCK];                      /* the plane at the midpoint */
    double slope[3][FVC_BLOCK];                      /* its derivative along the normal */
    double across[FVC_BLOCK], along[FVC_BLOCK];      /* the diamond's derivative along the normal */
    uint16_t place[FVC_DIAMOND_POINTS][FVC_BLOCK];
} fvc_diamond_block;

typedef struct {
    int32_t edge, meter;
} fvc_tile_weir;

typedef struct {
    fvc_slope_block *slopes; /* to near_end; for FVC2 and tracers */
    fvc_tile_weir *weirs;
    int32_t weir_count;

    /* In a wide tiling only. The nodes of the tile's own cells are places after its ghosts. */
    int32_t first_node, node_end;
    int32_t *term_counts; /* by block of nodes */
    fvc_node_term *terms;
    fvc_diamond_block *diamonds;
    double *lengths; /* by edge */
} fvc_stencil;

/* A tiling with its stencils. */
typedef struct {
    fvc_tiling tiling;
    fvc_stencil *stencils;
    bool has_slopes, has_diamonds;
} fvc_layout;

fvcsw_status fvc_layout_create(const fvcsw_mesh *mesh, bool slopes, bool diamonds,
                               fvc_layout *layout);
void fvc_layout_free(fvc_layout *layout);

/* Adds the nodes and diamonds to every stencil of a wide tiling. */
fvcsw_status fvc_add_diamonds(const fvcsw_mesh *mesh, const fvc_fans *fans, fvc_layout *layout);

#endif
