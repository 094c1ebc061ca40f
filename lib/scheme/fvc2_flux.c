/* FVC2, the flux: one state on each edge, from the characteristics that reach it, and the physical
 * flux of that state. The edge is mirrored so that the water runs from `up` to `down`. */
#include "scheme/kernels.h"

/* A bore starts where the celerity between the waves is this many times that upstream, and is
 * full-grown this much further on. */
#define BORE_START 1.05
#define BORE_GROWTH 0.1

/* Shear is damped over a depth of up to this many times the jump in depth, plus the step in the bed
 * and a small part of the depth. Without the last two, eddies grow out of round-off in still water
 * over a rough bed. */
#define SHEAR_DAMPING 12.0
#define LEAST_DAMPING 0.01

typedef struct {
    vec depth, celerity, velocity, tangential;
    mask wet; /* whether water may leave this side */
} edge_water;

/* The normal flux leaves out the left side's pressure, so that it is exact in still water. */
typedef struct {
    vec mass, normal, tangential;
} edge_flux;

FVC_INLINE edge_flux physical_flux(double g, vec datum, vec depth, vec velocity, vec tangential) {
    const vec mass = depth * velocity;
    return (edge_flux){mass, mass * velocity + pressure_above(g, depth, datum), mass * tangential};
}

FVC_INLINE vec blend(vec from, vec to, vec weight) {
    return from + weight * (to - from);
}

/* Harten, Lax and van Leer, with Einfeldt's speeds. */
FVC_INLINE edge_flux bore_flux(double g, edge_water l, edge_water r) {
    const vec mean_u =
        (l.celerity * l.velocity + r.celerity * r.velocity) / (l.celerity + r.celerity + 1e-100);
    const vec mean_c = root(0.5 * g * (l.depth + r.depth));
    const vec slow = smaller(splat(0), smaller(l.velocity - l.celerity, mean_u - mean_c));
    const vec fast = positive_part(larger(r.velocity + r.celerity, mean_u + mean_c));
    const vec part = slow / (slow - fast - 1e-100), jump = part * fast;
    const edge_flux fl = physical_flux(g, l.depth, l.depth, l.velocity, l.tangential);
    const edge_flux fr = physical_flux(g, l.depth, r.depth, r.velocity, r.tangential);
    return (edge_flux){blend(fl.mass, fr.mass, part) - jump * (r.depth - l.depth),
                       blend(fl.normal, fr.normal, part) - jump * (fr.mass - fl.mass),
                       blend(fl.tangential, fr.tangential, part) -
                           jump * (r.depth * r.tangential - l.depth * l.tangential)};
}

FVC_INLINE vec most_leaving(edge_water w, vec outward) {
    return only(w.wet, most_outflow(w.depth, outward, w.celerity));
}

/* Where the invariants raise the water above the upstream side, the wave there is a bore, across
 * which they do not hold: between two fast films they would build a wall of water. The flux goes
 * over to HLL as the bore grows. */
FVC_INLINE edge_flux at_bores(double g, edge_water l, edge_water r, edge_flux smooth, vec excess,
                              vec upstream_celerity) {
    const vec weight =
        smaller(splat(1), positive_part(excess) / (BORE_GROWTH * upstream_celerity + 1e-100));
    const edge_flux bore = bore_flux(g, l, r);
    const vec keep = 1 - weight;
    const vec mass = keep * smooth.mass + weight * bore.mass;
    return (edge_flux){
        larger(smaller(mass, most_leaving(l, l.velocity)), -most_leaving(r, -r.velocity)),
        keep * smooth.normal + weight * bore.normal,
        keep * smooth.tangential + weight * bore.tangential};
}

