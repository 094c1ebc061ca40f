/* The inside of a solver.
 *
 * On a part, a step normally has just one vote, at its end. So a rank that fails before that cannot
 * leave: it carries its failure, as a `status` argument, through all the talk of the step. */
#ifndef FVC_SOLVER_H
#define FVC_SOLVER_H

#include "mesh/halo.h"
#include "physics/properties.h"
#include "physics/tracers.h"
#include "scheme/sweep.h"
#include "solver/team.h"

/* What the solver knows of a tile. Each has its own cache lines, since threads write them. */
typedef struct {
    _Alignas(64) fvc_survey now; /* of the surveyed state */
    fvc_survey next;
    bool touched;       /* whether a structure has changed it since it was last surveyed */
    bool stepped;       /* false if the last attempt passed over it as dry */
    bool spare_is_same; /* whether the spare arrays hold the same water as the surveyed state */
    double volumes[FVC_BUDGET_TERMS];
} fvc_tile_report;

/* A layer that a step changes. The step is written to the spare array, which changes places with
 * the state's only if the step is good. */
typedef struct {
    int64_t layer;
    double *spare;
} fvc_carried;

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
    fvc_properties properties;
    fvc_boundaries boundaries;
    fvc_structures structures;
    fvc_tracers tracers;

    fvc_layout layout;
    int64_t placed_weirs; /* how many the layout has */
    int threads;          /* as the caller asked */
    fvc_team team;
    fvc_tile_report *reports;
    int64_t surveyed;           /* the stamp of the state that the reports describe, or 0 */
    double rate, next_rate;     /* of that state and of the last attempt, over all ranks */
    int64_t surveyed_viscosity; /* the version that they allow for */
    double diffusivity;         /* the largest of any tracer */

    /* The depth and the two discharges, then the tracers, and last what has infiltrated. */
    fvc_carried *carried;
    int64_t carried_count, spare_count, carried_capacity;
    bool infiltrates;
    fvc_tracer_step *tracer_steps;
    double *concentrations; /* work space, by tracer */
    int64_t tracer_count, step_capacity, concentration_capacity;
    double *meter_flows;

    bool is_fitted; /* whether the last fvc_fit_to_state() went well */
    fvc_cargo *cargo;
    int64_t cargo_capacity;
};

enum { FVC_FIRST_TRACER = 3 }; /* among the carried layers */

static inline fvc_water fvc_spare_water(const fvcsw_solver *solver) {
    return (fvc_water){solver->carried[0].spare, solver->carried[1].spare,
                       solver->carried[2].spare};
}

/* Refuses a state of another mesh. */
fvcsw_status fvc_check_same_mesh(const fvcsw_solver *solver, const fvcsw_state *state);

/* dispatch.c. */
fvcsw_status fvc_choose_kernels(fvcsw_solver *solver, fvcsw_simd simd);

/* prepare.c. Nothing is allocated unless the settings, or the state's layers, have changed. */

/* Makes the layout and the team anew if they lack what the settings need. */
fvcsw_status fvc_fit_layout(fvcsw_solver *solver, bool has_tracers);

/* Makes sure of this many spare arrays. */
fvcsw_status fvc_reserve_spares(fvcsw_solver *solver, int64_t count);

/* Does both for a step of this state. If that changes anything, it votes. */
fvcsw_status fvc_fit_to_state(fvcsw_solver *solver, fvcsw_state *state, fvcsw_status status);

/* Checks the inputs of a step, and lowers the horizon to what they cover. It talks to no one. */
fvcsw_status fvc_limit_step(const fvcsw_solver *solver, const fvcsw_state *state,
                            fvc_horizon *horizon);

/* Brings what the stable step depends on to the state's time. It passes a failure on. */
fvcsw_status fvc_prepare_survey(fvcsw_solver *solver, const fvcsw_state *state,
                                fvcsw_status status);

/* Brings every input to an attempt of this length (s). It passes a failure on. */
fvcsw_status fvc_prepare_attempt(fvcsw_solver *solver, const fvcsw_state *state, double dt,
                                 fvcsw_status status);

/* border.c, for parts only. */

fvcsw_status fvc_reserve_cargo(fvcsw_solver *solver);

/* Lists in `cargo` all that the halo needs for an attempt, and returns the count. */
int64_t fvc_load_cargo(const fvcsw_solver *solver, const fvcsw_state *state);

/* Of all that each rank works out for itself in an attempt, and that must come out the same. */
uint64_t fvc_digest_step(const fvcsw_solver *solver, double time, double dt);

/* moves.c: moves the water of sources, culverts and pumps in the spare arrays, and marks the tiles
 * as touched. False if there are none. */
bool fvc_move_water(fvcsw_solver *solver, const fvcsw_state *state, double dt);

/* book.c: enters the last attempt in the state's meters and budget. */
void fvc_book_step(fvcsw_solver *solver, fvcsw_state *state, double dt);

/* dry.c: whether a step could change a tile that is dry. */
bool fvc_may_change(const fvc_sweep *sweep);

/* passes.c: work over all the tiles. A rate is as in fvc_survey, for the whole mesh. */

/* Finds the rate of a state, with a vote, unless that is already done. */
fvcsw_status fvc_survey_state(fvcsw_solver *solver, const fvcsw_state *state, fvcsw_status status);

/* Steps a surveyed state into the spare arrays, and finds their rate with a vote. */
fvcsw_status fvc_attempt_step(fvcsw_solver *solver, const fvcsw_state *state, double dt,
                              fvcsw_status status);

/* Makes the last attempt the state, at the time given. */
void fvc_accept_step(fvcsw_solver *solver, fvcsw_state *state, double dt, double time);

/* The number of the cell with the highest rate in the surveyed state, or in the last attempt. `own`
 * gets that cell in our order, or -1 if another rank has it. */
int64_t fvc_fastest_cell(fvcsw_solver *solver, const fvcsw_state *state, bool in_attempt,
                         int32_t *own);

#endif
