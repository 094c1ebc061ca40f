/* The plainest ghosts: mirror images. */
#include "scheme/sweep.h"

#include <string.h>

void fvc_copy_ghosts(const fvc_sweep *sweep, double *records) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count; i++) {
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        const double *inner = fvc_record(records, tile->ghosts[i].cell);
        double *outer = fvc_record(records, tile->far_end + i);
        memcpy(outer, inner, FVC_RECORD * sizeof(double));
        if (fvc_is_wall(edge)) {
            const fvc_point velocity =
                fvc_reflect(edge, (fvc_point){inner[FVC_PLACE_X], inner[FVC_PLACE_Y]});
            outer[FVC_PLACE_X] = velocity.x;
            outer[FVC_PLACE_Y] = velocity.y;
        }
    }
}
