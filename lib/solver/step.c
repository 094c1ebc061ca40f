/* Time integration: choosing the step, trying it, and judging the result. */
#include "mesh/geometry.h"
#include "solver/solver.h"

/* The waves in a state cannot foresee rain on dry land, an inflow that starts, or a film that
 * falls down a slope. So a step is judged by the water that it leaves too, and is taken again,
 * shorter, if it was this many times too long for that water. */
static const double MOST_OVERSHOOT = 1.6;

/* With no wave to go by, a step is no longer than this speed takes to cross a cell (m/s), so
 * that a forcing cannot come and go unseen. */
static const double SLOWEST_WAVE = 0.3;

static double stable_step(const fvcsw_solver *solver, double rate) {
    const double ahead = solver->scheme == FVCSW_SCHEME_FVC ? sqrt(2 * solver->alpha) : 1;
    return rate > 0 ? solver->cfl / (rate * ahead) : INFINITY;
}

/* Fails on all ranks, with the time and the place of the fastest cell before the message that its
 * owner has set. */
static fvcsw_status fail_at(const fvcsw_solver *solver, const fvcsw_state *state, int32_t cell) {
    if (cell >= 0) {
        const fvc_point at = fvc_centroid(solver->mesh, cell);
        fvc_prefix_message("at %.10g s, in cell %lld at (%.10g, %.10g)", state->time,
                           (long long)fvc_cell_number(solver->mesh, cell), at.x, at.y);
    }
    (void)fvc_share_status(solver->mesh->part, cell >= 0 ? FVCSW_ERROR_NUMERICAL : FVCSW_OK);
    return FVCSW_ERROR_NUMERICAL;
}

static fvcsw_status invalid_water(fvcsw_solver *solver, const fvcsw_state *state, bool in_attempt) {
    int32_t cell;
    (void)fvc_fastest_cell(solver, state, in_attempt, &cell);
    if (solver->scheme == FVCSW_SCHEME_FVC)
        fvc_set_message("the depth %s positive, and FVC cannot dry; use FVC2",
                        in_attempt ? "would stop being" : "is not");
    else
        fvc_set_message("the flow %s finite", in_attempt ? "would stop being" : "is not");
    return fail_at(solver, state, cell);
}

static bool has_collapsed(const fvcsw_solver *solver, const fvcsw_state *state, double dt) {
    return dt < solver->min_step || state->time + dt == state->time;
}

static fvcsw_status collapse(fvcsw_solver *solver, const fvcsw_state *state, double dt,
                             bool in_attempt) {
    int32_t cell;
    (void)fvc_fastest_cell(solver, state, in_attempt, &cell);
    if (cell >= 0)
        fvc_set_message(
            "the time step has collapsed to %.3g s; the cell has an area of %.3g m2 and a "
            "depth of %.3g m. Look for a sliver, or a wrong value nearby",
            dt, solver->mesh->areas[cell], state->layers[FVC_DEPTH].values[cell]);
    return fail_at(solver, state, cell);
}

/* A step: its length, and the time that it ends on. */
typedef struct {
    double dt, end;
} interval;

static void shorten(interval *step, double time, double dt) {
    if (dt < step->dt)
        *step = (interval){dt, fmin(time + dt, step->end)};
}

/* Returns a failure that all ranks have. One that only this rank knows of so far goes in `own`. */
static fvcsw_status choose_step(fvcsw_solver *solver, fvcsw_state *state, interval *step,
                                fvcsw_status *own) {
    fvc_part *part = solver->mesh->part;
    fvc_horizon horizon = {state->time, INFINITY, false};
    if (*own == FVCSW_OK)
        *own = fvc_limit_step(solver, state, &horizon);
    *own = fvc_prepare_survey(solver, state, *own);
    FVC_TRY(part ? FVCSW_OK : *own);
    FVC_TRY(fvc_fit_to_state(solver, state, *own));
    FVC_TRY(fvc_survey_state(solver, state, *own));
    const double stable = stable_step(solver, solver->rate);
    if (isinf(solver->rate) || has_collapsed(solver, state, stable)) {
        FVC_TRY(fvc_share_status(part, *own));
        return isinf(solver->rate) ? invalid_water(solver, state, false)
                                   : collapse(solver, state, stable, false);
    }
    if (horizon.end < step->end)
        *step = (interval){fmin(horizon.end - state->time, step->dt), horizon.end};
    shorten(step, state->time, stable);
    if (horizon.varies || isinf(step->dt))
        shorten(step, state->time, solver->cell_size / SLOWEST_WAVE);
    return FVCSW_OK;
}

