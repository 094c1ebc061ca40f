/* The passes of a step on one tile, in order. */
#include "scheme/kernels.h"
#include "state/maxima.h"

static void amend_fluxes(const fvc_sweep *sweep) {
    if (fvc_has_viscosity(sweep->physics))
        FVC_KERNEL(add_viscosity)(sweep);
    fvc_pass_weirs(sweep);
}

static void transport_fvc(const fvc_sweep *sweep) {
    fvc_fill_ghosts(sweep);
    FVC_KERNEL(interpolate_nodes)(sweep, sweep->work->places);
    FVC_KERNEL(predict_edges)(sweep);
    fvc_impose_edge_discharges(sweep);
    FVC_KERNEL(physical_fluxes)(sweep);
    FVC_KERNEL(subtriangle_source)(sweep);
    amend_fluxes(sweep);
    FVC_KERNEL(correct)(sweep);
}

static void transport_fvc2(const fvc_sweep *sweep) {
    fvc2_fill_ghosts(sweep);
    FVC_KERNEL(predict_sides)(sweep);
    fvc2_fill_outer_sides(sweep);
    FVC_KERNEL(edge_fluxes)(sweep);
    fvc2_impose_discharges(sweep);
    amend_fluxes(sweep);
    fvc2_limit_outflow(sweep);
    FVC_KERNEL(update)(sweep);
}

static void read_meters(const fvc_sweep *sweep) {
    for (int32_t i = 0; i < sweep->tile->meter_count; i++) {
        const fvc_tile_meter *meter = &sweep->tile->meters[i];
        sweep->meter_flows[meter->meter] =
            meter->width * fvc_record(sweep->work->fluxes, meter->edge)[FVC_FLUX_MASS];
    }
}

static void advance(const fvc_sweep *sweep) {
    const fvc_physics *physics = sweep->physics;
    for (int32_t i = 0; i < sweep->tile->ghost_count; i++)
        __builtin_prefetch(&sweep->rim[sweep->tile->ghosts[i].rim]);
    FVC_KERNEL(load_places)(sweep);
    if (physics->friction.on)
        FVC_KERNEL(find_drag)(sweep);
    if (fvc_has_push(physics))
        FVC_KERNEL(find_push)(sweep);
    if (sweep->scheme == FVCSW_SCHEME_FVC)
        transport_fvc(sweep);
    else
        transport_fvc2(sweep);
    read_meters(sweep);
    if (sweep->tracer_count > 0)
        FVC_KERNEL(carry_tracers)(sweep);
    FVC_KERNEL(rain_and_sources)(sweep);
    if (physics->friction.on || physics->coriolis.on || fvc_has_push(physics))
        FVC_KERNEL(apply_forces)(sweep);
    if (FVC_PROPERTY(physics, SOURCE)->on)
        FVC_KERNEL(sink)(sweep);
    if (sweep->old_infiltrated)
        FVC_KERNEL(infiltrate)(sweep);
    if (FVC_PROPERTY(physics, EVAPORATION)->on)
        FVC_KERNEL(evaporate)(sweep);
}

static void track_maxima(const fvcsw_state *state, const fvc_maxima *maxima, const fvc_tile *tile) {
    update_maxima(state, maxima, tile->first, tile->count);
}

const fvc_kernels FVC_KERNEL(kernels) = {advance, FVC_KERNEL(survey), track_maxima};
