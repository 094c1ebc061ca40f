/* The inside of a solver. */
#ifndef FVC_SOLVER_H
#define FVC_SOLVER_H

#include "physics/boundaries.h"
#include "scheme/sweep.h"
#include "solver/team.h"

/* What the solver knows of a tile. Each has its own cache lines, since threads write them. */
typedef struct {
    _Alignas(64) fvc_survey now; /* of the surveyed state */
    fvc_survey next;
    bool stepped;       /* false if the last attempt passed over it as dry */
    bool spare_is_same; /* whether the spare arrays hold the same water as the surveyed state */
    double volumes[FVC_BUDGET_TERMS];
} fvc_tile_report;

struct fvcsw_solver {
    fvcsw_mesh *mesh;
    fvcsw_scheme scheme;
    double alpha, cfl, min_step;
    double cell_size; /* between the smallest and the largest (m) */
    fvcsw_simd simd;
    const fvc_kernels *kernels;
    fvcsw_progress_callback progress;
    void *progress_user;

    fvc_physics physics;
    fvc_boundaries boundaries;

    fvc_layout layout;
    fvc_team team;
    fvc_tile_report *reports;
    int64_t surveyed; /* the stamp of the state that the reports describe, or 0 */

    /* A step is written here, and these arrays change places with the state's only if it is good.
     */
    fvc_water spare;
    double *meter_flows;
};

/* Refuses a state of another mesh. */
fvcsw_status fvc_check_same_mesh(const fvcsw_solver *solver, const fvcsw_state *state);

/* passes.c: work over all the tiles. A rate is as in fvc_survey, for the whole mesh. */

/* The rate of a state, surveying it unless that is already done. */
double fvc_survey_state(fvcsw_solver *solver, const fvcsw_state *state);

/* Steps a surveyed state into the spare arrays, and returns their rate. */
double fvc_attempt_step(fvcsw_solver *solver, const fvcsw_state *state, double dt);

/* Makes the last attempt the state, at the time given. */
void fvc_accept_step(fvcsw_solver *solver, fvcsw_state *state, double dt, double time);

/* The cell with the highest rate in the surveyed state, or in the last attempt. */
int32_t fvc_fastest_cell(fvcsw_solver *solver, const fvcsw_state *state, bool in_attempt);

#endif
