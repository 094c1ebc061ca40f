/* The maxima and the arrival time of a flood. */
#include "state/maxima.h"

const char *const fvc_maxima_names[FVC_MAXIMA] = {"max_depth", "max_level", "max_speed",
                                                  "max_depth_speed", "arrival_time"};

bool fvc_state_maxima(const fvcsw_state *state, fvc_maxima *maxima) {
    double *layers[FVC_MAXIMA];
    for (int i = 0; i < FVC_MAXIMA; i++) {
        layers[i] = fvc_state_layer(state, fvc_maxima_names[i]);
        if (!layers[i])
            return false;
    }
    *maxima = (fvc_maxima){layers[0], layers[1], layers[2], layers[3], layers[4]};
    return true;
}

static void forget(const fvcsw_mesh *mesh, const fvc_maxima *maxima) {
    for (int32_t cell = 0; cell < mesh->total_count; cell++) {
        maxima->depth[cell] = maxima->speed[cell] = maxima->depth_speed[cell] = 0;
        maxima->level[cell] = -FVC_NEVER;
        maxima->arrival[cell] = FVC_NEVER;
    }
}

static void restart(fvcsw_state *state) {
    fvc_maxima maxima;
    if (!fvc_state_maxima(state, &maxima))
        return;
    forget(state->mesh, &maxima);
    update_maxima(state, &maxima, 0, state->mesh->cell_count);
}

void fvc_refresh_maxima(fvcsw_state *state) {
    if (state->step_count == 0)
        restart(state);
}

fvcsw_status fvcsw_state_track_maxima(fvcsw_state *state, double arrival_depth) {
    static const fvc_range range = {"the arrival depth", "m", 0, 1e6};
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_TRY_ALL(part, fvc_check_number(part, &range, arrival_depth));
    const int64_t had = state->layer_count;
    fvcsw_status status = FVCSW_OK;
    for (int i = 0; i < FVC_MAXIMA && status == FVCSW_OK; i++)
        status = fvc_state_add_layer(state, fvc_maxima_names[i], &(double *){NULL});
    FVC_TRY_ALL(part, fvc_state_keep_layers(state, had, status));
    state->arrival_depth = arrival_depth;
    restart(state);
    return FVCSW_OK;
}
