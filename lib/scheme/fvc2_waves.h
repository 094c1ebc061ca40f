/* FVC2, the flux between two waters on one bed: one state on the edge, from the characteristics
 * that reach it, and the physical flux of that state. */
#ifndef FVC2_WAVES_H
#define FVC2_WAVES_H

#include "scheme/kernels.h"

/* A bore starts where the celerity between the waves is this many times that upstream, and is
 * full-grown this much further on. */
#define BORE_START 1.05
#define BORE_GROWTH 0.1

/* Below 3 / BORE_START - 2, so that a state this slow, with no bore, cannot be in a fan. */
#define CALM_FROUDE 0.85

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
FVC_INLINE edge_flux at_bores(double g, edge_water l, edge_water r, edge_flux smooth, vec celerity,
                              vec upstream_celerity) {
    const vec excess = celerity - BORE_START * upstream_celerity;
    const mask is_bore = less(splat(0), excess);
    if (!any(is_bore))
        return smooth;
    const vec weight =
        smaller(splat(1), positive_part(excess) / (BORE_GROWTH * upstream_celerity + 1e-100));
    const edge_flux bore = bore_flux(g, l, r);
    const vec keep = 1 - weight;
    const vec mass =
        larger(smaller(keep * smooth.mass + weight * bore.mass, most_leaving(l, l.velocity)),
               -most_leaving(r, -r.velocity));
    return (edge_flux){
        choose(is_bore, mass, smooth.mass),
        choose(is_bore, keep * smooth.normal + weight * bore.normal, smooth.normal),
        choose(is_bore, keep * smooth.tangential + weight * bore.tangential, smooth.tangential)};
}

typedef struct {
    vec celerity, velocity;
    mask rightward;
} edge_state;

/* R+ = u + 2 c comes from the left and R- = u - 2 c from the right. */
FVC_INLINE edge_state between_waves(vec r_plus, vec r_minus) {
    const vec velocity = 0.5 * (r_plus + r_minus);
    return (edge_state){0.25 * (r_plus - r_minus), velocity, at_most(splat(0), velocity)};
}

/* A side with no depth sends no invariant. */
FVC_INLINE edge_state beside_dry_land(edge_water l, edge_water r, vec from_left, vec from_right) {
    const vec r_plus = choose(less(splat(0), l.depth), from_left, from_right);
    return between_waves(r_plus, choose(less(splat(0), r.depth), from_right, r_plus));
}

/* If the slower wave runs downstream too, the edge sees the upstream water; if its fan lies across
 * the edge, the critical state u = c = R / 3; else the state between the waves. */
FVC_INLINE edge_state in_fast_flow(edge_water l, edge_water r, edge_state between) {
    const vec up_u = choose(between.rightward, l.velocity, -r.velocity);
    const vec up_c = choose(between.rightward, l.celerity, r.celerity);
    const vec critical = positive_part(up_u + 2 * up_c) * (1.0 / 3);
    const mask swept = at_most(up_c, up_u);
    const vec speed = choose(swept, up_u, smaller(magnitude(between.velocity), critical));
    return (edge_state){choose(swept, up_c, larger(between.celerity, critical)),
                        choose(between.rightward, speed, -speed), between.rightward};
}

/* Whether dry land, fast flow and bores would all leave the state between the waves as it is. */
FVC_INLINE bool is_calm(edge_water l, edge_water r, edge_state between) {
    return all(l.wet & r.wet & less(magnitude(between.velocity), CALM_FROUDE * between.celerity) &
               less(between.celerity, BORE_START * smaller(l.celerity, r.celerity)));
}

FVC_INLINE edge_flux characteristic_flux(double g, edge_water l, edge_water r) {
    const vec from_left = l.velocity + 2 * l.celerity, from_right = r.velocity - 2 * r.celerity;
    edge_state between = between_waves(from_left, from_right), on_edge = between;
    const bool calm = is_calm(l, r, between);
    if (!calm) {
        between = beside_dry_land(l, r, from_left, from_right);
        on_edge = in_fast_flow(l, r, between);
    }
    const mask rightward = on_edge.rightward;
    const vec c = on_edge.celerity, up_c = choose(rightward, l.celerity, r.celerity);
    const vec depth =
        choose(rightward, l.depth, r.depth) + (c - up_c) * (c + up_c) * (1 / g); /* c^2 / g */
    edge_flux flux = physical_flux(g, l.depth, depth, on_edge.velocity,
                                   choose(rightward, l.tangential, r.tangential));
    if (calm)
        return flux;
    flux.mass = choose(rightward, only(l.wet, flux.mass), only(r.wet, flux.mass));
    return at_bores(g, l, r, flux, between.celerity, up_c);
}

#endif
