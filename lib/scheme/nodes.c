/* (19): the values at nodes, by LSM from the cells and ghosts around them. */
#include "scheme/kernels.h"

void FVC_KERNEL(interpolate_nodes)(const fvc_sweep *sweep, double *records) {
    const fvc_stencil *stencil = sweep->stencil;

    const fvc_node_term *terms = stencil->terms;
    for (int32_t node = 0; node < stencil->node_end - stencil->first_node; node += FVC_LANES) {
        const int32_t count = stencil->term_counts[block_of(node)];
        const uint32_t lane = lane_of(node);
        /* By differences from the first cell, so that a level surface comes out exactly. */
        vec first[4], sum[4] = {splat(0), splat(0), splat(0), splat(0)};
        gather_records(records, &terms[0].place[lane], first);
        for (int32_t k = 1; k < count; k++) {
            fetch_ahead(&terms[k], sizeof *terms, 24);
            vec other[4];
            gather_records(records, &terms[k].place[lane], other);
            FVC_UNROLL
            for (int i = 0; i < 4; i++)
                sum[i] += load(&terms[k].weight[lane]) * (other[i] - first[i]);
        }
        store_records(fvc_record(records, stencil->first_node + node), first[0] + sum[0],
                      first[1] + sum[1], first[2] + sum[2], first[3] + sum[3]);
        if (lane + FVC_LANES == FVC_BLOCK)
            terms += count;
    }
}
