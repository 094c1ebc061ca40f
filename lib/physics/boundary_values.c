/* Bringing the boundaries' inputs to the rim edges, step by step. */
#include "base/host.h"
#include "mesh/geometry.h"
#include "physics/boundaries.h"

static bool takes_inputs(const fvc_boundary *boundary) {
    return boundary->kind >= FVCSW_BOUNDARY_LEVEL;
}

static bool holds(const fvc_boundaries *boundaries, const fvc_boundary *boundary, int32_t index) {
    return fvc_boundary_edge(boundaries, boundary, index)->boundary == boundary - boundaries->each;
}

static fvcsw_status check_complete(const fvc_boundary *boundary, const fvc_physics *physics) {
    if (boundary->kind == FVCSW_BOUNDARY_NORMAL_DEPTH && !physics->friction.on)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no normal depth without friction");
    if (boundary->kind == FVCSW_BOUNDARY_RATING && !boundary->rating.count)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it needs a rating curve");
    return FVCSW_OK;
}

fvcsw_status fvc_boundaries_limit_step(const fvc_boundaries *boundaries, const fvc_physics *physics,
                                       fvc_horizon *horizon) {
    for (int64_t b = 0; b < boundaries->count; b++) {
        const fvc_boundary *boundary = &boundaries->each[b];
        if (!takes_inputs(boundary))
            continue;
        FVC_TRY(fvc_blame_boundary(boundary, fvc_quantities_limit_step(&boundary->given, horizon)));
        FVC_TRY(fvc_blame_boundary(boundary, check_complete(boundary, physics)));
    }
    return FVCSW_OK;
}

/* On a slope, the cells along a boundary stand at other heights than its edges. */
static void measure_bed(fvc_boundaries *boundaries, const fvcsw_state *state) {
    const fvcsw_mesh *mesh = boundaries->mesh;
    const double *bed = state->layers[FVC_BED].values;
    for (int32_t i = 0; i < mesh->rim_count; i++) {
        fvc_rim_edge *edge = &boundaries->rim[i];
        const int32_t cell = mesh->rim[i] / 3;
        edge->midpoint_rise = edge->ghost_rise = 0;
        for (int k = 0; k < 3; k++) {
            const int32_t other = mesh->across[3 * cell + k];
            const double step = other >= 0 ? bed[other / 3] - bed[cell] : 0;
            edge->midpoint_rise += edge->to_midpoint[k] * step;
            edge->ghost_rise += (2 * edge->to_midpoint[k] + edge->sideways[k]) * step;
        }
    }
    boundaries->bed_stamp = state->bed_stamp;
}

static void sound(const fvc_boundaries *boundaries, const fvc_boundary *boundary,
                  const fvc_physics *physics, const fvcsw_state *state) {
    const fvc_section *section = &boundary->section;
    fvc_section_clear(section);
    for (int32_t i = 0; i < boundary->group->count; i++) {
        const int32_t side = boundary->group->members[i], cell = side / 3;
        const double depth = state->layers[FVC_DEPTH].values[cell];
        const fvc_point discharge = {state->layers[FVC_DISCHARGE_X].values[cell],
                                     state->layers[FVC_DISCHARGE_Y].values[cell]};
        section->edges[section->slots[i]] = (fvc_section_edge){
            .length = holds(boundaries, boundary, i)
                          ? fvc_length(fvc_side_vector(boundaries->mesh, side))
                          : 0,
            .bed = state->layers[FVC_BED].values[cell] +
                   fvc_boundary_edge(boundaries, boundary, i)->midpoint_rise,
            .depth = depth > FVC_DRY_DEPTH ? depth : 0,
            .friction = fvc_cell_value(&physics->friction, cell),
            .leaving = fvc_dot(fvc_boundary_edge(boundaries, boundary, i)->normal, discharge),
        };
    }
    fvc_section_complete(boundaries->mesh->part, section);
}

void fvc_boundaries_sound(fvc_boundaries *boundaries, const fvc_physics *physics,
                          const fvcsw_state *state) {
    const fvc_float_mode host = fvc_float_enter();
    if (boundaries->bed_stamp != state->bed_stamp)
        measure_bed(boundaries, state);
    for (int64_t b = 0; b < boundaries->count; b++)
        if (fvc_sets_discharge(boundaries->each[b].kind))
            sound(boundaries, &boundaries->each[b], physics, state);
    fvc_float_leave(host);
}

