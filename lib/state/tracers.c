/* The tracers of a state: layers of concentration, whose names start with FVC_TRACER_PREFIX. */
#include "state/state.h"

#include <fvcsw/tracers.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_NAME = 60, PREFIX_LENGTH = sizeof FVC_TRACER_PREFIX - 1 };

const fvc_range fvc_concentration_range = {"the concentration", "", -1e12, 1e12};

fvcsw_status fvc_check_tracer_name(const char *name) {
    const size_t length =
        strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    if (length > 0 && length <= LONGEST_NAME && !name[length])
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "a tracer's name is 1 to %d letters, digits and underscores, not \"%s\"",
                    LONGEST_NAME, name);
}

const char *fvc_layer_tracer(const fvc_layer *layer) {
    return strncmp(layer->name, FVC_TRACER_PREFIX, PREFIX_LENGTH) == 0 ? layer->name + PREFIX_LENGTH
                                                                       : NULL;
}

fvcsw_status fvc_state_find_tracer(const fvcsw_state *state, const char *tracer,
                                   const double **values) {
    for (int64_t i = 0; i < state->layer_count; i++) {
        const char *name = fvc_layer_tracer(&state->layers[i]);
        *values = state->layers[i].values;
        if (name && strcmp(name, tracer) == 0)
            return FVCSW_OK;
    }
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "the state has no tracer \"%s\"; add it with fvcsw_state_set_tracer", tracer);
}

fvcsw_status fvcsw_state_set_tracer(fvcsw_state *state, const char *tracer, int64_t count,
                                    const double *concentrations) {
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_REQUIRE_ALL(part, tracer);
    FVC_REQUIRE_ALL(part, concentrations);
    const fvcsw_mesh *mesh = state->mesh;
    FVC_TRY_ALL(part, fvc_check_tracer_name(tracer));
    FVC_TRY_ALL(part, fvc_check_array(&fvc_concentration_range, count, concentrations,
                                      mesh->cell_count, "cells"));
    char name[PREFIX_LENGTH + LONGEST_NAME + 1];
    (void)snprintf(name, sizeof name, FVC_TRACER_PREFIX "%s", tracer);
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, tracer, 0));
    FVC_TRY_ALL(part, fvc_state_fill_layer(state, name, count, concentrations));
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_get_tracer(const fvcsw_state *state, const char *tracer, int64_t count,
                                    double *concentrations) {
    FVC_REQUIRE(state);
    FVC_REQUIRE(tracer);
    FVC_REQUIRE(concentrations);
    const double *values;
    FVC_TRY(fvc_state_find_tracer(state, tracer, &values));
    FVC_TRY(fvc_check_count("the concentration", count, state->mesh->cell_count, "cells"));
    for (int32_t cell = 0; cell < count; cell++)
        concentrations[state->mesh->to_caller[cell]] = values[cell];
    return FVCSW_OK;
}

fvcsw_status fvcsw_state_get_tracer_mass(const fvcsw_state *state, const char *tracer,
                                         double *mass) {
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_REQUIRE_ALL(part, tracer);
    FVC_REQUIRE_ALL(part, mass);
    const double *values;
    FVC_TRY_ALL(part, fvc_state_find_tracer(state, tracer, &values));
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, tracer, 0));
    fvc_sum sum = {0, 0};
    for (int32_t cell = 0; cell < state->mesh->cell_count; cell++)
        fvc_sum_add(&sum, state->mesh->areas[cell] * state->layers[FVC_DEPTH].values[cell] *
                              values[cell]);
    fvc_reduce(part, FVC_ADD_SUMS, 1, &sum);
    *mass = fvc_sum_value(sum);
    return FVCSW_OK;
}

const char *fvcsw_state_tracer_name(const fvcsw_state *state, int64_t index) {
    for (int64_t i = 0; state && index >= 0 && i < state->layer_count; i++)
        if (fvc_layer_tracer(&state->layers[i]) && index-- == 0)
            return fvc_layer_tracer(&state->layers[i]);
    return NULL;
}

int64_t fvcsw_state_tracer_count(const fvcsw_state *state) {
    int64_t count = 0;
    for (int64_t i = 0; state && i < state->layer_count; i++)
        count += fvc_layer_tracer(&state->layers[i]) != NULL;
    return count;
}
