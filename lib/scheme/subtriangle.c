/* FVC, the bed source on three sub-triangles, (28) to (33) of Ziggaf et al.
 *
 * The system (32) for the sub-triangles' depths h_k is
 *     sum of h_k = 3 h,    sum of h_k a_k N_k = sum of e_k^2 N_k,
 * with a_k the depth across side k and e_k the depth on it. The normals add to zero, so its
 * solution is h_k = (e_k^2 + lambda) / a_k, with lambda from the first equation. The sums of (29)
 * then come to g/2 sum of (e_k^2 - h_k (eta_k - eta)) N_k. The first term is taken off the flux
 * instead, so that still water is kept to the last bit.
 *
 * e_k is the LSM depth before the predictor. With the predicted depth, the source would cancel the
 * predictor's damping and the scheme would blow up. */
#include "scheme/kernels.h"

/* Across a weir a cell is its own neighbour, and the depth on the other side is nothing to it. */
FVC_INLINE mask is_weir(const fvc_tile *tile, int32_t place, int side) {
    unsigned lanes = 0;
    for (int lane = 0; lane < FVC_LANES; lane++)
        lanes |= (unsigned)(fvc_neighbour_place(tile, place + lane, side) == place + lane) << lane;
    return mask_of_bits(lanes);
}

void FVC_KERNEL(subtriangle_source)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const fvc_work *work = sweep->work;
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        fetch_ahead(&tile->neighbours[block_of(place)], sizeof(fvc_link_block), 6);
        fetch_ahead(&tile->edges[block_of(place)], sizeof(fvc_link_block), 6);
        fetch_ahead(&tile->shapes[block_of(place)], sizeof(fvc_shape_block), 3);
        vec own[4], squared[3], depth_across[3], level_step[3];
        read_records(fvc_record(work->places, place), own);
        FVC_UNROLL
        for (int k = 0; k < 3; k++) {
            vec across[4], edge[4];
            linked_records(work->places, tile->neighbours, place, k, across);
            linked_records(work->fluxes, tile->edges, place, k, edge);
            if (RARELY(sweep->stencil->weir_count))
                edge[FVC_FLUX_EXTRA] =
                    choose(is_weir(tile, place, k), own[FVC_PLACE_DEPTH], edge[FVC_FLUX_EXTRA]);
            squared[k] = edge[FVC_FLUX_EXTRA] * edge[FVC_FLUX_EXTRA];
            depth_across[k] = larger(across[FVC_PLACE_DEPTH], splat(FVC_DRY_DEPTH));
            level_step[k] = across[FVC_PLACE_LEVEL] - own[FVC_PLACE_LEVEL];
        }
        vec inverse[3];
        invert_three(depth_across, inverse);
        const vec lambda = (3 * own[FVC_PLACE_DEPTH] - squared[0] * inverse[0] -
                            squared[1] * inverse[1] - squared[2] * inverse[2]) /
                           (inverse[0] + inverse[1] + inverse[2]);
        const shape cell = shape_at(tile, place);
        pair source = {splat(0), splat(0)};
        FVC_UNROLL
        for (int k = 0; k < 3; k++) {
            const vec depth = (squared[k] + lambda) * inverse[k];
            const vec push = -0.5 * sweep->physics->gravity * depth * level_step[k];
            source = plus(source, times(push, cell.normal[k]));
        }
        store(&work->source_x[place], source.x);
        store(&work->source_y[place], source.y);
    }
}
