/* The life of a state, its layers and its clock. */
#include "state/state.h"

#include "base/memory.h"
#include "mesh/halo.h"

#include <string.h>

int64_t fvc_new_stamp(fvcsw_mesh *mesh) {
    return atomic_fetch_add(&mesh->stamps, 1) + 1;
}

void fvc_state_touch(fvcsw_state *state) {
    state->stamp = state->bed_stamp = fvc_new_stamp(state->mesh);
}

double *fvc_state_layer(const fvcsw_state *state, const char *name) {
    for (int64_t i = 0; i < state->layer_count; i++)
        if (strcmp(state->layers[i].name, name) == 0)
            return state->layers[i].values;
    return NULL;
}

static void free_layer(fvc_layer layer) {
    free(layer.name);
    free(layer.values);
}

fvcsw_status fvc_state_add_layer(fvcsw_state *state, const char *name, double **values) {
    *values = fvc_state_layer(state, name);
    if (*values)
        return FVCSW_OK;
    FVC_TRY(fvc_reserve(&state->layers, &state->layer_capacity, state->layer_count + 1,
                        sizeof(fvc_layer)));
    const fvc_layer layer = {fvc_duplicate_text(name),
                             FVC_NEW(double, fvc_padded_cells(state->mesh))};
    if (!layer.name || !layer.values) {
        free_layer(layer);
        return FVCSW_ERROR_MEMORY;
    }
    state->layers[state->layer_count++] = layer;
    *values = layer.values;
    return FVCSW_OK;
}

void fvc_state_drop_layers(fvcsw_state *state, int64_t first) {
    while (state->layer_count > first)
        free_layer(state->layers[--state->layer_count]);
}

fvcsw_status fvc_state_keep_layers(fvcsw_state *state, int64_t first, fvcsw_status status) {
    if (status == FVCSW_OK)
        status = FVC_AGREE_ON(state->mesh->part, state->layers[state->layer_count - 1].name,
                              state->layer_count);
    if (status != FVCSW_OK)
        fvc_state_drop_layers(state, first);
    return status;
}

static fvcsw_status fill(fvcsw_state *state) {
    static const char *const names[FVC_BASE_LAYERS] = {"bed", "depth", "discharge_x",
                                                       "discharge_y"};
    state->meters = FVC_NEW(fvc_meter, state->mesh->meter_count);
    if (!state->meters)
        return FVCSW_ERROR_MEMORY;
    for (int i = 0; i < FVC_BASE_LAYERS; i++) {
        double *values;
        FVC_TRY(fvc_state_add_layer(state, names[i], &values));
        for (int32_t cell = 0; i == FVC_BED && cell < state->mesh->cell_count; cell++)
            values[cell] = fvc_cell_bed(state->mesh, cell);
    }
    FVC_TRY(FVC_AGREE(state->mesh->part));
    fvc_refresh_cells(state->mesh->part, state->layers[FVC_BED].values);
    fvc_state_touch(state);
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_create(const fvcsw_mesh *mesh, fvcsw_state **state) {
    FVC_REQUIRE(state);
    *state = NULL;
    FVC_REQUIRE(mesh);
    fvcsw_state *made = FVC_NEW(fvcsw_state, 1);
    if (!made)
        return fvc_conclude(mesh->part, FVCSW_ERROR_MEMORY);
    made->mesh = fvc_mesh_hold(mesh);
    const fvcsw_status status = fvc_conclude(mesh->part, fill(made));
    if (status == FVCSW_OK)
        *state = made;
    else
        fvcsw_state_destroy(made);
    return status;
}

void fvcsw_state_destroy(fvcsw_state *state) {
    if (!state)
        return;
    fvc_state_drop_layers(state, 0);
    free(state->layers);
    free(state->meters);
    fvcsw_mesh_destroy(state->mesh);
    free(state);
}

/* Gives `to` the layers of `from`, by name and in the same order, and no others. */
static fvcsw_status match_layers(fvcsw_state *to, const fvcsw_state *from) {
    const int64_t had = to->layer_count;
    fvcsw_status status = FVCSW_OK;
    for (int64_t i = 0; i < from->layer_count && status == FVCSW_OK; i++)
        status = fvc_state_add_layer(to, from->layers[i].name, &(double *){NULL});
    FVC_TRY(fvc_state_keep_layers(to, had, status));
    for (int64_t i = 0; i < from->layer_count; i++) {
        int64_t found = i;
        while (strcmp(to->layers[found].name, from->layers[i].name) != 0)
            found++;
        const fvc_layer displaced = to->layers[i];
        to->layers[i] = to->layers[found];
        to->layers[found] = displaced;
    }
    fvc_state_drop_layers(to, from->layer_count);
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_copy(fvcsw_state *to, const fvcsw_state *from) {
    FVC_REQUIRE(to);
    fvc_part *part = to->mesh->part;
    FVC_REQUIRE_ALL(part, from);
    if (to->mesh != from->mesh)
        return fvc_conclude(
            part, FVC_FAIL(FVCSW_ERROR_ARGUMENT, "cannot copy a state that is on another mesh"));
    FVC_TRY_ALL(part, match_layers(to, from));
    if (to == from)
        return FVCSW_OK;
    for (int64_t i = 0; i < from->layer_count; i++)
        memcpy(to->layers[i].values, from->layers[i].values,
               (size_t)from->mesh->total_count * sizeof(double));
    memcpy(to->meters, from->meters, (size_t)from->mesh->meter_count * sizeof(fvc_meter));
    const fvcsw_state own = *to;
    *to = *from;
    to->meters = own.meters;
    to->layers = own.layers;
    to->layer_capacity = own.layer_capacity;
    return FVCSW_OK;
}

double fvcsw_state_time(const fvcsw_state *state) {
    return state ? state->time : NAN;
}

fvcsw_status fvcsw_state_set_time(fvcsw_state *state, double time) {
    static const fvc_range range = {"the time", "s", -FVC_LATEST, FVC_LATEST};
    FVC_REQUIRE(state);
    FVC_TRY_ALL(state->mesh->part, fvc_check_number(state->mesh->part, &range, time));
    state->time = time;
    fvc_refresh_maxima(state);
    return FVCSW_OK;
}

int64_t fvcsw_state_step_count(const fvcsw_state *state) {
    return state ? state->step_count : 0;
}
