/* A flow set up on a mesh through the public API, and its errors. */
#ifndef PAPER_SIMULATION_H
#define PAPER_SIMULATION_H

#include "flow.h"
#include "program.h"

/* Step it with fvcsw_advance(run->solver, run->state, time). */
typedef struct {
    flow flow;
    fvcsw_state *state;
    fvcsw_solver *solver;
    int64_t cell_count;
    double *centroids, *areas;
    double *bed, *depth, *discharge_x, *discharge_y; /* As of the last simulation_fetch(). */
} simulation;

/* Errors against the exact solution at the centroids. */
typedef struct {
    /* In L1, weighted by area, and relative unless the exact field is zero. */
    double depth, discharge_x, discharge_y, level;
    double max_level, max_discharge; /* The largest in any cell (m, m2/s). */
} flow_errors;

/* Sets the bed, the water at time 0, the options and the boundaries. The mesh must cover the
 * flow's rectangle, and name its open sides "left", "right", "bottom" and "top". */
simulation *simulation_create(const flow *setup, const fvcsw_mesh *mesh, fvcsw_scheme scheme);
void simulation_destroy(simulation *run);

/* Copies the state into the simulation's arrays. */
void simulation_fetch(simulation *run);

/* The exact solution in a cell, at the state's time. */
water simulation_exact(const simulation *run, int64_t cell);

/* Fetches the state and measures it. The flow must have an exact solution. */
flow_errors simulation_errors(simulation *run);

#endif
