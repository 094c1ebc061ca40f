/* How each scheme meets the rim of the mesh. */
#include "mesh/geometry.h"
#include "scheme/sweep.h"

#include <string.h>

/* FVC: the boundary table gives the ghost's state, and the edge is then predicted like any other.
 * Using that state directly in the flux is unstable. */
void fvc_fill_ghosts(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count; i++) {
        const double *inner = fvc_record(sweep->work->places, tile->ghosts[i].cell);
        double *ghost = fvc_record(sweep->work->places, tile->far_end + i);
        const double depth = inner[FVC_PLACE_DEPTH], level = inner[FVC_PLACE_LEVEL];
        fvc_point velocity =
            fvc_times(1 / depth, (fvc_point){inner[FVC_PLACE_X], inner[FVC_PLACE_Y]});
        const double outer =
            fvc_cell_outside(&sweep->rim[tile->ghosts[i].rim], sweep->physics->gravity,
                             level - depth, depth, &velocity);
        ghost[FVC_PLACE_DEPTH] = outer;
        ghost[FVC_PLACE_LEVEL] = level + (outer - depth);
        ghost[FVC_PLACE_X] = outer * velocity.x;
        ghost[FVC_PLACE_Y] = outer * velocity.y;
    }
}

/* FVC: the predicted normal discharge is 0 at a wall, and the given one where there is one. */
void fvc_impose_edge_discharges(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        if (fvc_is_wall(edge))
            sweep->work->edge_normal[tile->ghosts[i].edge] = 0;
        else if (edge->kind == FVCSW_BOUNDARY_DISCHARGE)
            sweep->work->edge_normal[tile->ghosts[i].edge] = -edge->inflow;
    }
}

/* The change of each value from a cell to its ghost, along the plane through its neighbours;
 * false if one of them is dry. */
static bool extrapolate(const fvc_sweep *sweep, const fvc_ghost *ghost, double change[FVC_RECORD]) {
    const double *inner = fvc_record(sweep->work->places, ghost->cell);
    memset(change, 0, FVC_RECORD * sizeof(double));
    for (int k = 0; k < 3; k++) {
        const double weight = sweep->rim[ghost->rim].extrapolation[k];
        if (weight == 0)
            continue;
        const double *other =
            fvc_record(sweep->work->places, fvc_neighbour_place(sweep->tile, ghost->cell, k));
        if (other[FVC_PLACE_DEPTH] <= FVC_DRY_DEPTH)
            return false;
        for (int i = 0; i < FVC_RECORD; i++)
            change[i] += weight * (other[i] - inner[i]);
    }
    return true;
}

static double minmod(double a, double b) {
    if (a * b <= 0)
        return 0;
    return fabs(a) < fabs(b) ? a : b;
}

/* Where values are imposed, the ghost continues the slopes inside, which keeps the second order.
 * Where none are, that would feed on itself: the level only follows the bed, as far as it does so
 * inside, which keeps both still water and uniform flow. */
static void continue_slopes(const fvc_sweep *sweep, const fvc_ghost *ghost, double *outer) {
    double change[FVC_RECORD];
    if (!extrapolate(sweep, ghost, change))
        return;
    if (sweep->rim[ghost->rim].kind == FVCSW_BOUNDARY_ZERO_GRADIENT) {
        outer[FVC_PLACE_LEVEL] +=
            minmod(change[FVC_PLACE_LEVEL], change[FVC_PLACE_LEVEL] - change[FVC_PLACE_DEPTH]);
    } else if (fabs(change[FVC_PLACE_DEPTH]) < 0.5 * outer[FVC_PLACE_DEPTH]) {
        for (int i = 0; i < FVC_RECORD; i++)
            outer[i] += change[i];
    }
}

/* FVC2: ghosts serve only the slopes. */
void fvc2_fill_ghosts(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].cell < tile->near_end; i++) {
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        double *outer = fvc_record(sweep->work->places, tile->far_end + i);
        memcpy(outer, fvc_record(sweep->work->places, tile->ghosts[i].cell),
               FVC_RECORD * sizeof(double));
        if (outer[FVC_PLACE_DEPTH] <= FVC_DRY_DEPTH)
            continue;
        if (!fvc_is_wall(edge)) {
            continue_slopes(sweep, &tile->ghosts[i], outer);
            continue;
        }
        fvc_point velocity = {outer[FVC_PLACE_X], outer[FVC_PLACE_Y]};
        fvc_cell_outside(edge, 0, 0, 0, &velocity);
        outer[FVC_PLACE_X] = velocity.x;
        outer[FVC_PLACE_Y] = velocity.y;
    }
}

static const double *inner_side(const fvc_sweep *sweep, const fvc_ghost *ghost) {
    return fvc_record(sweep->work->sides, fvc_side_slot(ghost->cell, ghost->side));
}

/* FVC2: the boundary table acts on the water at the edge, half a step on. */
void fvc2_fill_outer_sides(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const double *inner = inner_side(sweep, &tile->ghosts[i]);
        const fvc_edge_water out = fvc_water_outside(
            &sweep->rim[tile->ghosts[i].rim], sweep->physics->gravity, inner[FVC_SIDE_BED],
            (fvc_edge_water){inner[FVC_SIDE_DEPTH], inner[FVC_SIDE_NORMAL],
                             inner[FVC_SIDE_TANGENTIAL]});
        double *outer = fvc_record(sweep->work->sides, fvc_ghost_slot(tile, i));
        outer[FVC_SIDE_DEPTH] = out.depth;
        outer[FVC_SIDE_BED] = inner[FVC_SIDE_BED];
        outer[FVC_SIDE_NORMAL] = -out.normal;
        outer[FVC_SIDE_TANGENTIAL] = -out.tangential;
    }
}

/* FVC2: a wall passes exactly nothing, and a discharge boundary exactly its share, or as much of
 * an outflow as there is water for. */
void fvc2_impose_discharges(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        double *flux = fvc_record(sweep->work->fluxes, tile->ghosts[i].edge);
        if (fvc_is_wall(edge))
            flux[FVC_FLUX_MASS] = flux[FVC_FLUX_TANGENTIAL] = 0;
        else if (edge->kind == FVCSW_BOUNDARY_DISCHARGE)
            flux[FVC_FLUX_MASS] =
                fmin(-edge->inflow, fvc2_most_outflow(sweep->physics->gravity,
                                                      inner_side(sweep, &tile->ghosts[i])));
    }
}
