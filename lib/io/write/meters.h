/* The meters of a state in a checkpoint. Each is known by the two nodes of its edge, on the rim
 * or within a named line, so no inner order is stored. */
#ifndef FVC_METERS_H
#define FVC_METERS_H

#include "io/write/store.h"
#include "state/state.h"

void fvc_put_meters(fvc_store *store, const fvcsw_state *state);

/* Leaves the meters of a line that the file does not have as they are. */
void fvc_get_meters(fvc_store *store, fvcsw_state *state);

#endif
