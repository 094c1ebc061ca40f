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
 * The normal flux leaves out the pressure of still water. FVC2 leaves out each side's own, so it
 * has two: NORMAL as the left side feels it, and EXTRA as the right does. FVC leaves out that of
 * the depth at the midpoint, which is its EXTRA. */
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
    double *push_x, *push_y; /* by place: wind and the host's force (m2/s2) */
    double *extra;           /* records by place, for viscosity and then for each tracer */
    double *mixing_depth, *allotments[3]; /* by place: see tracer_transport.c */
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

/* One tracer during a step. */
typedef struct {
    const double *old; /* concentrations on the mesh's cells */
    double *next;
    double diffusivity;   /* m2/s */
    double survival;      /* the part that does not decay */
    const double *inflow; /* by rim edge, NaN where none is given; or NULL */
} fvc_tracer_step;

typedef struct {
    double crest, coefficient;
} fvc_weir_edge;

typedef struct {
    const fvcsw_mesh *mesh;
    fvcsw_scheme scheme;
    double dt, alpha;
    const fvc_physics *physics;
    const fvc_rim_edge *rim;
    const fvc_weir_edge *weir_edges; /* by meter */
    const double *bed;
    fvc_water old, next;
    const double *old_infiltrated; /* NULL if nothing infiltrates */
    double *next_infiltrated;
    int64_t tracer_count;
    const fvc_tracer_step *tracers;
    double diffusivity;  /* the largest of any tracer */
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
void fvc_pass_weirs(const fvc_sweep *sweep);

/* Gives each ghost its cell's record, with the velocity in X and Y reflected at walls. */
void fvc_copy_ghosts(const fvc_sweep *sweep, double *records);

/* The most that can leave through the record of a side (m2/s). */
double fvc2_most_outflow(double gravity, const double *side);

#endif
