/* The meters of a state in a checkpoint: an array for the rim, and one for each named line. */
#ifndef FVC_METERS_H
#define FVC_METERS_H

#include "io/write/store.h"
#include "state/state.h"

void fvc_put_meters(fvc_store *store, const fvcsw_state *state);

/* Leaves the meters of a line that the file does not have as they are. */
void fvc_get_meters(fvc_store *store, fvcsw_state *state);

#endif
