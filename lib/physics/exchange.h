/* Taking water from the cells of a tile, after the fluxes. */
#ifndef FVC_EXCHANGE_H
#define FVC_EXCHANGE_H

#include "scheme/kernels.h"

/* The areas of a tile's own cells; 0 for padding. */
FVC_INLINE vec areas_at(const fvc_sweep *sweep, int32_t place) {
    return only(less(splat(0), shape_at(sweep->tile, place).inverse_area),
                load(&sweep->mesh->areas[sweep->tile->first + place]));
}

/* Takes up to the depth wanted, but leaves `least`, and keeps the velocity. Returns what it took.
 */
FVC_INLINE vec take_water(const fvc_sweep *sweep, int32_t place, vec wanted, double least) {
    const int32_t cell = sweep->tile->first + place;
    const water before = water_at(&sweep->next, cell);
    const vec depth = choose(less(larger(splat(least), splat(FVC_RESIDUE)), before.depth),
                             larger(before.depth - wanted, splat(least)), before.depth);
    const vec kept = only(is_wet(depth), depth / larger(before.depth, splat(FVC_DRY_DEPTH)));
    put_water(&sweep->next, cell, (water){depth, times(kept, before.discharge)});
    return before.depth - depth;
}

#endif
