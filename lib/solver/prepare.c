/* Getting a solver ready for a step. */
#include "base/host.h"
#include "base/memory.h"
#include "solver/solver.h"

#include <fvcsw/tracers.h>

static bool may_act(const fvcsw_solver *solver, fvcsw_property which) {
    return fvc_property_may_act(&solver->properties, which, &solver->physics);
}

static fvcsw_status build(const fvcsw_solver *solver, bool slopes, bool diamonds,
                          fvc_layout *layout, fvc_team *team) {
    FVC_TRY(fvc_layout_create(solver->mesh, slopes, diamonds, layout));
    fvcsw_status status = fvc_place_weirs(&solver->structures, layout);
    if (status == FVCSW_OK)
        status = fvc_team_create(&layout->tiling, solver->threads, team);
    if (status != FVCSW_OK)
        fvc_layout_free(layout);
    return status;
}

fvcsw_status fvc_fit_layout(fvcsw_solver *solver, bool has_tracers) {
    const bool is_fvc = solver->scheme == FVCSW_SCHEME_FVC;
    const bool slopes = solver->layout.has_slopes || !is_fvc || has_tracers;
    const bool diamonds = solver->layout.has_diamonds || is_fvc || solver->diffusivity > 0 ||
                          may_act(solver, FVCSW_PROPERTY_VISCOSITY) ||
                          may_act(solver, FVCSW_PROPERTY_SMAGORINSKY);
    if (slopes == solver->layout.has_slopes && diamonds == solver->layout.has_diamonds &&
        solver->placed_weirs == solver->structures.weir_count)
        return FVCSW_OK;
    fvc_layout layout;
    fvc_team team;
    const fvc_float_mode host = fvc_float_enter();
    const fvcsw_status status = build(solver, slopes, diamonds, &layout, &team);
    fvc_float_leave(host);
    FVC_TRY(status);
    fvc_layout_free(&solver->layout);
    fvc_team_free(&solver->team);
    solver->layout = layout;
    solver->team = team;
    solver->placed_weirs = solver->structures.weir_count;
    return FVCSW_OK;
}

fvcsw_status fvc_reserve_spares(fvcsw_solver *solver, int64_t count) {
    FVC_TRY(fvc_reserve(&solver->carried, &solver->carried_capacity, count, sizeof(fvc_carried)));
    while (solver->spare_count < count) {
        double *spare = FVC_NEW(double, fvc_padded_cells(solver->mesh));
        if (!spare)
            return FVCSW_ERROR_MEMORY;
        solver->carried[solver->spare_count++].spare = spare;
    }
    return FVCSW_OK;
}

/* Pairs each layer that the step will change with a spare array. */
static fvcsw_status carry_layers(fvcsw_solver *solver, fvcsw_state *state) {
    const int64_t tracers = fvcsw_state_tracer_count(state);
    const bool infiltrates = may_act(solver, FVCSW_PROPERTY_INFILTRATION);
    double *infiltrated = NULL;
    FVC_TRY(fvc_reserve_spares(solver, FVC_FIRST_TRACER + tracers + infiltrates));
    FVC_TRY(fvc_reserve(&solver->tracer_steps, &solver->step_capacity, tracers,
                        sizeof(fvc_tracer_step)));
    FVC_TRY(fvc_reserve(&solver->concentrations, &solver->concentration_capacity, tracers,
                        sizeof(double)));
    if (infiltrates)
        FVC_TRY(fvc_state_add_layer(state, FVC_INFILTRATED, &infiltrated));
    if (infiltrates != solver->infiltrates)
        solver->surveyed = 0; /* so that dry tiles copy that layer too */
    solver->infiltrates = infiltrates;
    solver->tracer_count = tracers;
    solver->carried_count = FVC_FIRST_TRACER + tracers + infiltrates;
    for (int64_t i = FVC_DEPTH, count = 0; i < state->layer_count; i++) {
        if (i < FVC_BASE_LAYERS || fvc_layer_tracer(&state->layers[i]))
            solver->carried[count++].layer = i;
        else if (state->layers[i].values == infiltrated)
            solver->carried[solver->carried_count - 1].layer = i;
    }
    return FVCSW_OK;
}

fvcsw_status fvc_prepare_survey(fvcsw_solver *solver, const fvcsw_state *state) {
    FVC_TRY(fvc_property_evaluate(&solver->properties, FVCSW_PROPERTY_VISCOSITY, state->time,
                                  &solver->physics));
    const int64_t viscosity = solver->properties.each[FVCSW_PROPERTY_VISCOSITY].version;
    double diffusivity = 0;
    for (int64_t i = 0; i < solver->tracers.count; i++)
        diffusivity = fmax(diffusivity, solver->tracers.each[i].diffusivity);
    if (viscosity != solver->surveyed_viscosity || diffusivity != solver->diffusivity)
        solver->surveyed = 0;
    solver->surveyed_viscosity = viscosity;
    solver->diffusivity = diffusivity;
    return FVCSW_OK;
}

fvcsw_status fvc_prepare_step(fvcsw_solver *solver, fvcsw_state *state, fvc_horizon *horizon) {
    for (int64_t i = 0; i < solver->tracers.count; i++) {
        const double *values;
        FVC_TRY(fvc_state_find_tracer(state, solver->tracers.each[i].name, &values));
    }
    FVC_TRY(fvc_properties_limit_step(&solver->properties, horizon));
    FVC_TRY(fvc_boundaries_limit_step(&solver->boundaries, &solver->physics, horizon));
    FVC_TRY(fvc_structures_limit_step(&solver->structures, horizon));
    FVC_TRY(fvc_tracers_limit_step(&solver->tracers, horizon));
    /* Rain on dry ground ponds when the suction has run down, which no wave foretells. */
    horizon->varies = horizon->varies || may_act(solver, FVCSW_PROPERTY_SUCTION);
    FVC_TRY(fvc_prepare_survey(solver, state));
    FVC_TRY(carry_layers(solver, state));
    return fvc_fit_layout(solver, solver->tracer_count > 0);
}

fvcsw_status fvc_prepare_attempt(fvcsw_solver *solver, const fvcsw_state *state, double dt) {
    const double middle = state->time + dt / 2;
    FVC_TRY(fvc_properties_evaluate(&solver->properties, middle, &solver->physics));
    FVC_TRY(fvc_boundaries_evaluate(&solver->boundaries, &solver->physics, state, dt));
    FVC_TRY(fvc_structures_evaluate(&solver->structures, middle));
    FVC_TRY(fvc_tracers_evaluate(&solver->tracers, middle));
    for (int64_t t = 0; t < solver->tracer_count; t++) {
        const fvc_carried *carried = &solver->carried[FVC_FIRST_TRACER + t];
        const fvc_layer *layer = &state->layers[carried->layer];
        const fvc_tracer *told = fvc_tracer_named(&solver->tracers, fvc_layer_tracer(layer));
        solver->tracer_steps[t] =
            told ? (fvc_tracer_step){layer->values, carried->spare, told->diffusivity,
                                     exp(-told->decay * dt), told->on_rim}
                 : (fvc_tracer_step){layer->values, carried->spare, 0, 1, NULL};
    }
    return FVCSW_OK;
}
