/* Eddy viscosity, div(h nu grad u), on diamond gradients. It is added to the edges' fluxes, with
 * the smaller of the two cells' depths and viscosities, so that a film is not flung along. */
#include "scheme/diamond_values.h"

/* The records here. */
enum { DEPTH, VISCOSITY, U, V };

/* Smagorinsky's viscosity is not known before the step, so it is held to this part of
 * (distance between centres)^2 / dt, which the step can bear. Only a bore comes near it. A sliver
 * is far thinner than that distance, so one factor of the square is at most twice its height. */
#define STABLE_PART 0.02

static void load_velocities(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t place = 0; place < tile->far_end; place += FVC_LANES) {
        vec own[4];
        read_records(fvc_record(sweep->work->places, place), own);
        const vec depth = own[FVC_PLACE_DEPTH];
        const pair velocity = velocity_of(sweep, own);
        store_records(fvc_record(sweep->work->extra, place), only(is_wet(depth), depth),
                      values_at(tile, FVC_PROPERTY(sweep->physics, VISCOSITY), place), velocity.x,
                      velocity.y);
    }
    fvc_copy_ghosts(sweep, sweep->work->extra);
    FVC_KERNEL(interpolate_nodes)(sweep, sweep->work->extra);
}

/* C^2 area sqrt(2 S:S), with the mean area of the two cells, which is 3/4 length distance. */
FVC_INLINE vec smagorinsky(const fvc_sweep *sweep, int32_t edge, diamond_values normal,
                           diamond_values tangential) {
    const fvc_diamond_block *block = &sweep->stencil->diamonds[block_of(edge)];
    const uint32_t lane = lane_of(edge);
    const vec length = load(&sweep->stencil->lengths[edge]);
    const vec distance = 1 / (load(&block->across[lane]) + 1e-50);
    const vec stretch = derivative(block, lane, normal);
    const vec spread = (tangential.at[FVC_NORTH] - tangential.at[FVC_SOUTH]) / length;
    const vec shear = derivative(block, lane, tangential) +
                      (normal.at[FVC_NORTH] - normal.at[FVC_SOUTH]) / length;
    const vec strain = root(2 * (stretch * stretch + spread * spread) + shear * shear);
    const vec c = on_edges(sweep->tile, FVC_PROPERTY(sweep->physics, SMAGORINSKY), block, lane);
    const pair areas = beside_edges(sweep->tile, sweep->mesh->areas, false, block, lane);
    const vec room = smaller(distance, 4 * smaller(areas.x, areas.y) / length);
    return distance * smaller(0.75 * c * c * length * strain, STABLE_PART / sweep->dt * room);
}

void FVC_KERNEL(add_viscosity)(const fvc_sweep *sweep) {
    load_velocities(sweep);
    for (int32_t edge = 0; edge < sweep->tile->edge_count; edge += FVC_LANES) {
        const fvc_diamond_block *block = &sweep->stencil->diamonds[block_of(edge)];
        const uint32_t lane = lane_of(edge);
        const pair n = {load(&block->normal_x[lane]), load(&block->normal_y[lane])};
        diamond_values on[FVC_RECORD], normal, tangential;
        read_diamonds(sweep->work->extra, block, lane, on);
        FVC_UNROLL
        for (int k = 0; k < FVC_DIAMOND_POINTS; k++) {
            normal.at[k] = dot(n, (pair){on[U].at[k], on[V].at[k]});
            tangential.at[k] = cross(n, (pair){on[U].at[k], on[V].at[k]});
        }
        vec viscosity = smaller(on[VISCOSITY].at[FVC_LEFT], on[VISCOSITY].at[FVC_RIGHT]);
        if (FVC_PROPERTY(sweep->physics, SMAGORINSKY)->on)
            viscosity += smagorinsky(sweep, edge, normal, tangential);
        const vec strength = viscosity * smaller(on[DEPTH].at[FVC_LEFT], on[DEPTH].at[FVC_RIGHT]);
        const vec pull = strength * derivative(block, lane, normal);
        double *record = fvc_record(sweep->work->fluxes, edge);
        vec flux[4];
        read_records(record, flux);
        store_records(record, flux[FVC_FLUX_MASS], flux[FVC_FLUX_NORMAL] - pull,
                      flux[FVC_FLUX_TANGENTIAL] - strength * derivative(block, lane, tangential),
                      sweep->scheme == FVCSW_SCHEME_FVC2 ? flux[FVC_FLUX_EXTRA] - pull
                                                         : flux[FVC_FLUX_EXTRA]);
    }
}
