/* Getting a solver ready for a step. */
#include "base/host.h"
#include "base/memory.h"
#include "solver/solver.h"

#include <fvcsw/tracers.h>

static bool may_act(const fvcsw_solver *solver, fvcsw_property which) {
    return fvc_property_may_act(&solver->properties, which, &solver->physics);
}

static fvcsw_status build(fvcsw_solver *solver, bool slopes, bool diamonds, fvc_layout *layout,
                          fvc_team *team) {
    FVC_TRY(fvc_layout_create(solver->mesh, slopes, diamonds, layout));
    fvcsw_status status = fvc_place_weirs(&solver->structures, layout);
    if (status == FVCSW_OK)
        status = fvc_team_create(&layout->tiling, solver->threads, team);
    if (status == FVCSW_OK && (status = FVC_AGREE(solver->mesh->part)) != FVCSW_OK)
        fvc_team_free(team);
    if (status != FVCSW_OK)
        fvc_layout_free(layout);
    return status;
}

static bool needs_slopes(const fvcsw_solver *solver, bool has_tracers) {
    return solver->layout.has_slopes || solver->scheme != FVCSW_SCHEME_FVC || has_tracers;
}

static bool needs_diamonds(const fvcsw_solver *solver) {
    return solver->layout.has_diamonds || solver->scheme == FVCSW_SCHEME_FVC ||
           solver->diffusivity > 0 || may_act(solver, FVCSW_PROPERTY_VISCOSITY) ||
           may_act(solver, FVCSW_PROPERTY_SMAGORINSKY);
}

static bool layout_fits(const fvcsw_solver *solver, bool has_tracers) {
    return needs_slopes(solver, has_tracers) == solver->layout.has_slopes &&
           needs_diamonds(solver) == solver->layout.has_diamonds &&
           solver->placed_weirs == solver->structures.weir_count;
}

fvcsw_status fvc_fit_layout(fvcsw_solver *solver, bool has_tracers) {
    if (layout_fits(solver, has_tracers))
        return FVCSW_OK;
    fvc_layout layout;
    fvc_team team;
    const fvc_float_mode host = fvc_float_enter();
    const fvcsw_status status =
        build(solver, needs_slopes(solver, has_tracers), needs_diamonds(solver), &layout, &team);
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

/* Every rank answers alike, since it depends only on what they have agreed on. */
static bool must_grow(const fvcsw_solver *solver, const fvcsw_state *state) {
    const bool infiltrates = may_act(solver, FVCSW_PROPERTY_INFILTRATION);
    return !solver->is_fitted || solver->tracer_count != fvcsw_state_tracer_count(state) ||
           solver->infiltrates != infiltrates ||
           (infiltrates && !fvc_state_layer(state, FVC_INFILTRATED)) ||
           !layout_fits(solver, solver->tracer_count > 0);
}

static fvcsw_status grow(fvcsw_solver *solver, fvcsw_state *state) {
    FVC_TRY(carry_layers(solver, state));
    FVC_TRY(fvc_fit_layout(solver, solver->tracer_count > 0));
    return solver->mesh->part ? fvc_reserve_cargo(solver) : FVCSW_OK;
}

fvcsw_status fvc_fit_to_state(fvcsw_solver *solver, fvcsw_state *state, fvcsw_status status) {
    if (!must_grow(solver, state))
        return carry_layers(solver, state);
    FVC_TRY(fvc_share_status(solver->mesh->part, status));
    const int64_t had = state->layer_count;
    status = fvc_share_status(solver->mesh->part,
                              fvc_state_keep_layers(state, had, grow(solver, state)));
    solver->is_fitted = status == FVCSW_OK;
    if (!solver->is_fitted) {
        solver->surveyed = 0;
        solver->placed_weirs = -1; /* their route may be half made */
    }
    return status;
}

fvcsw_status fvc_limit_step(const fvcsw_solver *solver, const fvcsw_state *state,
                            fvc_horizon *horizon) {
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
    return FVCSW_OK;
}

fvcsw_status fvc_prepare_survey(fvcsw_solver *solver, const fvcsw_state *state,
                                fvcsw_status status) {
    const fvc_part *part = solver->mesh->part;
    const fvc_property *viscosity = &solver->properties.each[FVCSW_PROPERTY_VISCOSITY];
    if (status == FVCSW_OK)
        status = fvc_property_evaluate(&solver->properties, FVCSW_PROPERTY_VISCOSITY, state->time,
                                       &solver->physics);
    double diffusivity = 0;
    for (int64_t i = 0; i < solver->tracers.count; i++)
        diffusivity = fmax(diffusivity, solver->tracers.each[i].diffusivity);
    /* No rank can tell whether another's forcing has changed. */
    if (viscosity->version != solver->surveyed_viscosity || diffusivity != solver->diffusivity ||
        (part && fvc_property_is_forced(viscosity)))
        solver->surveyed = 0;
    solver->surveyed_viscosity = viscosity->version;
    solver->diffusivity = diffusivity;
    if (part && fvc_property_travels(&solver->properties, FVCSW_PROPERTY_VISCOSITY)) {
        fvc_properties_settle(&solver->properties, &solver->physics);
        fvc_refresh_cells(part, viscosity->cells);
    }
    return status;
}

static fvcsw_status evaluate_edges_and_sites(fvcsw_solver *solver, const fvcsw_state *state,
                                             double dt) {
    FVC_TRY(fvc_boundaries_evaluate(&solver->boundaries, &solver->physics, state, dt));
    FVC_TRY(fvc_structures_evaluate(&solver->structures, state->time + dt / 2));
    return fvc_tracers_evaluate(&solver->tracers, state->time + dt / 2);
}

fvcsw_status fvc_prepare_attempt(fvcsw_solver *solver, const fvcsw_state *state, double dt,
                                 fvcsw_status status) {
    if (status == FVCSW_OK)
        status =
            fvc_properties_evaluate(&solver->properties, state->time + dt / 2, &solver->physics);
    if (solver->mesh->part)
        fvc_properties_settle(&solver->properties, &solver->physics);
    fvc_boundaries_sound(&solver->boundaries, &solver->physics, state);
    if (status == FVCSW_OK)
        status = evaluate_edges_and_sites(solver, state, dt);
    for (int64_t t = 0; t < solver->tracer_count; t++) {
        const fvc_carried *carried = &solver->carried[FVC_FIRST_TRACER + t];
        const fvc_layer *layer = &state->layers[carried->layer];
        const fvc_tracer *told = fvc_tracer_named(&solver->tracers, fvc_layer_tracer(layer));
        solver->tracer_steps[t] =
            told ? (fvc_tracer_step){layer->values, carried->spare, told->diffusivity,
                                     exp(-told->decay * dt), told->on_rim}
                 : (fvc_tracer_step){layer->values, carried->spare, 0, 1, NULL};
    }
    return status;
}
