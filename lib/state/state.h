/* The inside of a state. Copies and checkpoints go through its layers, meters and totals without
 * knowing what they mean, so whatever is kept there is carried by both.
 *
 * On a part, the totals and the meters are that part's share. The halo of the bed is always up to
 * date; that of the other layers only during a step. */
#ifndef FVC_STATE_H
#define FVC_STATE_H

#include "base/sum.h"
#include "mesh/mesh.h"

#include <fvcsw/state.h>

/* At or below this depth (m) a cell is dry: it has no discharge, and no water leaves it. */
#define FVC_DRY_DEPTH 1e-6

/* The layers that every state has, in this order. */
enum { FVC_BED, FVC_DEPTH, FVC_DISCHARGE_X, FVC_DISCHARGE_Y, FVC_BASE_LAYERS };

enum { FVC_BUDGET_TERMS = FVCSW_BUDGET_SINKS + 1 };

/* One value a cell, in the mesh's inner order, fvc_padded_cells() long. */
typedef struct {
    char *name; /* as in a checkpoint */
    double *values;
} fvc_layer;

/* The flow out of a meter's side; see fvcsw_mesh::meter_count. */
typedef struct {
    double discharge; /* m3/s, over the last step */
    fvc_sum volume;   /* m3 */
} fvc_meter;

struct fvcsw_state {
    fvcsw_mesh *mesh;
    int64_t stamp;     /* new whenever a layer changes, so that a solver can keep what it knows */
    int64_t bed_stamp; /* new whenever the bed changes */

    double time;
    int64_t step_count;
    double arrival_depth;
    fvc_sum totals[FVC_BUDGET_TERMS]; /* by fvcsw_budget, from FVCSW_BUDGET_HANDLED on */
    fvc_meter *meters;
    fvc_layer *layers;
    int64_t layer_count, layer_capacity;
};

/* The values of a layer, or NULL if the state has none of that name. */
double *fvc_state_layer(const fvcsw_state *state, const char *name);

/* Gives the layer of that name, adding one of zeros if there is none. */
fvcsw_status fvc_state_add_layer(fvcsw_state *state, const char *name, double **values);

/* Drops the layers from this index on, to undo additions after a failure. */
void fvc_state_drop_layers(fvcsw_state *state, int64_t first);

/* Keeps the layers from this index on if adding them went well, on every rank; else drops them. */
fvcsw_status fvc_state_keep_layers(fvcsw_state *state, int64_t first, fvcsw_status status);

/* Adds a layer on every rank or on none. */
static inline fvcsw_status fvc_state_obtain_layer(fvcsw_state *state, const char *name,
                                                  double **values) {
    const int64_t had = state->layer_count;
    FVC_TRY(fvc_state_add_layer(state, name, values));
    return fvc_state_keep_layers(state, had, FVCSW_OK);
}

/* Obtains a layer, and sets it to 1 value, or to one a cell in the caller's order. */
fvcsw_status fvc_state_fill_layer(fvcsw_state *state, const char *name, int64_t count,
                                  const double *values);

/* A stamp that no other content on this mesh has had. */
int64_t fvc_new_stamp(fvcsw_mesh *mesh);

/* Call it after writing to layers directly. */
void fvc_state_touch(fvcsw_state *state);

/* Refuses a field that is unknown, or that this state does not track. */
fvcsw_status fvc_state_check_field(const fvcsw_state *state, fvcsw_field field);

/* The water in all the parts together (m3). */
fvc_sum fvc_state_volume(const fvcsw_state *state);

/* Books a volume (m3, not negative but for FVCSW_BUDGET_INITIAL) under a term of the budget. */
void fvc_state_book(fvcsw_state *state, fvcsw_budget term, double volume);

/* The layer of FVCSW_FIELD_INFILTRATED, which a state has from when it is first needed. */
#define FVC_INFILTRATED "infiltrated"

/* A tracer is a layer of concentrations, under this prefix and its name. */
#define FVC_TRACER_PREFIX "tracer:"
extern const fvc_range fvc_concentration_range;
fvcsw_status fvc_check_tracer_name(const char *name);

/* The name of the tracer that a layer holds, or NULL. */
const char *fvc_layer_tracer(const fvc_layer *layer);

/* Fails if the state has no such tracer. */
fvcsw_status fvc_state_find_tracer(const fvcsw_state *state, const char *tracer,
                                   const double **values);

/* The layers of the maxima, by field from FVCSW_FIELD_MAX_DEPTH on. Where nothing is recorded yet
 * they hold FVC_NEVER for the arrival time and its negative for the level. */
enum { FVC_MAXIMA = FVCSW_FIELD_ARRIVAL_TIME - FVCSW_FIELD_MAX_DEPTH + 1 };
#define FVC_NEVER 1e300
typedef struct {
    double *depth, *level, *speed, *depth_speed, *arrival;
} fvc_maxima;
extern const char *const fvc_maxima_names[FVC_MAXIMA];

/* Gives the layers of the maxima; false if the state does not track them. */
bool fvc_state_maxima(const fvcsw_state *state, fvc_maxima *maxima);

/* Until the first step the maxima follow the initial state, in whatever order it is set. */
void fvc_refresh_maxima(fvcsw_state *state);

#endif
