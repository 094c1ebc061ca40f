/* Reads the water of a tile and its halo into records. */
#include "scheme/kernels.h"

FVC_INLINE void load_vector(const fvc_sweep *sweep, const fvc_tile *tile, int32_t place, vec head) {
    const vec depth = at_places(tile, sweep->old.depth, place);
    const vec bed = at_places(tile, sweep->bed, place) + head;
    const pair discharge = {at_places(tile, sweep->old.discharge_x, place),
                            at_places(tile, sweep->old.discharge_y, place)};
    /* A dry cell has no discharge, so its velocity comes out as 0. */
    const pair kept = sweep->scheme == FVCSW_SCHEME_FVC
                          ? discharge
                          : times(1 / larger(depth, splat(FVC_DRY_DEPTH)), discharge);
    store_records(fvc_record(sweep->work->places, place), depth, depth + bed, kept.x, kept.y);
}

void FVC_KERNEL(load_places)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const fvc_cell_values *pressure = FVC_PROPERTY(sweep->physics, AIR_PRESSURE);
    if (pressure->on) {
        for (int32_t place = 0; place < tile->far_end; place += FVC_LANES)
            load_vector(sweep, tile, place,
                        (at_places(tile, pressure->cells, place) - FVC_STANDARD_PRESSURE) *
                            fvc_head_per_pascal(sweep->physics));
        return;
    }
    /* In two loops, each of which has one way to read. */
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES)
        load_vector(sweep, tile, place, splat(-0.0));
    for (int32_t place = tile->own_end; place < tile->far_end; place += FVC_LANES)
        load_vector(sweep, tile, place, splat(-0.0));
}
