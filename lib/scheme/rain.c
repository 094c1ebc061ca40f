/* Rain, which adds water and no momentum. */
#include "scheme/kernels.h"

void FVC_KERNEL(add_rain)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    vec volume = splat(0);
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        const vec inverse_area = shape_at(tile, place).inverse_area;
        const mask real = less(splat(0), inverse_area);
        const vec fallen = sweep->dt * values_at(tile, &sweep->physics->rain, place);
        double *depth = &sweep->next.depth[tile->first + place];
        store(depth, load(depth) + only(real, fallen));
        volume += only(real, fallen / inverse_area);
    }
    sweep->volumes[FVCSW_BUDGET_RAIN] = sum_of_lanes(volume);
}
