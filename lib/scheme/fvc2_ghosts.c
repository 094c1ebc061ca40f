/* FVC2, the ghosts, which serve only the slopes of the cells on the rim.
 *
 * A ghost never continues the water's own slope outwards: that feeds on itself and blows up. It
 * takes what the boundary imposes, which keeps the second order, and copies the rest. */
#include "mesh/geometry.h"
#include "scheme/sweep.h"

#include <string.h>

/* A change of every value from the cell, along the plane through its inner neighbours. */
typedef struct {
    double of[FVC_RECORD];
} change;

/* False if one of those neighbours is dry. */
static bool along_plane(const fvc_sweep *sweep, const fvc_ghost *ghost, const double weights[3],
                        change *result) {
    const double *inner = fvc_record(sweep->work->places, ghost->cell);
    *result = (change){{0}};
    for (int k = 0; k < 3; k++) {
        if (weights[k] == 0)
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

static double of_bed(change c) {
    return c.of[FVC_PLACE_LEVEL] - c.of[FVC_PLACE_DEPTH];
}

/* The level falls with the bed as far as friction accounts for it, which keeps both still water
 * and uniform flow. */
static void follow_bed(const fvc_sweep *sweep, const fvc_ghost *ghost, double bed_change,
                       double *outer) {
    if (!fvc_has_friction(sweep->physics))
        return;
    const fvc_point velocity = {outer[FVC_PLACE_X], outer[FVC_PLACE_Y]};
    const double loss = sweep->work->drag[ghost->cell] / sweep->dt * outer[FVC_PLACE_DEPTH] *
                        fvc_length(velocity) / sweep->physics->gravity *
                        fvc_dot(velocity, sweep->rim[ghost->rim].to_ghost);
    outer[FVC_PLACE_LEVEL] -=
        loss > 0 ? fmin(loss, fmax(0, -bed_change)) : fmax(loss, fmin(0, -bed_change));
}

/* Reflects the cell's values through those given at the midpoint, and moves them sideways to the
 * ghost's centre. False, with nothing done, if the boundary imposes no level on this water, or one
 * that is no continuation of it. */
static bool take_imposed(const fvc_sweep *sweep, const fvc_rim_edge *edge, double rise,
                         change sideways, double *outer) {
    const double depth = outer[FVC_PLACE_DEPTH], bed = outer[FVC_PLACE_LEVEL] - depth + rise;
    const double deepening = fvc_imposed_depth(edge, FVC_AT_START, bed) - depth;
    const double leaving =
        fvc_dot(edge->normal, (fvc_point){outer[FVC_PLACE_X], outer[FVC_PLACE_Y]});
    const bool is_state = edge->kind == FVCSW_BOUNDARY_STATE;
    if (!(is_state || edge->kind == FVCSW_BOUNDARY_LEVEL) || fabs(deepening) > depth / 4 ||
        leaving * fabs(leaving) > sweep->physics->gravity * depth)
        return false;
    outer[FVC_PLACE_DEPTH] = fmax(depth / 4, depth + 2 * deepening + sideways.of[FVC_PLACE_DEPTH]);
    outer[FVC_PLACE_LEVEL] += 2 * (deepening + rise) + sideways.of[FVC_PLACE_LEVEL];
    if (is_state) {
        const fvc_imposed *given = &edge->imposed[FVC_AT_START];
        const fvc_point velocity = fvc_from_frame(edge->normal, given->velocity, given->tangential);
        outer[FVC_PLACE_X] = 2 * velocity.x - outer[FVC_PLACE_X] + sideways.of[FVC_PLACE_X];
        outer[FVC_PLACE_Y] = 2 * velocity.y - outer[FVC_PLACE_Y] + sideways.of[FVC_PLACE_Y];
    }
    return true;
}

static void fill_open_ghost(const fvc_sweep *sweep, const fvc_ghost *ghost, double *outer) {
    const fvc_rim_edge *edge = &sweep->rim[ghost->rim];
    change to_midpoint, sideways;
    if (!along_plane(sweep, ghost, edge->to_midpoint, &to_midpoint) ||
        !along_plane(sweep, ghost, edge->sideways, &sideways))
        return;
    if (!take_imposed(sweep, edge, of_bed(to_midpoint), sideways, outer))
        follow_bed(sweep, ghost, 2 * of_bed(to_midpoint) + of_bed(sideways), outer);
}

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
            fill_open_ghost(sweep, &tile->ghosts[i], outer);
            continue;
        }
        fvc_point velocity = {outer[FVC_PLACE_X], outer[FVC_PLACE_Y]};
        fvc_cell_outside(edge, 0, 0, 0, &velocity);
        outer[FVC_PLACE_X] = velocity.x;
        outer[FVC_PLACE_Y] = velocity.y;
    }
}
