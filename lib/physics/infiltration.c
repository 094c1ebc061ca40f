/* Infiltration after Green and Ampt: dF/dt = K (1 + S / F), which is a constant rate for S = 0. */
#include "physics/exchange.h"

/* What the ground can take in a step, by the implicit midpoint rule: K dt + x, with
 * x (F + K dt / 2 + x / 2) = K dt S. It is of second order, and right for the first instant, when
 * the rate is infinite. */
FVC_INLINE vec capacity(vec steady, vec suction, vec infiltrated) {
    const vec middle = infiltrated + 0.5 * steady, drawn = 2 * steady * suction;
    return steady + drawn / (middle + root(middle * middle + drawn) + 1e-100);
}

void FVC_KERNEL(infiltrate)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    vec volume = splat(0);
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        const vec so_far = load(&sweep->old_infiltrated[tile->first + place]);
        const vec wanted =
            capacity(sweep->dt * values_at(tile, FVC_PROPERTY(sweep->physics, INFILTRATION), place),
                     values_at(tile, FVC_PROPERTY(sweep->physics, SUCTION), place), so_far);
        const vec taken = take_water(sweep, place, wanted, 0);
        store(&sweep->next_infiltrated[tile->first + place], so_far + taken);
        volume += areas_at(sweep, place) * taken;
    }
    sweep->volumes[FVCSW_BUDGET_INFILTRATION] = sum_of_lanes(volume);
}
