/* FVC2, the flux through the rim of the mesh. */
#include "mesh/geometry.h"
#include "scheme/sweep.h"

static double bed_of(const double *side) {
    return side[FVC_SIDE_LEVEL] - side[FVC_SIDE_DEPTH];
}

static const double *inner_side(const fvc_sweep *sweep, const fvc_ghost *ghost) {
    return fvc_record(sweep->work->sides, fvc_side_slot(ghost->cell, ghost->side));
}

/* The water at the centre of a ghost's cell, half a step on, in the frame of its edge: the mean of
 * the three sides. The depth is that over the edge's bed. */
static fvc_edge_water water_at_centre(const fvc_sweep *sweep, const fvc_ghost *ghost) {
    const int32_t cell = fvc_tile_cell(sweep->tile, ghost->cell);
    const fvc_point n = sweep->rim[ghost->rim].normal;
    const double *own = inner_side(sweep, ghost);
    fvc_edge_water sum = {0, 0, 0};
    for (int k = 0; k < 3; k++) {
        const double *side = fvc_record(sweep->work->sides, fvc_side_slot(ghost->cell, k));
        const fvc_point normal = fvc_times(1 / fvc_length_of(sweep->tile, ghost->cell, k),
                                           fvc_side_normal(sweep->mesh, 3 * cell + k));
        const fvc_point velocity =
            fvc_from_frame(normal, side[FVC_SIDE_NORMAL], side[FVC_SIDE_TANGENTIAL]);
        sum.depth += side[FVC_SIDE_LEVEL] - own[FVC_SIDE_LEVEL];
        sum.normal += fvc_dot(n, velocity);
        sum.tangential += fvc_cross(n, velocity);
    }
    return (fvc_edge_water){own[FVC_SIDE_DEPTH] + sum.depth / 3, sum.normal / 3,
                            sum.tangential / 3};
}

/* What the boundary table is given: the water at the edge, half a step on. For a zero gradient it
 * is the ghost's, since with the same water on both sides nothing would damp the incoming wave. */
static fvc_edge_water water_inside(const fvc_sweep *sweep, int32_t index) {
    const fvc_ghost *ghost = &sweep->tile->ghosts[index];
    const fvc_rim_edge *edge = &sweep->rim[ghost->rim];
    const double *side = inner_side(sweep, ghost);
    if (edge->kind != FVCSW_BOUNDARY_ZERO_GRADIENT)
        return (fvc_edge_water){side[FVC_SIDE_DEPTH], side[FVC_SIDE_NORMAL],
                                side[FVC_SIDE_TANGENTIAL]};
    const double *cell = fvc_record(sweep->work->places, ghost->cell);
    const double *outer = fvc_record(sweep->work->places, sweep->tile->far_end + index);
    fvc_edge_water centre = water_at_centre(sweep, ghost);
    const double depth = centre.depth + (outer[FVC_PLACE_LEVEL] - cell[FVC_PLACE_LEVEL]) / 2;
    centre.depth = cell[FVC_PLACE_DEPTH] > FVC_DRY_DEPTH ? fmax(0, depth) : 0;
    return centre;
}

void fvc2_fill_outer_sides(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const double *inner = inner_side(sweep, &tile->ghosts[i]);
        const fvc_edge_water out =
            fvc_water_outside(&sweep->rim[tile->ghosts[i].rim], FVC_AT_MIDDLE,
                              sweep->physics->gravity, bed_of(inner), water_inside(sweep, i));
        double *outer = fvc_record(sweep->work->sides, fvc_ghost_slot(tile, i));
        outer[FVC_SIDE_DEPTH] = out.depth;
        outer[FVC_SIDE_LEVEL] = inner[FVC_SIDE_LEVEL] + (out.depth - inner[FVC_SIDE_DEPTH]);
        outer[FVC_SIDE_NORMAL] = -out.normal;
        outer[FVC_SIDE_TANGENTIAL] = -out.tangential;
    }
}

