/* The passes over all tiles that a step is made of. */
#include "base/host.h"
#include "solver/solver.h"

#include <string.h>

typedef struct {
    const fvcsw_solver *solver;
    const fvcsw_state *state;
    double dt;
    fvc_maxima maxima;
} pass;

static fvc_sweep sweep_of(const pass *job, int32_t tile, fvc_work *work) {
    const fvcsw_solver *solver = job->solver;
    const fvc_layer *layers = job->state->layers;
    return (fvc_sweep){
        .scheme = solver->scheme,
        .dt = job->dt,
        .alpha = solver->alpha,
        .physics = &solver->physics,
        .rim = solver->boundaries.rim,
        .bed = layers[FVC_BED].values,
        .old = {layers[FVC_DEPTH].values, layers[FVC_DISCHARGE_X].values,
                layers[FVC_DISCHARGE_Y].values},
        .next = solver->spare,
        .meter_flows = solver->meter_flows,
        .tile = &solver->layout.tiling.tiles[tile],
        .stencil = &solver->layout.stencils[tile],
        .work = work,
        .volumes = solver->reports[tile].volumes,
    };
}

static double rate_of(const fvcsw_solver *solver, int32_t tile, bool in_attempt) {
    return in_attempt ? solver->reports[tile].next.rate : solver->reports[tile].now.rate;
}

static double highest_rate(const fvcsw_solver *solver, bool in_attempt) {
    double highest = 0;
    for (int32_t tile = 0; tile < solver->layout.tiling.count; tile++) {
        const double rate = rate_of(solver, tile, in_attempt);
        highest = rate > highest ? rate : highest;
    }
    return highest;
}

static void survey_tile(const void *context, int32_t tile, fvc_work *work) {
    const pass *job = context;
    const fvc_sweep sweep = sweep_of(job, tile, work);
    job->solver->reports[tile].now = job->solver->kernels->survey(&sweep, &sweep.old);
    job->solver->reports[tile].spare_is_same = false;
}

double fvc_survey_state(fvcsw_solver *solver, const fvcsw_state *state) {
    if (solver->surveyed != state->stamp)
        fvc_team_run(&solver->team, survey_tile, &(pass){.solver = solver, .state = state});
    solver->surveyed = state->stamp;
    return highest_rate(solver, false);
}

/* Whether water could come to a dry tile. If none can, a step leaves it exactly as it is. */
static bool may_get_wet(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    if (sweep->physics->rain.on)
        return true;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++)
        if (sweep->rim[tile->ghosts[i].rim].kind > FVCSW_BOUNDARY_ZERO_GRADIENT)
            return true;
    for (int32_t i = 0; i < tile->near_end - tile->own_end; i++)
        if (sweep->old.depth[tile->halo[i]] > FVC_DRY_DEPTH)
            return true;
    return false;
}

static void pass_over(const fvc_sweep *sweep, fvc_tile_report *report) {
    const fvc_tile *tile = sweep->tile;
    const size_t bytes = (size_t)tile->count * sizeof(double);
    if (!report->spare_is_same) {
        memcpy(sweep->next.depth + tile->first, sweep->old.depth + tile->first, bytes);
        memset(sweep->next.discharge_x + tile->first, 0, bytes);
        memset(sweep->next.discharge_y + tile->first, 0, bytes);
        for (int32_t i = 0; i < tile->meter_count; i++)
            sweep->meter_flows[tile->meters[i].meter] = 0;
    }
    report->next = report->now;
}

static void step_tile(const void *context, int32_t tile, fvc_work *work) {
    const pass *job = context;
    const fvc_sweep sweep = sweep_of(job, tile, work);
    fvc_tile_report *report = &job->solver->reports[tile];
    report->stepped = report->now.wet || may_get_wet(&sweep);
    if (report->stepped) {
        memset(report->volumes, 0, sizeof report->volumes);
        job->solver->kernels->advance(&sweep);
        report->next = job->solver->kernels->survey(&sweep, &sweep.next);
    } else {
        pass_over(&sweep, report);
    }
    report->spare_is_same = !report->stepped;
}

