/* The cells around each node. */
#include "base/memory.h"
#include "mesh/tiles.h"

/* By insertion: the sides come in the caller's order, so only a part's halo is out of place. */
static void insert(const fvcsw_mesh *mesh, int32_t *fan, int32_t count, int32_t side) {
    for (; count > 0 && fvc_cell_number(mesh, fan[count - 1] / 3) > fvc_cell_number(mesh, side / 3);
         count--)
        fan[count] = fan[count - 1];
    fan[count] = side;
}

fvcsw_status fvc_fans_create(const fvcsw_mesh *mesh, fvc_fans *fans) {
    const int32_t side_count = 3 * mesh->total_count;
    *fans =
        (fvc_fans){FVC_NEW(int32_t, (int64_t)mesh->node_count + 1), FVC_NEW(int32_t, side_count)};
    int32_t *filled = FVC_NEW(int32_t, mesh->node_count);
    if (!fans->starts || !fans->sides || !filled) {
        free(filled);
        fvc_fans_free(fans);
        return FVCSW_ERROR_MEMORY;
    }
    for (int32_t side = 0; side < side_count; side++)
        fans->starts[mesh->corners[side] + 1]++;
    for (int32_t node = 0; node < mesh->node_count; node++)
        fans->starts[node + 1] += fans->starts[node];
    for (int32_t i = 0; i < side_count; i++) {
        const int32_t side = 3 * mesh->from_caller[i / 3] + i % 3, node = mesh->corners[side];
        insert(mesh, &fans->sides[fans->starts[node]], filled[node]++, side);
    }
    free(filled);
    return FVCSW_OK;
}

void fvc_fans_free(fvc_fans *fans) {
    free(fans->starts);
    free(fans->sides);
    *fans = (fvc_fans){0};
}
