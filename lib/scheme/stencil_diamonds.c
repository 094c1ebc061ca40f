/* The stencils of nodes and edges: which places each one reads, and with what weights. */
#include "base/memory.h"
#include "mesh/geometry.h"
#include "scheme/diamond.h"
#include "scheme/lsm.h"
#include "scheme/stencil.h"

/* Work space. The three maps hold 1 + a place in the present tile, or 0. */
typedef struct {
    const fvcsw_mesh *mesh;
    const fvc_fans *fans;
    fvc_arena *arena;
    int32_t *cell_places, *ghost_places, *node_places;
    int32_t nodes[3 * FVC_TILE_CELLS], node_count;
    /* The points around one node. */
    int32_t places[FVC_MAX_RECORDS];
    fvc_point offsets[FVC_MAX_RECORDS];
    double weights[FVC_MAX_RECORDS];
} weigher;

/* Lists the cells and ghosts around a node, and returns their number. */
static int32_t surround(weigher *w, int32_t node) {
    const fvcsw_mesh *mesh = w->mesh;
    int32_t count = 0;
    for (int32_t i = w->fans->starts[node]; i < w->fans->starts[node + 1]; i++) {
        const int32_t leaving = w->fans->sides[i], opposite = fvc_next_side(leaving);
        const int32_t touching[] = {leaving, fvc_next_side(opposite)};
        const fvc_point centroid = fvc_times(2, fvc_to_midpoint(mesh, opposite));
        w->places[count] = w->cell_places[leaving / 3] - 1;
        w->offsets[count++] = centroid;
        for (int k = 0; k < 2; k++) {
            if (mesh->across[touching[k]] >= 0)
                continue;
            w->places[count] = w->ghost_places[~mesh->across[touching[k]]] - 1;
            w->offsets[count++] = fvc_plus(centroid, fvc_to_neighbour(mesh, touching[k]));
        }
    }
    return count;
}

static fvcsw_status weigh_nodes(weigher *w, fvc_stencil *stencil) {
    const int32_t padded = fvc_pad(w->node_count);
    stencil->term_counts = FVC_TAKE(w->arena, int32_t, padded / FVC_BLOCK);
    if (!stencil->term_counts)
        return FVCSW_ERROR_MEMORY;
    int64_t total = 0;
    for (int32_t i = 0; i < w->node_count; i++) {
        int32_t *most = &stencil->term_counts[i / FVC_BLOCK];
        for (const int32_t count = surround(w, w->nodes[i]); *most < count; ++*most)
            total++;
    }
    fvc_node_term *terms = stencil->terms = FVC_TAKE(w->arena, fvc_node_term, total);
    if (!terms)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0; i < padded; i++) {
        const int32_t count = surround(w, w->nodes[i < w->node_count ? i : i - i % FVC_BLOCK]);
        const int32_t most = stencil->term_counts[i / FVC_BLOCK];
        fvc_lsm_value(count, w->offsets, w->weights);
        for (int32_t k = 0; k < most; k++) {
            terms[k].weight[i % FVC_BLOCK] = k < count ? w->weights[k] : 0;
            terms[k].place[i % FVC_BLOCK] = (uint16_t)(FVC_RECORD * w->places[k < count ? k : 0]);
        }
        if (i % FVC_BLOCK == FVC_BLOCK - 1)
            terms += most;
    }
    return FVCSW_OK;
}

static void weigh_edge(const fvcsw_mesh *mesh, int32_t side, fvc_diamond_block *block, int lane) {
    const fvc_point along = fvc_side_vector(mesh, side), across = fvc_to_neighbour(mesh, side);
    const fvc_point normal = fvc_unit_normal(mesh, side);
    const fvc_point left = fvc_times(-1, fvc_to_midpoint(mesh, side));
    const fvc_point offsets[FVC_DIAMOND_POINTS] = {left, fvc_plus(left, across),
                                                   fvc_times(-0.5, along), fvc_times(0.5, along)};
    double value[FVC_DIAMOND_POINTS];
    fvc_point slope[FVC_DIAMOND_POINTS];
    fvc_lsm_value(FVC_DIAMOND_POINTS, offsets, value);
    fvc_lsm_slope(FVC_DIAMOND_POINTS, offsets, slope);
    for (int k = 0; k < 3; k++) {
        block->value[k][lane] = value[k + 1];
        block->slope[k][lane] = fvc_dot(slope[k + 1], normal);
    }
    const fvc_diamond diamond = fvc_diamond_weights(across, along);
    block->across[lane] = fvc_dot(diamond.across, normal);
    block->along[lane] = fvc_dot(diamond.along, normal);
    block->normal_x[lane] = normal.x;
    block->normal_y[lane] = normal.y;
}

