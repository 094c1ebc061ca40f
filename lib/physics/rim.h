/* The condition on one edge of the rim during one step, and the water that it puts outside. */
#ifndef FVC_RIM_H
#define FVC_RIM_H

#include "mesh/geometry.h"
#include "physics/physics.h"

#include <fvcsw/boundary.h>

/* The values that are given on an edge at one time. */
typedef struct {
    double stage, wave;          /* m */
    double velocity, tangential; /* along the normal, and a quarter turn left of it (m/s) */
} fvc_imposed;

typedef enum { FVC_AT_START, FVC_AT_MIDDLE, FVC_MOMENTS } fvc_moment; /* of the step */

typedef struct {
    fvcsw_boundary kind;
    bool stage_is_level; /* or else a depth, which is 0 if none is given */
    int32_t boundary;    /* the group that last claimed this edge, or -1 */
    fvc_point normal;    /* unit, outward */
    /* Weights on the differences to the cell's inner neighbours, for the change along their plane:
     * to the edge's midpoint, and from twice as far on to the ghost's centre. */
    double to_midpoint[3], sideways[3];
    /* The same to the ghost's centre, along the plane that also fits a value given at the midpoint,
     * whose weight is that of the edge's own side. */
    double with_given[3];
    fvc_point to_ghost;               /* m */
    double midpoint_rise, ghost_rise; /* of the bed, along that plane (m) */
    fvc_imposed imposed[FVC_MOMENTS];
    double inflow; /* over the step (m2/s) */
    double froude; /* of the uniform flow that leaves a normal-depth boundary */
} fvc_rim_edge;

/* Water in the frame of an edge. */
typedef struct {
    double depth, normal, tangential;
} fvc_edge_water;

static inline bool fvc_is_wall(const fvc_rim_edge *edge) {
    return edge->kind == FVCSW_BOUNDARY_WALL || edge->kind == FVCSW_BOUNDARY_NO_SLIP;
}

static inline bool fvc_sets_discharge(fvcsw_boundary kind) {
    return kind == FVCSW_BOUNDARY_DISCHARGE || kind == FVCSW_BOUNDARY_RATING;
}

/* The velocity behind a wall, in x and y. */
static inline fvc_point fvc_reflect(const fvc_rim_edge *wall, fvc_point velocity) {
    if (wall->kind == FVCSW_BOUNDARY_NO_SLIP)
        return fvc_times(-1, velocity);
    return fvc_minus(velocity, fvc_times(2 * fvc_dot(wall->normal, velocity), wall->normal));
}

/* How far the level falls from a wet cell to its ghost across an open edge (m): with the bed, as
 * far as friction accounts for it. That keeps both still water and uniform flow. */
double fvc_fall_to_ghost(const fvc_rim_edge *edge, const fvc_physics *physics, int32_t cell,
                         double depth, fvc_point velocity);

/* The depth that is given on an edge with this bed; 0 if none is. */
double fvc_imposed_depth(const fvc_rim_edge *edge, fvc_moment moment, double bed);

/* The boundary table: the water outside an edge, on the same bed as the water inside. */
fvc_edge_water fvc_water_outside(const fvc_rim_edge *edge, fvc_moment moment, double gravity,
                                 double bed, fvc_edge_water inside);

/* The same at the start of the step, with the velocity in x and y; returns the depth outside. */
double fvc_cell_outside(const fvc_rim_edge *edge, double gravity, double bed, double depth,
                        fvc_point *velocity);

#endif
