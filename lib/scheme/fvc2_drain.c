/* FVC2, positivity. The predictor lists the cells whose sides could together let out more water
 * than the cell holds; here each such side is held to its share. The bound depends on that cell
 * alone, and both cells of an edge see the same flux, so mass is exact and no halo is added. */
#define FVC_LANES 1
#include "scheme/kernels.h"

double fvc2_most_outflow(double gravity, const double *side) {
    const double depth = side[FVC_SIDE_DEPTH];
    return only(is_wet(depth), most_outflow(depth, side[FVC_SIDE_NORMAL], root(gravity * depth)));
}

void fvc2_limit_outflow(const fvc_sweep *sweep) {
    const fvc_work *work = sweep->work;
    for (const fvc_drained *cell = work->drained; cell < work->drained + work->drained_count;
         cell++) {
        for (int k = 0; k < 3; k++) {
            const int32_t edge = fvc_edge_of(sweep->tile, cell->place, k);
            if (edge < 0)
                continue;
            const double *side = fvc_record(work->sides, fvc_side_slot(cell->place, k));
            double *flux = fvc_record(work->fluxes, edge);
            const double outward = fvc_is_on_right(sweep->tile, cell->place, k) ? -1 : 1;
            const double allowed = cell->share * fvc2_most_outflow(sweep->physics->gravity, side);
            const double held = outward * flux[FVC_FLUX_MASS] - allowed;
            if (held <= 0)
                continue;
            /* The water that stays keeps its momentum. */
            flux[FVC_FLUX_MASS] = outward * allowed;
            flux[FVC_FLUX_NORMAL] -= held * side[FVC_SIDE_NORMAL];
            flux[FVC_FLUX_EXTRA] -= held * side[FVC_SIDE_NORMAL];
            flux[FVC_FLUX_TANGENTIAL] -= held * side[FVC_SIDE_TANGENTIAL];
        }
    }
}