/* Water that leaves beyond what the flux let out takes its momentum with it. */
static void impose_outflow(double gravity, double wanted, const double *side, double *flux) {
    const double outflow = fmin(wanted, fvc2_most_outflow(gravity, side));
    const double added = fmax(0, outflow) - fmax(0, flux[FVC_FLUX_MASS]);
    flux[FVC_FLUX_MASS] = outflow;
    flux[FVC_FLUX_NORMAL] += added * side[FVC_SIDE_NORMAL];
    flux[FVC_FLUX_TANGENTIAL] += added * side[FVC_SIDE_TANGENTIAL];
}

/* The bed that the water of a side has to cross. */
static double sill_of(const fvc_sweep *sweep, int32_t place, int side) {
    const int32_t edge = fvc_edge_of(sweep->tile, place, side);
    return fmax(bed_of(sweep->work->sides + sweep->tile->left[edge]),
                bed_of(sweep->work->sides + sweep->tile->right[edge]));
}

/* Nothing outside a zero gradient holds the level. If the edge were deeper than the cell's inner
 * sills, any inflow would pile up, push itself on, and grow without bound. So in slow flow the edge
 * passes what those sills pass. This is the outflow to add for that (m2/s): the less of what the
 * depths and the bed alone ask for, which is 0 in uniform flow and on a flat bed. */
static double outflow_to_match_sills(const fvc_sweep *sweep, const fvc_ghost *ghost) {
    const double *cell = fvc_record(sweep->work->places, ghost->cell);
    const fvc_point velocity = {cell[FVC_PLACE_X], cell[FVC_PLACE_Y]};
    const double slowness = 2 - 2 * fvc_dot(velocity, velocity) /
                                    (sweep->physics->gravity * cell[FVC_PLACE_DEPTH] + 1e-100);
    if (slowness <= 0)
        return 0;
    const int32_t first_side = 3 * fvc_tile_cell(sweep->tile, ghost->cell);
    double by_depths = 0, by_bed = 0, open_length = 0;
    for (int k = 0; k < 3; k++) {
        const double *side = fvc_record(sweep->work->sides, fvc_side_slot(ghost->cell, k));
        const double sill = sill_of(sweep, ghost->cell, k),
                     entering = -fvc_dot(velocity, fvc_side_normal(sweep->mesh, first_side + k));
        by_depths += entering * fmax(0, side[FVC_SIDE_LEVEL] - sill);
        by_bed += entering * fmax(0, cell[FVC_PLACE_LEVEL] - sill);
        const int32_t across = sweep->mesh->across[first_side + k];
        if (across < 0 && sweep->rim[~across].kind == FVCSW_BOUNDARY_ZERO_GRADIENT)
            open_length += fvc_length_of(sweep->tile, ghost->cell, k);
    }
    const double lesser = fabs(by_depths) < fabs(by_bed) ? by_depths : by_bed;
    return by_depths * by_bed > 0 ? fmin(1, slowness) * lesser / open_length : 0;
}

/* A wall passes exactly nothing, and a discharge boundary exactly its share, or as much of
 * an outflow as there is water for. Nothing enters at a normal depth. */
void fvc2_impose_discharges(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        double *flux = fvc_record(sweep->work->fluxes, tile->ghosts[i].edge);
        if (fvc_is_wall(edge))
            flux[FVC_FLUX_MASS] = flux[FVC_FLUX_TANGENTIAL] = 0;
        else if (fvc_sets_discharge(edge->kind))
            impose_outflow(sweep->physics->gravity, -edge->inflow,
                           inner_side(sweep, &tile->ghosts[i]), flux);
        else if (edge->kind == FVCSW_BOUNDARY_NORMAL_DEPTH)
            flux[FVC_FLUX_MASS] = fmax(0, flux[FVC_FLUX_MASS]);
        else if (edge->kind == FVCSW_BOUNDARY_ZERO_GRADIENT)
            impose_outflow(sweep->physics->gravity,
                           flux[FVC_FLUX_MASS] + outflow_to_match_sills(sweep, &tile->ghosts[i]),
                           inner_side(sweep, &tile->ghosts[i]), flux);
    }
}
