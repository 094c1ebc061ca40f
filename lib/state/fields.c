/* Setting and getting fields, in the caller's order. */
#include "mesh/halo.h"
#include "state/state.h"

static const fvc_range SETTABLE[] = {
    [FVCSW_FIELD_DEPTH] = {"the depth", "m", 0, 1e6},
    [FVCSW_FIELD_LEVEL] = {"the level", "m", -1e6, 1e6},
    [FVCSW_FIELD_DISCHARGE_X] = {"the discharge in x", "m2/s", -1e10, 1e10},
    [FVCSW_FIELD_DISCHARGE_Y] = {"the discharge in y", "m2/s", -1e10, 1e10},
    [FVCSW_FIELD_VELOCITY_X] = {"the velocity in x", "m/s", -1e4, 1e4},
    [FVCSW_FIELD_VELOCITY_Y] = {"the velocity in y", "m/s", -1e4, 1e4},
};

static bool is_maximum(fvcsw_field field) {
    return field >= FVCSW_FIELD_MAX_DEPTH && field <= FVCSW_FIELD_ARRIVAL_TIME;
}

fvcsw_status fvc_state_check_field(const fvcsw_state *state, fvcsw_field field) {
    fvc_maxima maxima;
    if ((unsigned)field > FVCSW_FIELD_INFILTRATED)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no field %d", (int)field);
    if (is_maximum(field) && !fvc_state_maxima(state, &maxima))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "this state has no %s; call fvcsw_state_track_maxima before the run",
                        fvc_maxima_names[field - FVCSW_FIELD_MAX_DEPTH]);
    return FVCSW_OK;
}

/* The layer that a field is kept in, or is worked out from; NULL if it is 0 everywhere. */
static double *layer_of(const fvcsw_state *state, fvcsw_field field) {
    static const int layers[] = {
        [FVCSW_FIELD_BED] = FVC_BED,
        [FVCSW_FIELD_DEPTH] = FVC_DEPTH,
        [FVCSW_FIELD_LEVEL] = FVC_DEPTH,
        [FVCSW_FIELD_DISCHARGE_X] = FVC_DISCHARGE_X,
        [FVCSW_FIELD_DISCHARGE_Y] = FVC_DISCHARGE_Y,
        [FVCSW_FIELD_VELOCITY_X] = FVC_DISCHARGE_X,
        [FVCSW_FIELD_VELOCITY_Y] = FVC_DISCHARGE_Y,
        [FVCSW_FIELD_SPEED] = FVC_DISCHARGE_X,
    };
    if (field == FVCSW_FIELD_INFILTRATED)
        return fvc_state_layer(state, FVC_INFILTRATED);
    if (is_maximum(field))
        return fvc_state_layer(state, fvc_maxima_names[field - FVCSW_FIELD_MAX_DEPTH]);
    return state->layers[layers[field]].values;
}

static double field_value(const fvcsw_state *state, fvcsw_field field, const double *layer,
                          int32_t cell) {
    const double kept = layer ? layer[cell] : 0;
    const double depth = state->layers[FVC_DEPTH].values[cell];
    switch (field) {
    case FVCSW_FIELD_LEVEL:
        return state->layers[FVC_BED].values[cell] + depth;
    case FVCSW_FIELD_VELOCITY_X:
    case FVCSW_FIELD_VELOCITY_Y:
        return depth > FVC_DRY_DEPTH ? kept / depth : 0;
    case FVCSW_FIELD_SPEED:
        return depth > FVC_DRY_DEPTH
                   ? hypot(kept, state->layers[FVC_DISCHARGE_Y].values[cell]) / depth
                   : 0;
    default:
        return fabs(kept) == FVC_NEVER ? NAN : kept;
    }
}

