/* One step on one tile: what the kernels are given, and what they report. */
#ifndef FVC_SWEEP_H
#define FVC_SWEEP_H

#include "physics/physics.h"
#include "physics/rim.h"
#include "scheme/stencil.h"
#include "state/state.h"

#include <fvcsw/solver.h>

/* Arrays on the mesh's cells. */
typedef struct {
    double *depth, *discharge_x, *discharge_y;
} fvc_water;

/* The record of a place. FVC2 keeps the velocity in X and Y, and FVC the discharge. */
enum { FVC_PLACE_DEPTH, FVC_PLACE_LEVEL, FVC_PLACE_X, FVC_PLACE_Y };

/* The record of a side: FVC2's water at its midpoint, half a step on, in its outward frame. */
enum { FVC_SIDE_DEPTH, FVC_SIDE_LEVEL, FVC_SIDE_NORMAL, FVC_SIDE_TANGENTIAL };

/* The record of an edge: the flux from left to right, for unit length, in the left side's frame.
 * FVC2 leaves each side's own pressure out of the normal flux, so it has two: NORMAL as the left
 * side feels it, and EXTRA as the right does. In FVC, EXTRA is the depth at the midpoint. */
enum { FVC_FLUX_MASS, FVC_FLUX_NORMAL, FVC_FLUX_TANGENTIAL, FVC_FLUX_EXTRA };

/* A cell that might lose more water than it has, and the part of its outflow that it can afford. */
typedef struct {
    int32_t place;
    double share;
} fvc_drained;

/* A thread's work space, used for one tile after another. */
typedef struct {
    double *places, *sides, *fluxes; /* records */
    double *source_x, *source_y;     /* by place: the bed's push, integrated over the cell */
    double *drag;                    /* by place: the friction coefficient times the step */
    double *rates;                   /* by place: see fvc_survey */
    double *edge_depth, *edge_normal, *edge_tangential, *midpoint_depth; /* FVC's predictor */
    fvc_drained *drained;
    int32_t drained_count;
} fvc_work;

/* What a tile's water is like. */
typedef struct {
    /* The largest inverse of a cell's step at a Courant number of 1 (1/s); infinite if a cell's
     * water is not valid. */
    double rate;
    bool wet;
} fvc_survey;

typedef struct {
    fvcsw_scheme scheme;
    double dt, alpha;
    const fvc_physics *physics;
    const fvc_rim_edge *rim;
    const double *bed;
    fvc_water old, next;
    double *meter_flows; /* m3/s out of each meter's side */

    const fvc_tile *tile;
    const fvc_stencil *stencil;
    fvc_work *work;
    double *volumes; /* by fvcsw_budget: what the tile's sources add or take in this step (m3) */
} fvc_sweep;

/* The kernels of one instruction set. */
typedef struct {
    /* Writes the tile's own cells of `next`. */
    void (*advance)(const fvc_sweep *sweep);
    /* Also leaves each cell's rate in the work space. */
    fvc_survey (*survey)(const fvc_sweep *sweep, const fvc_water *water);
    void (*track_maxima)(const fvcsw_state *state, const fvc_maxima *maxima, const fvc_tile *tile);
} fvc_kernels;

extern const fvc_kernels fvc_kernels_1, fvc_kernels_2, fvc_kernels_4, fvc_kernels_8;

static inline double *fvc_record(double *records, int32_t index) {
    return records + (ptrdiff_t)FVC_RECORD * index;
}

/* The passes that touch few edges, and are not vectorised. */
void fvc_fill_ghosts(const fvc_sweep *sweep);
void fvc_impose_edge_discharges(const fvc_sweep *sweep);
void fvc2_fill_ghosts(const fvc_sweep *sweep);
void fvc2_fill_outer_sides(const fvc_sweep *sweep);
void fvc2_impose_discharges(const fvc_sweep *sweep);
void fvc2_limit_outflow(const fvc_sweep *sweep);

/* No side of depth h lets out more than h (max(u, 0) + FVC_SPILL c), whatever is across it. A dam
 * break onto dry land, which is the most, has 8/27. */
#define FVC_SPILL (1.0 / 3)

/* That bound, for the record of a side (m2/s). */
double fvc2_most_outflow(double gravity, const double *side);

#endif
