/* FVC2, the ghosts, which serve only the slopes of the cells on the rim.
 *
 * A ghost never continues the water's own slope outwards: that feeds on itself and blows up. It
 * takes what the boundary imposes, which keeps the second order, and copies the rest. */
#include "mesh/geometry.h"
#include "scheme/sweep.h"

/* A change of every value from the cell, along the plane through its inner neighbours. */
typedef struct {
    double of[FVC_RECORD];
} change;

/* False if one of those neighbours is dry. */
static bool along_plane(const fvc_sweep *sweep, const fvc_ghost *ghost, change *result) {
    const double *weights = sweep->rim[ghost->rim].with_given;
    const double *inner = fvc_record(sweep->work->places, ghost->cell);
    *result = (change){{0}};
    for (int k = 0; k < 3; k++) {
        if (weights[k] == 0 || k == ghost->side)
            continue;
        const double *other =
            fvc_record(sweep->work->places, fvc_neighbour_place(sweep->tile, ghost->cell, k));
        if (other[FVC_PLACE_DEPTH] <= FVC_DRY_DEPTH)
            return false;
        for (int i = 0; i < FVC_RECORD; i++)
            result->of[i] += weights[k] * (other[i] - inner[i]);
    }
    return true;
}

/* Puts the ghost on the plane through the values given at the midpoint. `inner` is the part of that
 * change which comes from the inner neighbours. False, with nothing done, if the level that is
 * given is no continuation of this water. */
static bool take_imposed(const fvc_sweep *sweep, const fvc_ghost *ghost, change inner,
                         double *outer) {
    const fvc_rim_edge *edge = &sweep->rim[ghost->rim];
    const double rise = edge->midpoint_rise;
    const double depth = outer[FVC_PLACE_DEPTH], bed = outer[FVC_PLACE_LEVEL] - depth + rise;
    const double deepening = fvc_imposed_depth(edge, FVC_AT_START, bed) - depth,
                 weight = edge->with_given[ghost->side];
    const double leaving =
        fvc_dot(edge->normal, (fvc_point){outer[FVC_PLACE_X], outer[FVC_PLACE_Y]});
    if (fabs(deepening) > depth / 4 || leaving * fabs(leaving) > sweep->physics->gravity * depth)
        return false;
    outer[FVC_PLACE_DEPTH] =
        fmax(depth / 4, depth + weight * deepening + inner.of[FVC_PLACE_DEPTH]);
    outer[FVC_PLACE_LEVEL] += weight * (deepening + rise) + inner.of[FVC_PLACE_LEVEL];
    if (edge->kind == FVCSW_BOUNDARY_STATE) {
        const fvc_imposed *given = &edge->imposed[FVC_AT_START];
        const fvc_point velocity = fvc_from_frame(edge->normal, given->velocity, given->tangential);
        outer[FVC_PLACE_X] += weight * (velocity.x - outer[FVC_PLACE_X]) + inner.of[FVC_PLACE_X];
        outer[FVC_PLACE_Y] += weight * (velocity.y - outer[FVC_PLACE_Y]) + inner.of[FVC_PLACE_Y];
    }
    return true;
}

static void fill_open_ghost(const fvc_sweep *sweep, const fvc_ghost *ghost, double *outer) {
    const fvc_rim_edge *edge = &sweep->rim[ghost->rim];
    change inner;
    if ((edge->kind == FVCSW_BOUNDARY_STATE || edge->kind == FVCSW_BOUNDARY_LEVEL) &&
        along_plane(sweep, ghost, &inner) && take_imposed(sweep, ghost, inner, outer))
        return;
    outer[FVC_PLACE_LEVEL] -= fvc_fall_to_ghost(
        edge, sweep->physics, fvc_tile_cell(sweep->tile, ghost->cell), outer[FVC_PLACE_DEPTH],
        (fvc_point){outer[FVC_PLACE_X], outer[FVC_PLACE_Y]});
}

/* No water crosses a wall, so the level there slopes to balance the wind and the Coriolis force. */
static void lean_on_wall(const fvc_sweep *sweep, const fvc_ghost *ghost, double *outer) {
    const double *inner = fvc_record(sweep->work->places, ghost->cell),
                 depth = inner[FVC_PLACE_DEPTH];
    const double f =
        fvc_cell_value(&sweep->physics->coriolis, fvc_tile_cell(sweep->tile, ghost->cell));
    fvc_point force = {f * inner[FVC_PLACE_Y], -f * inner[FVC_PLACE_X]};
    if (fvc_has_push(sweep->physics))
        force =
            fvc_plus(force, fvc_times(1 / depth, (fvc_point){sweep->work->push_x[ghost->cell],
                                                             sweep->work->push_y[ghost->cell]}));
    const double rise = fvc_dot(force, sweep->rim[ghost->rim].to_ghost) / sweep->physics->gravity;
    const double held = fmax(-depth / 4, fmin(depth / 4, rise));
    outer[FVC_PLACE_DEPTH] += held;
    outer[FVC_PLACE_LEVEL] += held;
}

void fvc2_fill_ghosts(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const bool leans = sweep->physics->coriolis.on || fvc_has_push(sweep->physics);
    fvc_copy_ghosts(sweep, sweep->work->places);
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].cell < tile->near_end; i++) {
        double *outer = fvc_record(sweep->work->places, tile->far_end + i);
        if (outer[FVC_PLACE_DEPTH] <= FVC_DRY_DEPTH)
            continue;
        if (!fvc_is_wall(&sweep->rim[tile->ghosts[i].rim]))
            fill_open_ghost(sweep, &tile->ghosts[i], outer);
        else if (leans)
            lean_on_wall(sweep, &tile->ghosts[i], outer);
    }
}
