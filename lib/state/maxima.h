/* The formulas of the maxima, for any width of vector. */
#ifndef FVC_MAXIMA_H
#define FVC_MAXIMA_H

#include "base/simd.h"
#include "state/state.h"

FVC_INLINE void raise_to(double *maximum, mask where, vec value) {
    const vec so_far = load(maximum);
    const mask higher = where & less(so_far, value);
    if (any(higher))
        store(maximum, choose(higher, value, so_far));
}

/* Takes the present water of `count` cells into the maxima. */
static inline void update_maxima(const fvcsw_state *state, const fvc_maxima *maxima, int32_t first,
                                 int32_t count) {
    const fvc_layer *layers = state->layers;
    for (int32_t cell = first; cell < first + count; cell += FVC_LANES) {
        const vec depth = load(&layers[FVC_DEPTH].values[cell]);
        raise_to(&maxima->depth[cell], less(splat(0), depth), depth);
        const mask wet = less(splat(FVC_DRY_DEPTH), depth);
        if (!any(wet))
            continue;
        const pair q = {load(&layers[FVC_DISCHARGE_X].values[cell]),
                        load(&layers[FVC_DISCHARGE_Y].values[cell])};
        const vec discharge = root(dot(q, q));
        raise_to(&maxima->level[cell], wet, load(&layers[FVC_BED].values[cell]) + depth);
        raise_to(&maxima->speed[cell], wet, discharge / larger(depth, splat(FVC_DRY_DEPTH)));
        raise_to(&maxima->depth_speed[cell], wet, discharge);
        const vec arrival = load(&maxima->arrival[cell]);
        const mask arrives =
            wet & less(splat(state->arrival_depth), depth) & at_most(splat(FVC_NEVER), arrival);
        if (any(arrives))
            store(&maxima->arrival[cell], choose(arrives, splat(state->time), arrival));
    }
}

#endif
