/* FVC2, the update of each cell from its edges. */
#include "scheme/kernels.h"

/* A cell that keeps less than this part of its water in a step is drained. */
#define DRAINED 0.3

/* The velocity of what is left in a drained cell is a small difference over a small depth. The
 * change of velocity is therefore taken over no less than DRAINED times the old depth. */
FVC_INLINE pair drained_discharge(water old, water next) {
    const vec left = next.depth / larger(old.depth, splat(FVC_DRY_DEPTH));
    const vec trust = left * (1 / DRAINED), carried = left * (1 - trust);
    return (pair){carried * old.discharge.x + trust * next.discharge.x,
                  carried * old.discharge.y + trust * next.discharge.y};
}

void FVC_KERNEL(update)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        const water old = water_at(&sweep->old, tile->first + place);
        water next = balance(sweep, place, old, true);
        const mask drained = less(next.depth, DRAINED * old.depth);
        if (RARELY(any(drained))) {
            const pair q = drained_discharge(old, next);
            next.discharge = (pair){choose(drained, q.x, next.discharge.x),
                                    choose(drained, q.y, next.discharge.y)};
        }
        const mask wet = is_wet(next.depth);
        put_water(&sweep->next, tile->first + place,
                  (water){next.depth, {only(wet, next.discharge.x), only(wet, next.discharge.y)}});
    }
}
