/* Bringing the boundaries' inputs to the rim edges, step by step. */
#include "base/host.h"
#include "mesh/geometry.h"
#include "physics/boundaries.h"

static fvcsw_status blame(const fvc_boundary *boundary, fvcsw_status status) {
    if (status != FVCSW_OK)
        fvc_prefix_message("boundary \"%s\"", boundary->group->name);
    return status;
}

static fvc_stage_kind stage_kind(const fvc_boundary *boundary) {
    if (boundary->inputs[FVCSW_QUANTITY_LEVEL].count)
        return FVC_STAGE_IS_LEVEL;
    return boundary->inputs[FVCSW_QUANTITY_DEPTH].count ? FVC_STAGE_IS_DEPTH : FVC_NO_STAGE;
}

static bool takes_inputs(const fvc_boundary *boundary) {
    return boundary->kind >= FVCSW_BOUNDARY_LEVEL;
}

static bool holds(const fvc_boundaries *boundaries, const fvc_boundary *boundary, int32_t index) {
    return fvc_boundary_edge(boundaries, boundary, index)->boundary == boundary - boundaries->each;
}

static fvcsw_status check_complete(const fvc_boundaries *boundaries, const fvc_boundary *boundary) {
    if (boundary->kind != FVCSW_BOUNDARY_DISCHARGE)
        return stage_kind(boundary) == FVC_NO_STAGE
                   ? FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it needs a level or a depth")
                   : FVCSW_OK;
    if (!boundary->inputs[FVCSW_QUANTITY_DISCHARGE].count)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it needs a discharge");
    for (int32_t i = 0; i < boundary->group->count; i++)
        if (holds(boundaries, boundary, i))
            return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "its discharge has nowhere to go: boundaries set later cover all its edges");
}

fvcsw_status fvc_boundaries_limit_step(const fvc_boundaries *boundaries, double time, double *end,
                                       bool *varies) {
    for (int64_t b = 0; b < boundaries->count; b++) {
        const fvc_boundary *boundary = &boundaries->each[b];
        if (!takes_inputs(boundary))
            continue;
        FVC_TRY(blame(boundary, check_complete(boundaries, boundary)));
        for (int i = 0; i < FVC_QUANTITIES; i++) {
            FVC_TRY(blame(boundary, fvc_input_limit_step(&boundary->inputs[i], time, end)));
            *varies = *varies || boundary->inputs[i].forcing;
        }
    }
    return FVCSW_OK;
}

/* The bed at the edge itself: on a slope, the cells along a boundary stand at different heights. */
static double edge_bed(const fvcsw_mesh *mesh, const double *bed, int32_t side,
                       const fvc_rim_edge *edge) {
    const int32_t cell = side / 3;
    double rise = 0;
    for (int k = 0; k < 3; k++)
        if (edge->to_midpoint[k] != 0)
            rise += edge->to_midpoint[k] * (bed[mesh->across[3 * cell + k] / 3] - bed[cell]);
    return bed[cell] + rise;
}

static void share_out(const fvc_boundaries *boundaries, fvc_boundary *boundary,
                      const fvc_physics *physics, const fvcsw_state *state) {
    const fvcsw_mesh *mesh = boundaries->mesh;
    for (int32_t i = 0; i < boundary->group->count; i++) {
        const int32_t side = boundary->group->members[i];
        const double depth = state->layers[FVC_DEPTH].values[side / 3];
        boundary->section[i] = (fvc_section_edge){
            .length = holds(boundaries, boundary, i) ? fvc_length(fvc_side_vector(mesh, side)) : 0,
            .bed = edge_bed(mesh, state->layers[FVC_BED].values, side,
                            fvc_boundary_edge(boundaries, boundary, i)),
            .depth = depth > FVC_DRY_DEPTH ? depth : 0,
            .roughness = fvc_cell_value(&physics->manning, side / 3),
        };
    }
    fvc_share_discharge(boundary->inputs[FVCSW_QUANTITY_DISCHARGE].values[0], physics->gravity,
                        boundary->group->count, boundary->section);
}

static void impose(const fvc_boundaries *boundaries, const fvc_boundary *boundary,
                   fvc_moment moment) {
    const fvc_input *inputs = boundary->inputs;
    for (int32_t i = 0; i < boundary->group->count; i++) {
        if (!holds(boundaries, boundary, i))
            continue;
        fvc_rim_edge *edge = fvc_boundary_edge(boundaries, boundary, i);
        const fvc_point velocity = {fvc_input_at(&inputs[FVCSW_QUANTITY_VELOCITY_X], i),
                                    fvc_input_at(&inputs[FVCSW_QUANTITY_VELOCITY_Y], i)};
        edge->stage_kind = stage_kind(boundary);
        edge->imposed[moment] = (fvc_imposed){
            .stage = fvc_input_at(&inputs[FVCSW_QUANTITY_LEVEL], i) +
                     fvc_input_at(&inputs[FVCSW_QUANTITY_DEPTH], i), /* one of them is unset */
            .velocity = fvc_dot(edge->normal, velocity) -
                        fvc_input_at(&inputs[FVCSW_QUANTITY_INFLOW_SPEED], i),
            .tangential = fvc_cross(edge->normal, velocity),
        };
        edge->inflow = boundary->section[i].inflow;
    }
}

/* Callbacks run in the host's floating-point mode, and the rest in ours. */
static fvcsw_status evaluate(const fvc_boundaries *boundaries, fvc_boundary *boundary,
                             const fvc_physics *physics, const fvcsw_state *state,
                             fvc_moment moment, double time) {
    for (int i = 0; i < FVC_QUANTITIES; i++) {
        const bool is_total = i == FVCSW_QUANTITY_DISCHARGE;
        const fvc_point *places = &boundary->places[is_total ? boundary->group->count : 0];
        if (!is_total || moment == FVC_AT_MIDDLE)
            FVC_TRY(fvc_input_evaluate(&boundary->inputs[i], time, (const double *)places));
    }
    const fvc_float_mode host = fvc_float_enter();
    if (boundary->kind == FVCSW_BOUNDARY_DISCHARGE && moment == FVC_AT_MIDDLE)
        share_out(boundaries, boundary, physics, state);
    impose(boundaries, boundary, moment);
    fvc_float_leave(host);
    return FVCSW_OK;
}

fvcsw_status fvc_boundaries_evaluate(fvc_boundaries *boundaries, const fvc_physics *physics,
                                     const fvcsw_state *state, double dt) {
    for (int64_t b = 0; b < boundaries->count; b++) {
        fvc_boundary *boundary = &boundaries->each[b];
        for (fvc_moment moment = FVC_AT_START; takes_inputs(boundary) && moment < FVC_MOMENTS;
             moment++)
            FVC_TRY(
                blame(boundary, evaluate(boundaries, boundary, physics, state, moment,
                                         state->time + (moment == FVC_AT_MIDDLE ? dt / 2 : 0))));
    }
    return FVCSW_OK;
}
