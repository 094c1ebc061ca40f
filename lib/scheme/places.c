/* Reads the water of a tile and its halo into records. */
#include "scheme/kernels.h"

void FVC_KERNEL(load_places)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const bool as_velocity = sweep->scheme != FVCSW_SCHEME_FVC;
    const fvc_cell_values *pressure = FVC_PROPERTY(sweep->physics, AIR_PRESSURE);
    for (int32_t place = 0; place < tile->far_end; place += FVC_LANES) {
        const vec depth = at_places(tile, sweep->old.depth, place);
        /* A dry cell has no discharge, so its velocity comes out as 0. */
        const vec scale = as_velocity ? 1 / larger(depth, splat(FVC_DRY_DEPTH)) : splat(1);
        vec bed = at_places(tile, sweep->bed, place);
        if (RARELY(pressure->on))
            bed += (at_places(tile, pressure->cells, place) - FVC_STANDARD_PRESSURE) *
                   fvc_head_per_pascal(sweep->physics);
        store_records(fvc_record(sweep->work->places, place), depth, depth + bed,
                      scale * at_places(tile, sweep->old.discharge_x, place),
                      scale * at_places(tile, sweep->old.discharge_y, place));
    }
}
