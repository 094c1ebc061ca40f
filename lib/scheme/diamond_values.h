/* Values on the diamonds of a vector of edges, and their derivatives. */
#ifndef FVC_DIAMOND_VALUES_H
#define FVC_DIAMOND_VALUES_H

#include "scheme/kernels.h"

/* A value at the left and right centres and the south and north ends of an edge. */
typedef struct {
    vec at[FVC_DIAMOND_POINTS];
} diamond_values;

/* Each of the four values of the records, on the diamonds. */
FVC_INLINE void read_diamonds(const double *records, const fvc_diamond_block *block, uint32_t lane,
                              diamond_values out[FVC_RECORD]) {
    fetch_ahead(block, sizeof *block, 3);
    FVC_UNROLL
    for (int k = 0; k < FVC_DIAMOND_POINTS; k++) {
        vec record[FVC_RECORD];
        gather_records(records, &block->place[k][lane], record);
        FVC_UNROLL
        for (int i = 0; i < FVC_RECORD; i++)
            out[i].at[k] = record[i];
    }
}

/* The two terms of (21) along the normal: from the centres, and from the ends. */
FVC_INLINE vec from_centres(const fvc_diamond_block *block, uint32_t lane, diamond_values f) {
    return load(&block->across[lane]) * (f.at[FVC_RIGHT] - f.at[FVC_LEFT]);
}

FVC_INLINE vec from_ends(const fvc_diamond_block *block, uint32_t lane, diamond_values f) {
    return load(&block->along[lane]) * (f.at[FVC_NORTH] - f.at[FVC_SOUTH]);
}

FVC_INLINE vec derivative(const fvc_diamond_block *block, uint32_t lane, diamond_values f) {
    return from_centres(block, lane, f) + from_ends(block, lane, f);
}

/* Left (x) and right (y) of each edge, an array on the mesh's cells or, if `by_place`, on the
 * tile's places. A ghost takes its cell's value. */
FVC_INLINE pair beside_edges(const fvc_tile *tile, const double *values, bool by_place,
                             const fvc_diamond_block *block, uint32_t lane) {
    int32_t left[FVC_LANES], right[FVC_LANES];
    for (int i = 0; i < FVC_LANES; i++) {
        const int32_t inner = block->place[FVC_LEFT][lane + i] / FVC_RECORD;
        const int32_t across = block->place[FVC_RIGHT][lane + i] / FVC_RECORD;
        const int32_t outer = across < tile->far_end ? across : inner;
        left[i] = by_place ? inner : fvc_tile_cell(tile, inner);
        right[i] = by_place ? outer : fvc_tile_cell(tile, outer);
    }
    return (pair){gather(values, left), gather(values, right)};
}

FVC_INLINE vec mean_on_edges(const fvc_tile *tile, const double *values, bool by_place,
                             const fvc_diamond_block *block, uint32_t lane) {
    const pair both = beside_edges(tile, values, by_place, block, lane);
    return 0.5 * (both.x + both.y);
}

FVC_INLINE vec on_edges(const fvc_tile *tile, const fvc_cell_values *values,
                        const fvc_diamond_block *block, uint32_t lane) {
    return values->cells ? mean_on_edges(tile, values->cells, false, block, lane)
                         : splat(values->uniform);
}

#endif