static fvcsw_status weigh_edges(const weigher *w, const fvc_tile *tile, fvc_stencil *stencil) {
    const fvcsw_mesh *mesh = w->mesh;
    const int32_t padded = fvc_pad(tile->edge_count);
    stencil->diamonds = FVC_TAKE(w->arena, fvc_diamond_block, padded / FVC_BLOCK);
    stencil->lengths = FVC_TAKE(w->arena, double, padded);
    if (!stencil->diamonds || !stencil->lengths)
        return FVCSW_ERROR_MEMORY;
    for (int32_t edge = 0; edge < padded; edge++) {
        const int32_t left = fvc_slot_place(tile->left[edge] / FVC_RECORD);
        const int32_t side = fvc_left_side(tile, edge);
        const int32_t places[FVC_DIAMOND_POINTS] = {
            left, fvc_neighbour_place(tile, left, side % 3),
            w->node_places[mesh->corners[side]] - 1,
            w->node_places[mesh->corners[fvc_next_side(side)]] - 1};
        fvc_diamond_block *block = &stencil->diamonds[edge / FVC_BLOCK];
        for (int k = 0; k < FVC_DIAMOND_POINTS; k++)
            block->place[k][edge % FVC_BLOCK] = (uint16_t)(FVC_RECORD * places[k]);
        weigh_edge(mesh, side, block, edge % FVC_BLOCK);
        stencil->lengths[edge] = fvc_length_of(tile, left, side % 3);
    }
    return FVCSW_OK;
}

static fvcsw_status weigh_tile(weigher *w, const fvc_tile *tile, fvc_stencil *stencil) {
    for (int32_t place = tile->far_end - 1; place >= 0; place--) /* down, so padding loses */
        w->cell_places[fvc_tile_cell(tile, place)] = place + 1;
    for (int32_t i = 0; i < tile->ghost_count; i++)
        w->ghost_places[tile->ghosts[i].rim] = tile->far_end + i + 1;
    stencil->first_node = fvc_pad(tile->far_end + tile->ghost_count);
    for (; w->node_count > 0; w->node_count--)
        w->node_places[w->nodes[w->node_count - 1]] = 0;
    for (int32_t i = 0; i < 3 * tile->count; i++) {
        const int32_t node = w->mesh->corners[3 * tile->first + i];
        if (!w->node_places[node]) {
            w->nodes[w->node_count++] = node;
            w->node_places[node] = stencil->first_node + w->node_count;
        }
    }
    stencil->node_end = stencil->first_node + fvc_pad(w->node_count);
    FVC_TRY(fvc_check_tile_size(w->mesh, tile, stencil->node_end));
    FVC_TRY(weigh_nodes(w, stencil));
    return weigh_edges(w, tile, stencil);
}

fvcsw_status fvc_add_diamonds(const fvcsw_mesh *mesh, const fvc_fans *fans, fvc_layout *layout) {
    fvc_tiling *tiling = &layout->tiling;
    weigher *w = FVC_NEW(weigher, 1);
    int32_t *maps =
        FVC_NEW(int32_t, (int64_t)mesh->total_count + mesh->rim_count + mesh->node_count);
    fvcsw_status status = w && maps ? FVCSW_OK : FVCSW_ERROR_MEMORY;
    if (status == FVCSW_OK) {
        w->mesh = mesh;
        w->fans = fans;
        w->arena = &tiling->arena;
        w->cell_places = maps;
        w->ghost_places = w->cell_places + mesh->total_count;
        w->node_places = w->ghost_places + mesh->rim_count;
    }
    for (int32_t t = 0; t < tiling->count && status == FVCSW_OK; t++) {
        status = weigh_tile(w, &tiling->tiles[t], &layout->stencils[t]);
        if (layout->stencils[t].node_end > tiling->most_places)
            tiling->most_places = layout->stencils[t].node_end;
    }
    free(w);
    free(maps);
    return status;
}
