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
    return volume;
}

void fvc_state_book(fvcsw_state *state, fvcsw_budget term, double volume) {
    fvc_sum_add(&state->totals[term], volume);
    if (SIGNS[term] * volume > 0)
        fvc_sum_add(&state->totals[FVCSW_BUDGET_HANDLED], volume);
}

fvcsw_status fvcsw_state_get_budget(const fvcsw_state *state, fvcsw_budget term, double *volume) {
    FVC_REQUIRE(state);
    FVC_REQUIRE(volume);
    if ((unsigned)term >= FVC_BUDGET_TERMS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the budget has no term %d", (int)term);
    fvc_sum sum = term <= FVCSW_BUDGET_ERROR ? fvc_state_volume(state) : state->totals[term];
    for (int i = 0; term == FVCSW_BUDGET_ERROR && i < FVC_BUDGET_TERMS; i++) {
        fvc_sum_add(&sum, -SIGNS[i] * state->totals[i].rounded);
        fvc_sum_add(&sum, -SIGNS[i] * state->totals[i].lost);
    }
    *volume = fvc_sum_value(sum);
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_get_flow(const fvcsw_state *state, fvcsw_group kind, const char *name,
                                  double *discharge, double *volume) {
    FVC_REQUIRE(state);
    FVC_REQUIRE(name);
    if (kind == FVCSW_GROUP_REGION)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "only a boundary or a line has a flow");
    const fvc_group *group;
    FVC_TRY(fvc_mesh_find_group(state->mesh, kind, name, &group));
    fvc_sum rate = {0, 0}, passed = {0, 0};
    for (int32_t i = 0; i < group->count; i++) {
        const bool is_line = kind == FVCSW_GROUP_LINE;
        const int32_t member = group->members[i];
        const fvc_meter *meter =
            &state->meters[is_line ? group->first_meter + i : ~state->mesh->across[member]];
        const double sign = is_line && member >= 0 ? 1 : -1;
        fvc_sum_add(&rate, sign * meter->discharge);
        fvc_sum_add(&passed, sign * fvc_sum_value(meter->volume));
    }
    if (discharge)
        *discharge = fvc_sum_value(rate);
    if (volume)
        *volume = fvc_sum_value(passed);
    return FVCSW_OK;
}
