/* The water budget, and the flow through boundaries and lines. */
#include "state/state.h"

/* 1 for a term that adds water, -1 for one that takes it away. */
static const int SIGNS[FVC_BUDGET_TERMS] = {
    [FVCSW_BUDGET_INITIAL] = 1, [FVCSW_BUDGET_INFLOW] = 1,       [FVCSW_BUDGET_OUTFLOW] = -1,
    [FVCSW_BUDGET_RAIN] = 1,    [FVCSW_BUDGET_EVAPORATION] = -1, [FVCSW_BUDGET_INFILTRATION] = -1,
    [FVCSW_BUDGET_SOURCES] = 1, [FVCSW_BUDGET_SINKS] = -1,
};

fvc_sum fvc_state_volume(const fvcsw_state *state) {
    fvc_sum volume = {0, 0};
    for (int32_t cell = 0; cell < state->mesh->cell_count; cell++)
        fvc_sum_add(&volume, state->mesh->areas[cell] * state->layers[FVC_DEPTH].values[cell]);
    fvc_reduce(state->mesh->part, FVC_ADD_SUMS, 1, &volume);
    return volume;
}

void fvc_state_book(fvcsw_state *state, fvcsw_budget term, double volume) {
    fvc_sum_add(&state->totals[term], volume);
    if (SIGNS[term] * volume > 0)
        fvc_sum_add(&state->totals[FVCSW_BUDGET_HANDLED], volume);
}

fvcsw_status fvcsw_state_get_budget(const fvcsw_state *state, fvcsw_budget term, double *volume) {
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_REQUIRE_ALL(part, volume);
    if ((unsigned)term >= FVC_BUDGET_TERMS)
        return fvc_conclude(part,
                            FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the budget has no term %d", (int)term));
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, NULL, term));
    fvc_sum totals[FVC_BUDGET_TERMS];
    memcpy(totals, state->totals, sizeof totals);
    fvc_reduce(part, FVC_ADD_SUMS, FVC_BUDGET_TERMS, totals);
    fvc_sum sum = term <= FVCSW_BUDGET_ERROR ? fvc_state_volume(state) : totals[term];
    for (int i = 0; term == FVCSW_BUDGET_ERROR && i < FVC_BUDGET_TERMS; i++) {
        fvc_sum_add(&sum, -SIGNS[i] * totals[i].rounded);
        fvc_sum_add(&sum, -SIGNS[i] * totals[i].lost);
    }
    *volume = fvc_sum_value(sum);
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_get_flow(const fvcsw_state *state, fvcsw_group kind, const char *name,
                                  double *discharge, double *volume) {
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    if (kind == FVCSW_GROUP_REGION)
        return fvc_conclude(part,
                            FVC_FAIL(FVCSW_ERROR_ARGUMENT, "only a boundary or a line has a flow"));
    const fvc_group *group;
    FVC_TRY_ALL(part, fvc_mesh_find_group(state->mesh, kind, name, &group));
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, name, kind));
    enum { RATE, PASSED };
    fvc_sum sums[2] = {{0, 0}, {0, 0}};
    for (int32_t i = 0; i < group->count; i++) {
        const bool is_line = kind == FVCSW_GROUP_LINE;
        const int32_t member = group->members[i];
        const fvc_meter *meter =
            &state->meters[is_line ? group->first_meter + i : ~state->mesh->across[member]];
        const double sign = is_line && member >= 0 ? 1 : -1;
        fvc_sum_add(&sums[RATE], sign * meter->discharge);
        fvc_sum_add(&sums[PASSED], sign * fvc_sum_value(meter->volume));
    }
    fvc_reduce(part, FVC_ADD_SUMS, 2, sums);
    if (discharge)
        *discharge = fvc_sum_value(sums[RATE]);
    if (volume)
        *volume = fvc_sum_value(sums[PASSED]);
    return FVCSW_OK;
}