fvcsw_status fvcsw_state_get(const fvcsw_state *state, fvcsw_field field, int64_t count,
                             double *values) {
    FVC_REQUIRE(state);
    FVC_REQUIRE(values);
    FVC_TRY(fvc_state_check_field(state, field));
    FVC_TRY(fvc_check_count("the field", count, state->mesh->cell_count, "cells"));
    const double *layer = layer_of(state, field);
    for (int32_t cell = 0; cell < count; cell++)
        values[state->mesh->to_caller[cell]] = field_value(state, field, layer, cell);
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_sample(const fvcsw_state *state, fvcsw_field field, int64_t count,
                                const int64_t *cells, double *values) {
    FVC_REQUIRE(state);
    FVC_REQUIRE(cells);
    FVC_REQUIRE(values);
    FVC_TRY(fvc_state_check_field(state, field));
    FVC_TRY(fvc_check_length("cells", count, 0));
    FVC_TRY(fvc_mesh_check_cells(state->mesh, count, cells));
    const double *layer = layer_of(state, field);
    for (int64_t i = 0; i < count; i++) {
        const int32_t cell = state->mesh->from_caller[cells[i]];
        values[i] = field_value(state, field, layer, cell);
    }
    return FVCSW_OK;
}

static void set_cell(fvcsw_state *state, fvcsw_field field, double *layer, int32_t cell,
                     double value) {
    const double *depth = &state->layers[FVC_DEPTH].values[cell];
    if (field == FVCSW_FIELD_LEVEL)
        value = fmax(0, value - state->layers[FVC_BED].values[cell]);
    else if (field == FVCSW_FIELD_VELOCITY_X || field == FVCSW_FIELD_VELOCITY_Y)
        value *= *depth;
    layer[cell] = value;
    if (*depth <= FVC_DRY_DEPTH) {
        state->layers[FVC_DISCHARGE_X].values[cell] = 0;
        state->layers[FVC_DISCHARGE_Y].values[cell] = 0;
    }
}

/* Motion given to a state with no water at all would vanish without a word. */
static fvcsw_status check_has_water(const fvcsw_state *state, const fvc_range *range, int64_t count,
                                    const double *values) {
    bool is_wet = false, moves = false;
    for (int32_t cell = 0; cell < state->mesh->cell_count && !is_wet; cell++)
        is_wet = state->layers[FVC_DEPTH].values[cell] > FVC_DRY_DEPTH;
    if (fvc_on_any(state->mesh->part, is_wet))
        return FVCSW_OK;
    for (int64_t i = 0; i < count && !moves; i++)
        moves = values[i] != 0;
    if (!fvc_on_any(state->mesh->part, moves))
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "cannot set %s while every cell is dry; set the depth or level first",
                    range->name);
}

fvcsw_status fvc_state_fill_layer(fvcsw_state *state, const char *name, int64_t count,
                                  const double *values) {
    const fvcsw_mesh *mesh = state->mesh;
    double *layer;
    FVC_TRY(fvc_state_obtain_layer(state, name, &layer));
    for (int32_t cell = 0; cell < mesh->cell_count; cell++)
        layer[cell] = values[count == 1 ? 0 : mesh->to_caller[cell]];
    state->stamp = fvc_new_stamp(state->mesh);
    return FVCSW_OK;
}

static fvcsw_status set_infiltrated(fvcsw_state *state, int64_t count, const double *values) {
    static const fvc_range range = {"the infiltrated depth", "m", 0, 1e6};
    FVC_TRY(fvc_check_array(&range, count, values, state->mesh->cell_count, "cells"));
    return fvc_state_fill_layer(state, FVC_INFILTRATED, count, values);
}

static fvcsw_status set_field(fvcsw_state *state, fvcsw_field field, int64_t count,
                              const double *values) {
    if (field == FVCSW_FIELD_INFILTRATED)
        return set_infiltrated(state, count, values);
    if ((unsigned)field > FVCSW_FIELD_VELOCITY_Y)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "field %d is unknown or read-only", (int)field);
    const fvcsw_mesh *mesh = state->mesh;
    const fvc_range *range = field == FVCSW_FIELD_BED ? &fvc_bed_range : &SETTABLE[field];
    FVC_TRY(fvc_check_array(range, count, values, mesh->cell_count, "cells"));
    FVC_TRY(FVC_AGREE_ON(mesh->part, NULL, field));
    if (field >= FVCSW_FIELD_DISCHARGE_X)
        FVC_TRY(check_has_water(state, range, count, values));

    double *layer = layer_of(state, field);
    const bool adds_water = layer == state->layers[FVC_DEPTH].values;
    const fvc_sum before = adds_water ? fvc_state_volume(state) : (fvc_sum){0, 0};
    for (int32_t cell = 0; cell < mesh->cell_count; cell++)
        set_cell(state, field, layer, cell, values[count == 1 ? 0 : mesh->to_caller[cell]]);
    if (adds_water) {
        const fvc_sum after = fvc_state_volume(state);
        if (fvc_leads(mesh->part))
            fvc_state_book(state, FVCSW_BUDGET_INITIAL,
                           (after.rounded - before.rounded) + (after.lost - before.lost));
    }
    state->stamp = fvc_new_stamp(state->mesh);
    if (field == FVCSW_FIELD_BED) {
        fvc_refresh_cells(mesh->part, layer);
        state->bed_stamp = state->stamp;
    }
    fvc_refresh_maxima(state);
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_set(fvcsw_state *state, fvcsw_field field, int64_t count,
                             const double *values) {
    FVC_REQUIRE(state);
    FVC_REQUIRE_ALL(state->mesh->part, values);
    FVC_TRY_ALL(state->mesh->part, set_field(state, field, count, values));
    return FVCSW_OK;
}