double fvc_attempt_step(fvcsw_solver *solver, const fvcsw_state *state, double dt) {
    fvc_team_run(&solver->team, step_tile, &(pass){.solver = solver, .state = state, .dt = dt});
    return highest_rate(solver, true);
}

static void exchange(double **a, double **b) {
    double *first = *a;
    *a = *b;
    *b = first;
}

/* In the order of the meters and the tiles, so that the budget does not depend on the threads. */
static void book_volumes(const fvcsw_solver *solver, fvcsw_state *state, double dt) {
    fvc_sum volumes[FVC_BUDGET_TERMS] = {{0, 0}};
    for (int32_t i = 0; i < solver->mesh->meter_count; i++) {
        const double flow = state->meters[i].discharge = solver->meter_flows[i];
        if (flow == 0)
            continue;
        fvc_sum_add(&state->meters[i].volume, flow * dt);
        if (i < solver->mesh->rim_count)
            fvc_sum_add(&volumes[flow > 0 ? FVCSW_BUDGET_OUTFLOW : FVCSW_BUDGET_INFLOW],
                        fabs(flow) * dt);
    }
    for (int32_t tile = 0; tile < solver->layout.tiling.count; tile++) {
        const fvc_tile_report *report = &solver->reports[tile];
        for (int term = FVCSW_BUDGET_RAIN; report->stepped && term < FVC_BUDGET_TERMS; term++)
            if (report->volumes[term] != 0)
                fvc_sum_add(&volumes[term], report->volumes[term]);
    }
    for (int term = FVCSW_BUDGET_INFLOW; term < FVC_BUDGET_TERMS; term++)
        fvc_state_book(state, (fvcsw_budget)term, fvc_sum_value(volumes[term]));
}

static void track_tile(const void *context, int32_t tile, fvc_work *work) {
    const pass *job = context;
    (void)work;
    if (job->solver->reports[tile].stepped)
        job->solver->kernels->track_maxima(job->state, &job->maxima,
                                           &job->solver->layout.tiling.tiles[tile]);
}

void fvc_accept_step(fvcsw_solver *solver, fvcsw_state *state, double dt, double time) {
    exchange(&state->layers[FVC_DEPTH].values, &solver->spare.depth);
    exchange(&state->layers[FVC_DISCHARGE_X].values, &solver->spare.discharge_x);
    exchange(&state->layers[FVC_DISCHARGE_Y].values, &solver->spare.discharge_y);
    state->time = time;
    state->step_count++;
    solver->surveyed = state->stamp = fvc_new_stamp(state->mesh);
    for (int32_t tile = 0; tile < solver->layout.tiling.count; tile++)
        solver->reports[tile].now = solver->reports[tile].next;
    book_volumes(solver, state, dt);
    pass job = {.solver = solver, .state = state};
    if (fvc_state_maxima(state, &job.maxima))
        fvc_team_run(&solver->team, track_tile, &job);
}

int32_t fvc_fastest_cell(fvcsw_solver *solver, const fvcsw_state *state, bool in_attempt) {
    const pass job = {.solver = solver, .state = state};
    const double highest = highest_rate(solver, in_attempt);
    const fvc_float_mode host = fvc_float_enter();
    int32_t found = -1;
    for (int32_t tile = 0; tile < solver->layout.tiling.count; tile++) {
        if (rate_of(solver, tile, in_attempt) != highest)
            continue;
        const fvc_sweep sweep = sweep_of(&job, tile, &solver->team.members[0].work);
        solver->kernels->survey(&sweep, in_attempt ? &sweep.next : &sweep.old);
        for (int32_t place = 0; place < sweep.tile->count; place++) {
            const int32_t cell = sweep.tile->first + place;
            if (sweep.work->rates[place] == highest &&
                (found < 0 ||
                 fvc_cell_number(solver->mesh, cell) < fvc_cell_number(solver->mesh, found)))
                found = cell;
        }
    }
    fvc_float_leave(host);
    return found;
}
