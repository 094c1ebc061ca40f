/* FVC2, the flux on each edge: that of the waves, with the step in the bed and the shear. */
#include "scheme/fvc2_waves.h"

/* Shear is damped over a depth of up to this many times the jump in depth, plus the step in the bed
 * and a small part of the depth. Without the last two, eddies grow out of round-off in still water
 * over a rough bed. */
#define SHEAR_DAMPING 12.0
#define LEAST_DAMPING 0.01

/* The water of a side that stands above `floor`. */
FVC_INLINE edge_water above(double g, const vec side[4], vec floor, double sign) {
    const vec depth = side[FVC_SIDE_LEVEL] - floor;
    return (edge_water){depth, root(g * depth), sign * side[FVC_SIDE_NORMAL],
                        sign * side[FVC_SIDE_TANGENTIAL], is_wet(side[FVC_SIDE_DEPTH])};
}

/* The waves do not damp shear, and noise behind a bore would triple the error. */
FVC_INLINE vec shear_flux(edge_water l, edge_water r, vec step) {
    const vec shallower = smaller(l.depth, r.depth);
    const vec damped = smaller(shallower, LEAST_DAMPING * shallower + magnitude(step) +
                                              SHEAR_DAMPING * magnitude(l.depth - r.depth));
    return 0.25 * (l.celerity + r.celerity) * damped * (l.tangential - r.tangential);
}

void FVC_KERNEL(edge_fluxes)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const double g = sweep->physics->gravity;
    for (int32_t edge = 0; edge < tile->edge_count; edge += FVC_LANES) {
        vec left[4], right[4];
        gather_records(sweep->work->sides, &tile->left[edge], left);
        gather_records(sweep->work->sides, &tile->right[edge], right);
        double *record = fvc_record(sweep->work->fluxes, edge);
        const mask wet = is_wet(left[FVC_SIDE_DEPTH]) | is_wet(right[FVC_SIDE_DEPTH]);
        if (!any(wet)) {
            store_records(record, splat(0), splat(0), splat(0), splat(0));
            continue;
        }
        /* Chen and Noelle: the sill is the higher bed, but no higher than the lower level. */
        const vec left_bed = left[FVC_SIDE_LEVEL] - left[FVC_SIDE_DEPTH];
        const vec right_bed = right[FVC_SIDE_LEVEL] - right[FVC_SIDE_DEPTH];
        const vec sill = smaller(larger(left_bed, right_bed),
                                 smaller(left[FVC_SIDE_LEVEL], right[FVC_SIDE_LEVEL]));
        const vec left_floor = larger(sill, left_bed), right_floor = larger(sill, right_bed);
        const edge_water l = above(g, left, left_floor, 1), r = above(g, right, right_floor, -1);
        /* Water whose bed is above the sill is drawn over the drop, by g h times its height. */
        const vec left_pull = l.depth * (left_floor - sill);
        const vec right_pull = r.depth * (right_floor - sill) - pressure_above(1, l.depth, r.depth);
        const vec shear = shear_flux(l, r, left_bed - right_bed);
        const edge_flux flux = characteristic_flux(g, l, r);
        store_records(record, flux.mass, only(wet, flux.normal - g * left_pull),
                      only(wet, flux.tangential + shear), only(wet, flux.normal - g * right_pull));
    }
}
