#include "io/write/writer.h"

#include "base/host.h"
#include "base/memory.h"
#include "io/write/blocks.h"
#include "io/write/meter_rows.h"

void fvc_announce(const fvcsw_mesh *mesh, fvc_request request) {
    if (fvc_leads(mesh->part))
        fvc_broadcast(mesh->part, sizeof request, &request);
}

/* The writer hears of any failure through a vote. */
static void obey(fvcsw_state *state, fvc_request request, double **node_bed) {
    const fvc_block block = {request.first, request.count};
    switch ((fvc_errand)request.errand) {
    case FVC_ASK_FINGERPRINT:
        (void)fvc_mesh_fingerprint(state->mesh);
        break;
    case FVC_ASK_FIELD:
        fvc_gather_field(state, (fvcsw_field)request.which, block, NULL);
        break;
    case FVC_ASK_LAYER:
        fvc_gather_layer(state, request.which, block, NULL);
        break;
    case FVC_ASK_CORNERS:
        fvc_gather_corners(state->mesh, block, NULL);
        break;
    case FVC_ASK_BED_ON_NODES:
        free(*node_bed);
        *node_bed = fvc_bed_on_nodes(state);
        break;
    case FVC_ASK_NODES:
        fvc_gather_nodes(state->mesh, *node_bed, block, NULL, NULL, NULL);
        break;
    case FVC_ASK_BUDGET:
        fvc_gather_budget(state, (double[FVC_BUDGET_TERMS]){0});
        break;
    case FVC_ASK_FLOW:
        fvc_gather_flow(state, (fvcsw_group)request.which, request.first, NULL, NULL);
        break;
    case FVC_ASK_METERS:
        (void)fvc_gather_meters(state, request.which, &(fvc_meter_rows){0});
        break;
    case FVC_ASK_NEW_LAYER:
        (void)fvc_scatter_new_layer(state, NULL, request.count);
        break;
    case FVC_ASK_SCATTER_LAYER:
        fvc_scatter_layer(state, request.which, block, state->mesh->part->staging);
        break;
    default:
        (void)fvc_scatter_meters(state, request.which, (fvc_meter_rows){request.count, NULL},
                                 &(bool){false});
    }
}

static void serve(fvcsw_state *state) {
    const fvc_float_mode host = fvc_float_enter();
    double *node_bed = NULL;
    for (;;) {
        fvc_request request = {0};
        fvc_broadcast(state->mesh->part, sizeof request, &request);
        if (request.errand == FVC_ASK_NOTHING_MORE)
            break;
        obey(state, request, &node_bed);
    }
    free(node_bed);
    fvc_float_leave(host);
}

fvcsw_status fvc_as_writer(const fvcsw_state *state, fvcsw_status (*job)(void *context),
                           void *context) {
    fvc_part *part = state->mesh->part;
    if (!part)
        return job(context);
    part->staging = fvc_allocate(1, fvc_staging_size(state->mesh));
    fvcsw_status status =
        part->staging ? FVC_AGREE_ON(part, NULL, state->step_count + (state->layer_count << 48))
                      : FVCSW_ERROR_MEMORY;
    if (status == FVCSW_OK && fvc_leads(part)) {
        status = job(context);
        fvc_announce(state->mesh, (fvc_request){.errand = FVC_ASK_NOTHING_MORE});
    } else if (status == FVCSW_OK) {
        serve((fvcsw_state *)state);
    }
    free(part->staging);
    part->staging = NULL;
    return fvc_conclude(part, status);
}
