/* The passes over all tiles that a step is made of. */
#include "base/host.h"
#include "solver/solver.h"

#include <string.h>

typedef struct {
    const fvcsw_solver *solver;
    const fvcsw_state *state;
    double dt;
    bool on_border; /* which tiles to step */
    fvc_maxima maxima;
} pass;

static fvc_sweep sweep_of(const pass *job, int32_t tile, fvc_work *work) {
    const fvcsw_solver *solver = job->solver;
    const fvc_layer *layers = job->state->layers;
    return (fvc_sweep){
        .mesh = solver->mesh,
        .scheme = solver->scheme,
        .dt = job->dt,
        .alpha = solver->alpha,
        .physics = &solver->physics,
        .rim = solver->boundaries.rim,
        .weir_edges = solver->structures.weir_edges,
        .bed = layers[FVC_BED].values,
        .old = {layers[FVC_DEPTH].values, layers[FVC_DISCHARGE_X].values,
                layers[FVC_DISCHARGE_Y].values},
        .next = fvc_spare_water(solver),
        .tracer_count = solver->tracer_count,
        .tracers = solver->tracer_steps,
        .diffusivity = solver->diffusivity,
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

fvcsw_status fvc_survey_state(fvcsw_solver *solver, const fvcsw_state *state, fvcsw_status status) {
    if (solver->surveyed == state->stamp)
        return FVCSW_OK;
    solver->surveyed = 0;
    if (status == FVCSW_OK)
        fvc_team_run(&solver->team, survey_tile, &(pass){.solver = solver, .state = state});
    solver->rate = highest_rate(solver, false);
    FVC_TRY(fvc_vote(solver->mesh->part, status, (uint64_t)state->step_count, &solver->rate));
    solver->surveyed = state->stamp;
    return FVCSW_OK;
}

static void pass_over(const pass *job, const fvc_tile *tile, fvc_tile_report *report) {
    const fvcsw_solver *solver = job->solver;
    report->next = report->now;
    if (report->spare_is_same)
        return;
    for (const fvc_carried *carried = solver->carried;
         carried < solver->carried + solver->carried_count; carried++)
        memcpy(carried->spare + tile->first,
               job->state->layers[carried->layer].values + tile->first,
               (size_t)tile->count * sizeof(double));
    for (int32_t i = 0; i < tile->meter_count; i++)
        solver->meter_flows[tile->meters[i].meter] = 0;
}

static void step_tile(const void *context, int32_t tile, fvc_work *work) {
    const pass *job = context;
    if (job->solver->layout.tiling.tiles[tile].on_border != job->on_border)
        return;
    const fvc_part *part = job->solver->mesh->part;
    if (part && work == &job->solver->team.members[0].work) /* the caller's thread */
        part->transport->progress(part->link);
    fvc_sweep sweep = sweep_of(job, tile, work);
    if (job->solver->infiltrates) {
        const fvc_carried *last = &job->solver->carried[job->solver->carried_count - 1];
        sweep.old_infiltrated = job->state->layers[last->layer].values;
        sweep.next_infiltrated = last->spare;
    }
    fvc_tile_report *report = &job->solver->reports[tile];
    report->stepped = report->now.wet || fvc_may_change(&sweep);
    if (report->stepped) {
        memset(report->volumes, 0, sizeof report->volumes);
        job->solver->kernels->advance(&sweep);
        report->next = job->solver->kernels->survey(&sweep, &sweep.next);
    } else {
        pass_over(job, sweep.tile, report);
    }
    report->spare_is_same = !report->stepped;
}

static void survey_if_touched(const void *context, int32_t tile, fvc_work *work) {
    const pass *job = context;
    fvc_tile_report *report = &job->solver->reports[tile];
    if (!report->touched)
        return;
    const fvc_sweep sweep = sweep_of(job, tile, work);
    report->next = job->solver->kernels->survey(&sweep, &sweep.next);
    report->touched = false;
}

/* The inner tiles are stepped while the halo is on its way. */
static void sweep_part(fvcsw_solver *solver, pass job, fvcsw_status status) {
    const fvc_part *part = solver->mesh->part;
    const int64_t count = fvc_load_cargo(solver, job.state);
    fvc_halo_start(part, count, solver->cargo);
    if (status == FVCSW_OK)
        fvc_team_run(&solver->team, step_tile, &job);
    fvc_halo_finish(part, count, solver->cargo);
    job.on_border = true;
    if (status == FVCSW_OK)
        fvc_team_run(&solver->team, step_tile, &job);
}

fvcsw_status fvc_attempt_step(fvcsw_solver *solver, const fvcsw_state *state, double dt,
                              fvcsw_status status) {
    fvc_part *part = solver->mesh->part;
    const pass job = {.solver = solver, .state = state, .dt = dt};
    if (part) {
        sweep_part(solver, job, status);
    } else {
        FVC_TRY(status);
        fvc_team_run(&solver->team, step_tile, &job);
    }
    if (fvc_move_water(solver, state, dt))
        fvc_team_run(&solver->team, survey_if_touched, &job);
    solver->next_rate = highest_rate(solver, true);
    return part ? fvc_vote(part, status, fvc_digest_step(solver, state->time, dt),
                           &solver->next_rate)
                : FVCSW_OK;
}

static void track_tile(const void *context, int32_t tile, fvc_work *work) {
    const pass *job = context;
    (void)work;
    if (job->solver->reports[tile].stepped)
        job->solver->kernels->track_maxima(job->state, &job->maxima,
                                           &job->solver->layout.tiling.tiles[tile]);
}

void fvc_accept_step(fvcsw_solver *solver, fvcsw_state *state, double dt, double time) {
    for (fvc_carried *carried = solver->carried; carried < solver->carried + solver->carried_count;
         carried++) {
        double *old = state->layers[carried->layer].values;
        state->layers[carried->layer].values = carried->spare;
        carried->spare = old;
    }
    state->time = time;
    state->step_count++;
    solver->rate = solver->next_rate;
    solver->surveyed = state->stamp = fvc_new_stamp(state->mesh);
    for (int32_t tile = 0; tile < solver->layout.tiling.count; tile++)
        solver->reports[tile].now = solver->reports[tile].next;
    fvc_book_step(solver, state, dt);
    pass job = {.solver = solver, .state = state};
    if (fvc_state_maxima(state, &job.maxima))
        fvc_team_run(&solver->team, track_tile, &job);
}

int64_t fvc_fastest_cell(fvcsw_solver *solver, const fvcsw_state *state, bool in_attempt,
                         int32_t *own) {
    const pass job = {.solver = solver, .state = state};
    const double highest = in_attempt ? solver->next_rate : solver->rate;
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
    const double number = found < 0 ? INFINITY : (double)fvc_cell_number(solver->mesh, found);
    const double lowest = -fvc_largest(solver->mesh->part, -number);
    *own = number == lowest ? found : -1;
    return (int64_t)lowest;
}
