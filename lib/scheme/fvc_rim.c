/* How FVC meets the rim of the mesh. */
#include "mesh/geometry.h"
#include "scheme/sweep.h"

/* The boundary table gives the ghost's state, and the edge is then predicted like any other.
 * Using that state directly in the flux is unstable. */
void fvc_fill_ghosts(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count; i++) {
        const double *inner = fvc_record(sweep->work->places, tile->ghosts[i].cell);
        double *ghost = fvc_record(sweep->work->places, tile->far_end + i);
        const double depth = inner[FVC_PLACE_DEPTH], level = inner[FVC_PLACE_LEVEL];
        fvc_point velocity =
            fvc_times(1 / depth, (fvc_point){inner[FVC_PLACE_X], inner[FVC_PLACE_Y]});
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        const double fall =
            fvc_is_wall(edge)
                ? 0
                : fvc_fall_to_ghost(edge, sweep->physics, fvc_tile_cell(tile, tile->ghosts[i].cell),
                                    depth, velocity);
        const double outer = fvc_cell_outside(edge, sweep->physics->gravity,
                                              level - depth - fall / 2, depth, &velocity);
        ghost[FVC_PLACE_DEPTH] = outer;
        ghost[FVC_PLACE_LEVEL] = level + (outer - depth) - fall;
        ghost[FVC_PLACE_X] = outer * velocity.x;
        ghost[FVC_PLACE_Y] = outer * velocity.y;
    }
}

/* The predicted normal discharge is 0 at a wall, and the given one where there is one. */
void fvc_impose_edge_discharges(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++) {
        const fvc_rim_edge *edge = &sweep->rim[tile->ghosts[i].rim];
        if (fvc_is_wall(edge))
            sweep->work->edge_normal[tile->ghosts[i].edge] = 0;
        else if (fvc_sets_discharge(edge->kind))
            sweep->work->edge_normal[tile->ghosts[i].edge] = -edge->inflow;
    }
}
