/* Tracers ride on the scheme's own mass fluxes, so their mass is exact and a uniform one stays so.
 *
 * An edge carries the upwind concentration, plus a second-order correction. No new extreme arises
 * if the water that stays in a cell stays within the bounds of its neighbours. So each cell shares
 * its water out beforehand: a part is set aside for diffusion, and the rest is allotted to its
 * sides. A side's correction may use only the part of its allotment that does not flow out. */
#include "scheme/diamond_values.h"
#include "scheme/fvc2_slopes.h"

/* The record of a place; the velocity is where fvc_copy_ghosts expects it. */
enum { CONCENTRATION, MIXING_DEPTH, U, V };

/* The record of a side: the cell's concentration, the change to the midpoint half a step on, how
 * far the water that stays may move the other way, and the allotment (m2/s). */
enum { OWN, CHANGE, ROOM, ALLOTMENT };

/* Bounds on the outflow through each side (m2/s); FVC2 keeps to them. */
FVC_INLINE changes outflow_bounds(const fvc_sweep *sweep, int32_t place, const shape *cell,
                                  const vec own[4]) {
    changes bound;
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        vec side[4] = {own[FVC_PLACE_DEPTH]};
        if (sweep->scheme == FVCSW_SCHEME_FVC2)
            read_records(side_record(sweep, place, k), side);
        else
            side[FVC_SIDE_NORMAL] = dot(velocity_of(sweep, own), cell->normal[k]) / cell->length[k];
        bound.to[k] = most_outflow(side[FVC_SIDE_DEPTH], side[FVC_SIDE_NORMAL],
                                   root(sweep->physics->gravity * side[FVC_SIDE_DEPTH]));
    }
    return bound;
}

static void share_water(const fvc_sweep *sweep) {
    const fvc_work *work = sweep->work;

    for (int32_t place = 0; place < sweep->tile->near_end; place += FVC_LANES) {
        vec own[4];
        read_records(fvc_record(work->places, place), own);
        const shape cell = shape_at(sweep->tile, place);
        const changes bound = outflow_bounds(sweep, place, &cell, own);
        const vec depth = only(is_wet(own[FVC_PLACE_DEPTH]), own[FVC_PLACE_DEPTH]);
        const vec at_risk = sweep->dt * cell.inverse_area *
                            (bound.to[0] * cell.length[0] + bound.to[1] * cell.length[1] +
                             bound.to[2] * cell.length[2]);
        const vec mixed = sweep->dt * mixing_rate(&cell, sweep->diffusivity);
        const vec set_aside = smaller(mixed * depth, positive_part(depth - at_risk));
        store(&work->mixing_depth[place], set_aside / (mixed + 1e-200));
        FVC_UNROLL
        for (int k = 0; k < 3; k++)
            store(&work->allotments[k][place],
                  bound.to[k] * (depth - set_aside) / (at_risk + 1e-100));
    }
}

/* The mixing depth of a far cell is never used; here it only says whether the cell is wet. */
static void load_tracer(const fvc_sweep *sweep, const fvc_tracer_step *tracer) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t place = 0; place < tile->far_end; place += FVC_LANES) {
        vec own[4];
        read_records(fvc_record(sweep->work->places, place), own);
        const pair velocity = velocity_of(sweep, own);
        const vec mixing =
            place < tile->near_end ? load(&sweep->work->mixing_depth[place]) : splat(0);
        store_records(fvc_record(sweep->work->extra, place), at_places(tile, tracer->old, place),
                      choose(is_wet(own[FVC_PLACE_DEPTH]), mixing, splat(-1)), velocity.x,
                      velocity.y);
    }
    fvc_copy_ghosts(sweep, sweep->work->extra);
    if (tracer->diffusivity > 0)
        FVC_KERNEL(interpolate_nodes)(sweep, sweep->work->extra);
}

static void predict_sides(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t place = 0; place < tile->near_end; place += FVC_LANES) {
        vec own[4], other[4];
        read_records(fvc_record(sweep->work->extra, place), own);
        changes near;
        FVC_UNROLL
        for (int j = 0; j < 3; j++) {
            linked_records(sweep->work->extra, tile->neighbours, place, j, other);
            near.to[j] = only(at_most(splat(0), other[MIXING_DEPTH]),
                              other[CONCENTRATION] - own[CONCENTRATION]);
        }
        const shape cell = shape_at(tile, place);
        const plane slope = fit(&sweep->stencil->slopes[block_of(place)], lane_of(place), near);
        const vec drift = 0.5 * sweep->dt * cell.inverse_area *
                          dot(slope, along_flow(derivatives_of(&cell), (pair){own[U], own[V]}));
        const vec above = positive_part(highest(near)), below = positive_part(-lowest(near));
        FVC_UNROLL
        for (int k = 0; k < 3; k++) {
            const vec change = larger(-below, smaller(above, to_midpoints(slope).to[k] - drift));
            store_records(side_record(sweep, place, k), own[CONCENTRATION], change,
                          choose(less(splat(0), change), below, above),
                          load(&sweep->work->allotments[k][place]));
        }
    }
}

