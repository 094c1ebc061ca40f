/* Which dry tiles a step may pass over: only those that it would leave exactly as they are. */
#include "solver/solver.h"

static bool any_above(const fvc_tile *tile, const double *cells, double least) {
    for (int32_t cell = tile->first; cell < tile->first + tile->count; cell++)
        if (cells[cell] > least)
            return true;
    return false;
}

static bool is_fed(const fvc_tile *tile, const fvc_cell_values *rates) {
    return rates->on && (rates->cells ? any_above(tile, rates->cells, 0) : rates->uniform > 0);
}

bool fvc_may_change(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const fvc_physics *physics = sweep->physics;
    for (int32_t i = 0; i < tile->ghost_count && tile->ghosts[i].edge >= 0; i++)
        if (sweep->rim[tile->ghosts[i].rim].kind > FVCSW_BOUNDARY_ZERO_GRADIENT)
            return true;
    for (int32_t i = 0; i < tile->near_end - tile->own_end; i++)
        if (sweep->old.depth[tile->halo[i]] > FVC_DRY_DEPTH)
            return true;
    const bool loses = sweep->old_infiltrated || FVC_PROPERTY(physics, SOURCE)->on;
    return is_fed(tile, FVC_PROPERTY(physics, RAIN)) ||
           is_fed(tile, FVC_PROPERTY(physics, SOURCE)) ||
           (loses && any_above(tile, sweep->old.depth, FVC_RESIDUE));
}