static fvcsw_status take_step(fvcsw_solver *solver, fvcsw_state *state, interval *step,
                              fvcsw_status status) {
    FVC_TRY(choose_step(solver, state, step, &status));
    for (;;) {
        status = fvc_prepare_attempt(solver, state, step->dt, status);
        FVC_TRY(fvc_attempt_step(solver, state, step->dt, status));
        if (isinf(solver->next_rate))
            return invalid_water(solver, state, true);
        const double stable = stable_step(solver, solver->next_rate);
        if (step->dt <= MOST_OVERSHOOT * stable)
            break;
        /* New water makes waves in proportion to the square root of the step. */
        shorten(step, state->time, cbrt(step->dt * stable * stable));
        if (has_collapsed(solver, state, step->dt))
            return collapse(solver, state, step->dt, true);
    }
    fvc_accept_step(solver, state, step->dt, step->end);
    return FVCSW_OK;
}

/* By its bits, since a comparison would spring a trap on a signalling NaN. */
static bool is_positive(double value) {
    return fvc_bits_of(value) > 0 && fvc_bits_of(value) <= fvc_bits_of(INFINITY);
}

fvcsw_status fvcsw_step(fvcsw_solver *solver, fvcsw_state *state, double max_dt, double *dt_taken) {
    if (dt_taken)
        *dt_taken = 0;
    FVC_REQUIRE(solver);
    FVC_REQUIRE(state);
    FVC_TRY(fvc_check_same_mesh(solver, state));
    fvcsw_status status = FVCSW_OK;
    if (!is_positive(max_dt))
        status = FVC_FAIL(FVCSW_ERROR_ARGUMENT, "max_dt is %g, but must be positive", max_dt);
    if (status != FVCSW_OK || max_dt > FVC_LATEST)
        max_dt = INFINITY;
    interval step = {max_dt, state->time + max_dt};
    FVC_TRY_ALL(solver->mesh->part, take_step(solver, state, &step, status));
    if (dt_taken)
        *dt_taken = step.dt;
    return FVCSW_OK;
}

/* The other ranks learn of a cancellation in the vote of the next step, which they then drop. */
static fvcsw_status advance(fvcsw_solver *solver, fvcsw_state *state, double end_time) {
    static const fvc_range range = {"the end time", "s", -FVC_LATEST, FVC_LATEST};
    FVC_TRY(fvc_check_same_mesh(solver, state));
    FVC_TRY(fvc_check_number(solver->mesh->part, &range, end_time));
    if (end_time < state->time)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "the end time, %.17g s, is before the state's, %.17g s", end_time,
                        state->time);
    fvcsw_status status = FVCSW_OK;
    while (state->time < end_time) {
        interval step = {end_time - state->time, end_time};
        FVC_TRY(take_step(solver, state, &step, status));
        if (solver->progress && solver->progress(solver->progress_user, state) != 0)
            status = FVC_FAIL(FVCSW_CANCELLED, "the progress callback stopped the run at %.10g s",
                              state->time);
    }
    return status;
}

fvcsw_status fvcsw_advance(fvcsw_solver *solver, fvcsw_state *state, double end_time) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE_ALL(solver->mesh->part, state);
    return fvc_conclude(solver->mesh->part, advance(solver, state, end_time));
}

fvcsw_status fvcsw_solver_get_stable_step(fvcsw_solver *solver, const fvcsw_state *state,
                                          double *dt, int64_t *cell) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, state);
    FVC_TRY_ALL(part, fvc_check_same_mesh(solver, state));
    FVC_TRY_ALL(part, FVC_AGREE(part));
    FVC_TRY_ALL(part, fvc_share_status(part, fvc_prepare_survey(solver, state, FVCSW_OK)));
    FVC_TRY_ALL(part, fvc_survey_state(solver, state, FVCSW_OK));
    if (isinf(solver->rate))
        return fvc_conclude(part, invalid_water(solver, state, false));
    if (dt)
        *dt = stable_step(solver, solver->rate);
    const bool is_sought = solver->rate > 0 && (cell || part);
    const int64_t number = is_sought ? fvc_fastest_cell(solver, state, false, &(int32_t){0}) : -1;
    if (cell)
        *cell = number;
    return FVCSW_OK;
}
