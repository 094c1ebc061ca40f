/* The condition on one edge of the rim during one step, and the water that it puts outside. */
#ifndef FVC_RIM_H
#define FVC_RIM_H

#include "mesh/mesh.h"

#include <fvcsw/boundary.h>

typedef enum { FVC_NO_STAGE, FVC_STAGE_IS_LEVEL, FVC_STAGE_IS_DEPTH } fvc_stage_kind;

/* The values that are given on an edge at one time. */
typedef struct {
    double stage;                /* m */
    double velocity, tangential; /* along the normal, and a quarter turn left of it (m/s) */
} fvc_imposed;

typedef enum { FVC_AT_START, FVC_AT_MIDDLE, FVC_MOMENTS } fvc_moment; /* of the step */

typedef struct {
    fvcsw_boundary kind;
    fvc_stage_kind stage_kind;
    int32_t boundary; /* the group that last claimed this edge, or -1 */
    fvc_point normal; /* unit, outward */
    /* Weights on the differences to the cell's inner neighbours, for the change along their plane:
     * to the edge's midpoint, and from twice as far on to the ghost's centre. */
    double to_midpoint[3], sideways[3];
    fvc_point to_ghost; /* m */
    fvc_imposed imposed[FVC_MOMENTS];
    double inflow; /* over the step (m2/s) */
} fvc_rim_edge;

/* Water in the frame of an edge. */
typedef struct {
    double depth, normal, tangential;
} fvc_edge_water;

static inline bool fvc_is_wall(const fvc_rim_edge *edge) {
    return edge->kind == FVCSW_BOUNDARY_WALL || edge->kind == FVCSW_BOUNDARY_NO_SLIP;
}

/* The depth that is given on an edge with this bed; 0 if none is. */
double fvc_imposed_depth(const fvc_rim_edge *edge, fvc_moment moment, double bed);

/* The boundary table: the water outside an edge, on the same bed as the water inside. */
fvc_edge_water fvc_water_outside(const fvc_rim_edge *edge, fvc_moment moment, double gravity,
                                 double bed, fvc_edge_water inside);

/* The same at the start of the step, with the velocity in x and y; returns the depth outside. */
double fvc_cell_outside(const fvc_rim_edge *edge, double gravity, double bed, double depth,
                        fvc_point *velocity);

#endif
