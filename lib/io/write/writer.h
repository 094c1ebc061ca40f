/* On a mesh in parts, rank 0 alone touches the files, with the same code as on a whole mesh. When
 * it needs what the others hold it announces a request, and they make the same call to take part.
 */
#ifndef FVC_WRITER_H
#define FVC_WRITER_H

#include "state/state.h"

/* Each but the first is named after the call that it asks for. */
typedef enum {
    FVC_ASK_NOTHING_MORE,
    FVC_ASK_FINGERPRINT,
    FVC_ASK_FIELD,
    FVC_ASK_LAYER,
    FVC_ASK_CORNERS,
    FVC_ASK_BED_ON_NODES,
    FVC_ASK_NODES,
    FVC_ASK_BUDGET,
    FVC_ASK_FLOW,
    FVC_ASK_METERS,
    FVC_ASK_NEW_LAYER,
    FVC_ASK_SCATTER_LAYER,
    FVC_ASK_SCATTER_METERS
} fvc_errand;

typedef struct {
    int64_t errand, which, first, count;
} fvc_request;

/* It does nothing on a whole mesh, or on the other ranks. */
void fvc_announce(const fvcsw_mesh *mesh, fvc_request request);

/* Runs the job on the writer while the others serve it with this state, and concludes. They change
 * the state only if the job asks them to. */
fvcsw_status fvc_as_writer(const fvcsw_state *state, fvcsw_status (*job)(void *context),
                           void *context);

#endif
