/* The time-step rules of both schemes, and the check that the water is valid. */
#include "scheme/kernels.h"

/* FVC: the largest of length (|u.n| + c) / area. FVC2: their sum, halved, in which c goes with the
 * perimeter of stencil.c. */
FVC_INLINE vec rate_of(const fvc_sweep *sweep, int32_t place, const shape *cell, water w,
                       bool is_fvc) {
    const vec celerity = root(sweep->physics->gravity * w.depth);
    const vec inverse_depth = 1 / larger(w.depth, splat(FVC_DRY_DEPTH));
    vec through[3], fastest = splat(0);
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        through[k] = magnitude(dot(w.discharge, cell->normal[k]));
        fastest = larger(fastest, through[k] * inverse_depth + celerity * cell->length[k]);
    }
    if (is_fvc)
        return cell->inverse_area * fastest;
    const vec perimeter = load(&sweep->stencil->slopes[block_of(place)].perimeter[lane_of(place)]);
    return 0.5 * cell->inverse_area *
           ((through[0] + through[1] + through[2]) * inverse_depth + celerity * perimeter);
}

/* Viscosity adds to the rate. A tracer's diffusion has the water that does not flow out of the
 * cell, and shortens the step only if that is too little. */
FVC_INLINE vec with_diffusion(const fvc_sweep *sweep, int32_t place, const shape *cell, water w,
                              vec rate) {
    const vec viscous = 0.75 * crowding(cell) *
                        values_at(sweep->tile, FVC_PROPERTY(sweep->physics, VISCOSITY), place);
    const vec celerity = root(sweep->physics->gravity * w.depth);
    vec leaving = splat(0);
    FVC_UNROLL
    for (int k = 0; k < 3; k++)
        leaving +=
            most_outflow(cell->inverse_area,
                         dot(w.discharge, cell->normal[k]) / larger(w.depth, splat(FVC_DRY_DEPTH)),
                         celerity * cell->length[k]);
    return larger(leaving + mixing_rate(cell, sweep->diffusivity), rate + viscous);
}

fvc_survey FVC_KERNEL(survey)(const fvc_sweep *sweep, const fvc_water *arrays) {
    const fvc_tile *tile = sweep->tile;
    const bool is_fvc = sweep->scheme == FVCSW_SCHEME_FVC;
    const double least_depth = is_fvc ? FVC_DRY_DEPTH : 0;
    const bool diffuses = sweep->diffusivity > 0 || FVC_PROPERTY(sweep->physics, VISCOSITY)->on;
    vec fastest = splat(0);
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        const water w = water_at(arrays, tile->first + place);
        const shape cell = shape_at(tile, place);
        const mask wet = is_wet(w.depth);
        vec rate = any(wet) ? only(wet, rate_of(sweep, place, &cell, w, is_fvc)) : splat(0);
        if (RARELY(diffuses))
            rate = only(wet, with_diffusion(sweep, place, &cell, w, rate));
        const vec size = rate + w.depth + dot(w.discharge, w.discharge); /* NaN if any is */
        const mask valid = at_most(splat(least_depth), w.depth) & less(size, splat(1e100));
        const vec judged =
            only(less(splat(0), cell.inverse_area), choose(valid, rate, splat(INFINITY)));
        store(&sweep->work->rates[place], judged);
        fastest = larger(fastest, judged);
    }
    const double rate = largest_lane(fastest);
    return (fvc_survey){rate, rate > 0};
}