static fvcsw_status share_out(const fvc_boundary *boundary, const fvc_physics *physics) {
    const int32_t count = boundary->section.count;
    fvc_section_edge *edges = boundary->section.edges;
    bool is_open = false;
    for (int32_t i = 0; i < count && !is_open; i++)
        is_open = edges[i].length > 0;
    if (!is_open)
        return FVC_FAIL(
            FVCSW_ERROR_ARGUMENT,
            "its discharge has nowhere to go: boundaries set later cover all its edges");
    double outflow = -fvc_input_at(FVC_INPUT(&boundary->given, DISCHARGE), 0);
    if (boundary->kind == FVCSW_BOUNDARY_RATING)
        FVC_TRY(fvc_rating_outflow(&boundary->rating,
                                   fvc_stage_of_section(physics->gravity, count, edges), &outflow));
    fvc_share_discharge(physics, -outflow, count, edges);
    return FVCSW_OK;
}

/* The Froude number of uniform flow at the cell's depth, which it depends on only weakly. */
static double normal_froude(const fvc_physics *physics, const fvcsw_state *state, int32_t cell,
                            double slope) {
    const double depth = fmax(state->layers[FVC_DEPTH].values[cell], FVC_DRY_DEPTH);
    return fvc_uniform_discharge(physics, fvc_cell_value(&physics->friction, cell), depth, slope) /
           (depth * sqrt(physics->gravity * depth));
}

static void impose(const fvc_boundaries *boundaries, const fvc_boundary *boundary,
                   const fvc_physics *physics, const fvcsw_state *state, fvc_moment moment) {
    const fvc_quantities *given = &boundary->given;
    const bool has_level = FVC_INPUT(given, LEVEL)->count;
    for (int32_t i = 0; i < boundary->group->count; i++) {
        if (!holds(boundaries, boundary, i))
            continue;
        fvc_rim_edge *edge = fvc_boundary_edge(boundaries, boundary, i);
        const int32_t cell = boundary->group->members[i] / 3;
        const fvc_point velocity = {fvc_input_at(FVC_INPUT(given, VELOCITY_X), i),
                                    fvc_input_at(FVC_INPUT(given, VELOCITY_Y), i)};
        edge->stage_is_level = has_level;
        edge->imposed[moment] = (fvc_imposed){
            .stage = has_level ? fvc_input_at(FVC_INPUT(given, LEVEL), i) +
                                     fvc_pressure_head(physics, cell)
                               : fvc_input_at(FVC_INPUT(given, DEPTH), i),
            .wave = fvc_input_at(FVC_INPUT(given, WAVE), i),
            .velocity =
                fvc_dot(edge->normal, velocity) - fvc_input_at(FVC_INPUT(given, INFLOW_SPEED), i),
            .tangential = fvc_cross(edge->normal, velocity),
        };
        if (fvc_sets_discharge(boundary->kind))
            edge->inflow = boundary->section.edges[boundary->section.slots[i]].inflow;
        else
            edge->inflow = 0;
        if (boundary->kind == FVCSW_BOUNDARY_NORMAL_DEPTH)
            edge->froude =
                normal_froude(physics, state, cell, fvc_input_at(FVC_INPUT(given, SLOPE), i));
    }
}

/* Callbacks run in the host's floating-point mode, and the rest in ours. */
static fvcsw_status evaluate(const fvc_boundaries *boundaries, fvc_boundary *boundary,
                             const fvc_physics *physics, const fvcsw_state *state, double dt) {
    fvcsw_status status = FVCSW_OK;
    for (fvc_moment moment = FVC_AT_START; moment < FVC_MOMENTS && status == FVCSW_OK; moment++) {
        const bool middle = moment == FVC_AT_MIDDLE;
        FVC_TRY(fvc_quantities_evaluate(&boundary->given, state->time + (middle ? dt / 2 : 0)));
        const fvc_float_mode host = fvc_float_enter();
        if (middle && fvc_sets_discharge(boundary->kind) && boundary->group->count > 0)
            status = share_out(boundary, physics);
        impose(boundaries, boundary, physics, state, moment);
        fvc_float_leave(host);
    }
    if (status != FVCSW_OK)
        fvc_prefix_message("at %.10g s", state->time);
    return status;
}

fvcsw_status fvc_boundaries_evaluate(fvc_boundaries *boundaries, const fvc_physics *physics,
                                     const fvcsw_state *state, double dt) {
    for (int64_t b = 0; b < boundaries->count; b++) {
        fvc_boundary *boundary = &boundaries->each[b];
        if (takes_inputs(boundary))
            FVC_TRY(
                fvc_blame_boundary(boundary, evaluate(boundaries, boundary, physics, state, dt)));
    }
    return FVCSW_OK;
}
