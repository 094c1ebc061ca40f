/* The water that sources, culverts and pumps move, after the sweep over the tiles. */
#include "base/host.h"
#include "solver/solver.h"

#include <string.h>

static void touch(fvcsw_solver *solver, const fvc_site *site) {
    for (int32_t i = 0; i < site->count; i++) {
        fvc_tile_report *report = &solver->reports[site->cells[i] / FVC_TILE_CELLS];
        if (!report->stepped)
            memset(report->volumes, 0, sizeof report->volumes);
        report->touched = report->stepped = true;
        report->spare_is_same = false;
    }
}

static void take_concentrations(fvcsw_solver *solver, const fvcsw_state *state, int64_t source) {
    for (int64_t t = 0; t < solver->tracer_count; t++) {
        const char *name =
            fvc_layer_tracer(&state->layers[solver->carried[FVC_FIRST_TRACER + t].layer]);
        solver->concentrations[t] =
            fvc_tracer_at_source(fvc_tracer_named(&solver->tracers, name), source);
    }
}

bool fvc_move_water(fvcsw_solver *solver, const fvcsw_state *state, double dt) {
    if (solver->structures.count == solver->structures.weir_count)
        return false;
    fvc_moving_water water = {
        .mesh = solver->mesh,
        .dt = dt,
        .gravity = solver->physics.gravity,
        .bed = state->layers[FVC_BED].values,
        .old_depth = state->layers[FVC_DEPTH].values,
        .next = fvc_spare_water(solver),
        .tracer_count = solver->tracer_count,
        .tracers = solver->tracer_steps,
        .concentrations = solver->concentrations,
    };
    const fvc_float_mode host = fvc_float_enter();
    for (int64_t i = 0; i < solver->structures.count; i++) {
        fvc_structure *structure = &solver->structures.each[i];
        if (structure->kind == FVC_WEIR || !(structure->spans_ranks || structure->is_booked_here))
            continue;
        water.part = structure->spans_ranks ? solver->mesh->part : NULL;
        take_concentrations(solver, state, i);
        fvc_structure_move_water(structure, &water);
        touch(solver, &structure->from);
        touch(solver, &structure->to);
    }
    fvc_float_leave(host);
    return true;
}