FVC_INLINE edge_flux characteristic_flux(double g, edge_water l, edge_water r, vec step) {
    /* R+ = u + 2 c comes from the left and R- = u - 2 c from the right. */
    const vec from_left = l.velocity + 2 * l.celerity, from_right = r.velocity - 2 * r.celerity;
    const vec r_plus = choose(less(splat(0), l.depth), from_left, from_right);
    const vec r_minus = choose(less(splat(0), r.depth), from_right, r_plus);
    const vec u = 0.5 * (r_plus + r_minus), c = 0.25 * (r_plus - r_minus);
    const mask rightward = at_most(splat(0), u);
    const vec up_u = choose(rightward, l.velocity, -r.velocity);
    const vec up_c = choose(rightward, l.celerity, r.celerity);

    /* If the slower wave runs downstream too, the edge sees the upstream water; if its fan lies
     * across the edge, the critical state u = c = R / 3; else the state between the waves. */
    const vec critical = positive_part(up_u + 2 * up_c) * (1.0 / 3);
    const mask swept = at_most(up_c, up_u);
    const vec speed = choose(swept, up_u, smaller(magnitude(u), critical));
    const vec celerity = choose(swept, up_c, larger(c, critical));
    const vec depth = choose(rightward, l.depth, r.depth) +
                      (celerity - up_c) * (celerity + up_c) * (1 / g); /* c^2 / g */
    edge_flux flux = physical_flux(g, l.depth, depth, choose(rightward, speed, -speed),
                                   choose(rightward, l.tangential, r.tangential));
    flux.mass = choose(rightward, only(l.wet, flux.mass), only(r.wet, flux.mass));

    const vec excess = c - BORE_START * up_c;
    const mask bore = less(splat(0), excess);
    if (RARELY(any(bore))) {
        const edge_flux mixed = at_bores(g, l, r, flux, excess, up_c);
        flux = (edge_flux){choose(bore, mixed.mass, flux.mass),
                           choose(bore, mixed.normal, flux.normal),
                           choose(bore, mixed.tangential, flux.tangential)};
    }
    /* Shear is not damped by this flux, and noise behind a bore would triple the error. */
    const vec shallower = smaller(l.depth, r.depth);
    const vec damping = 0.25 * (l.celerity + r.celerity) *
                        smaller(shallower, LEAST_DAMPING * shallower + magnitude(step) +
                                               SHEAR_DAMPING * magnitude(l.depth - r.depth));
    flux.tangential -= damping * (r.tangential - l.tangential);
    return flux;
}

/* The water of a side that stands above `floor`. */
FVC_INLINE edge_water above(double g, const vec side[4], vec floor, double sign) {
    const vec depth = side[FVC_SIDE_LEVEL] - floor;
    return (edge_water){depth, root(g * depth), sign * side[FVC_SIDE_NORMAL],
                        sign * side[FVC_SIDE_TANGENTIAL], is_wet(side[FVC_SIDE_DEPTH])};
}

void FVC_KERNEL(edge_fluxes)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const double g = sweep->physics->gravity;
    for (int32_t edge = 0; edge < tile->edge_count; edge += FVC_LANES) {
        vec left[4], right[4];
        gather_records(sweep->work->sides, &tile->left[edge], left);
        gather_records(sweep->work->sides, &tile->right[edge], right);
        double *record = fvc_record(sweep->work->fluxes, edge);
        /* Chen and Noelle: the sill is the higher bed, but no higher than the lower level. */
        const vec left_bed = left[FVC_SIDE_LEVEL] - left[FVC_SIDE_DEPTH];
        const vec right_bed = right[FVC_SIDE_LEVEL] - right[FVC_SIDE_DEPTH];
        const vec sill = smaller(larger(left_bed, right_bed),
                                 smaller(left[FVC_SIDE_LEVEL], right[FVC_SIDE_LEVEL]));
        const vec left_floor = larger(sill, left_bed), right_floor = larger(sill, right_bed);
        const edge_water l = above(g, left, left_floor, 1), r = above(g, right, right_floor, -1);
        const mask wet = l.wet | r.wet;
        if (!any(wet)) {
            store_records(record, splat(0), splat(0), splat(0), splat(0));
            continue;
        }
        const edge_flux flux = characteristic_flux(g, l, r, left_bed - right_bed);
        /* Water whose bed is above the sill is drawn over the drop, by g h times its height. */
        const vec on_left = flux.normal - g * l.depth * (left_floor - sill);
        const vec on_right =
            flux.normal + pressure_above(g, l.depth, r.depth) - g * r.depth * (right_floor - sill);
        store_records(record, flux.mass, only(wet, on_left), only(wet, flux.tangential),
                      only(wet, on_right));
    }
}
