/* Entering a step in the meters and the budget. */
#include "solver/solver.h"

/* In the order of the meters and the tiles, so that the budget does not depend on the threads. */
void fvc_book_step(fvcsw_solver *solver, fvcsw_state *state, double dt) {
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
    for (int64_t i = 0; i < solver->structures.count; i++) {
        fvc_structure *structure = &solver->structures.each[i];
        structure->discharge = structure->moved / dt;
        fvc_sum_add(&structure->volume, structure->moved);
        if (structure->kind == FVC_SOURCE)
            fvc_sum_add(&volumes[structure->moved > 0 ? FVCSW_BUDGET_SOURCES : FVCSW_BUDGET_SINKS],
                        fabs(structure->moved));
    }
    for (int term = FVCSW_BUDGET_INFLOW; term < FVC_BUDGET_TERMS; term++)
        fvc_state_book(state, (fvcsw_budget)term, fvc_sum_value(volumes[term]));
}