static void fill_outer_sides(const fvc_sweep *sweep, const fvc_tracer_step *tracer) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const fvc_ghost *ghost = &tile->ghosts[i];
        double *outer = fvc_record(sweep->work->sides, fvc_ghost_slot(tile, i));
        outer[OWN] = sweep->rim[ghost->rim].kind == FVCSW_BOUNDARY_ZERO_GRADIENT
                         ? fvc_record(sweep->work->extra, ghost->cell)[CONCENTRATION]
                         : 0;
        if (tracer->inflow && !isnan(tracer->inflow[ghost->rim]))
            outer[OWN] = tracer->inflow[ghost->rim];
        outer[CHANGE] = outer[ROOM] = outer[ALLOTMENT] = 0;
    }
}

/* h dc/dn. The term from the edge's ends is held within the one from its centres, so that the flux
 * always runs from the higher cell to the lower. */
FVC_INLINE vec mixing(const fvc_sweep *sweep, int32_t edge) {
    const fvc_diamond_block *block = &sweep->stencil->diamonds[block_of(edge)];
    diamond_values on[FVC_RECORD];
    read_diamonds(sweep->work->extra, block, lane_of(edge), on);
    const vec direct = from_centres(block, lane_of(edge), on[CONCENTRATION]),
              most = magnitude(direct);
    const vec skew =
        larger(-most, smaller(most, from_ends(block, lane_of(edge), on[CONCENTRATION])));
    return positive_part(smaller(on[MIXING_DEPTH].at[FVC_LEFT], on[MIXING_DEPTH].at[FVC_RIGHT])) *
           (direct + skew);
}

/* Leaves in each edge's record the mass flux, the upwind concentration, and the rest of the flux.
 */
static void find_fluxes(const fvc_sweep *sweep, const fvc_tracer_step *tracer) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t edge = 0; edge < tile->edge_count; edge += FVC_LANES) {
        vec flux[4], left[4], right[4], up[4];
        double *record = fvc_record(sweep->work->fluxes, edge);
        read_records(record, flux);
        gather_records(sweep->work->sides, &tile->left[edge], left);
        gather_records(sweep->work->sides, &tile->right[edge], right);
        const vec mass = flux[FVC_FLUX_MASS];
        FVC_UNROLL
        for (int i = 0; i < 4; i++)
            up[i] = choose(less(splat(0), mass), left[i], right[i]);
        const vec most = up[ROOM] * positive_part(up[ALLOTMENT] - magnitude(mass));
        vec rest = larger(-most, smaller(most, mass * up[CHANGE]));
        if (tracer->diffusivity > 0)
            rest -= tracer->diffusivity * mixing(sweep, edge);
        store_records(record, mass, up[OWN], rest, splat(0));
    }
}

/* By differences from the cell's own concentration, which is exact where that is uniform. */
static void update_cells(const fvc_sweep *sweep, const fvc_tracer_step *tracer) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        const int32_t first = tile->first + place;
        const shape cell = shape_at(tile, place);
        const vec old = load(&tracer->old[first]), depth = load(&sweep->next.depth[first]);
        vec gain = splat(0);
        FVC_UNROLL
        for (int k = 0; k < 3; k++) {
            vec flux[4];
            linked_records(sweep->work->fluxes, tile->edges, place, k, flux);
            const vec rightward =
                cell.length[k] * (flux[FVC_FLUX_MASS] * (flux[1] - old) + flux[2]);
            gain += choose(is_on_right(tile, place, k), rightward, -rightward);
        }
        const vec next = old + sweep->dt * cell.inverse_area * gain / larger(depth, splat(1e-200));
        store(&tracer->next[first], choose(is_wet(depth), tracer->survival * next, next));
    }
}

/* This overwrites the sides, and all of the fluxes but their mass. */
void FVC_KERNEL(carry_tracers)(const fvc_sweep *sweep) {
    share_water(sweep);
    for (int64_t t = 0; t < sweep->tracer_count; t++) {
        load_tracer(sweep, &sweep->tracers[t]);
        predict_sides(sweep);
        fill_outer_sides(sweep, &sweep->tracers[t]);
        find_fluxes(sweep, &sweep->tracers[t]);
        update_cells(sweep, &sweep->tracers[t]);
    }
}
