/* FVC, the corrector (23): the physical flux of the predicted state, and the balance of a cell. */
#include "scheme/kernels.h"

void FVC_KERNEL(physical_fluxes)(const fvc_sweep *sweep) {
    const fvc_work *work = sweep->work;
    const double g = sweep->physics->gravity;
    for (int32_t edge = 0; edge < sweep->tile->edge_count; edge += FVC_LANES) {
        const vec depth = load(&work->edge_depth[edge]), mass = load(&work->edge_normal[edge]);
        const vec velocity = mass / depth, still = load(&work->midpoint_depth[edge]);
        store_records(fvc_record(work->fluxes, edge), mass,
                      mass * velocity + pressure_above(g, depth, still),
                      velocity * load(&work->edge_tangential[edge]), still);
    }
}

void FVC_KERNEL(correct)(const fvc_sweep *sweep) {
    for (int32_t place = 0; place < sweep->tile->own_end; place += FVC_LANES) {
        const int32_t cell = sweep->tile->first + place;
        put_water(&sweep->next, cell, balance(sweep, place, water_at(&sweep->old, cell), false));
    }
}
