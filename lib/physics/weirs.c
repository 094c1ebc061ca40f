/* Cutting weirs into the tiles. The levels on the two sides of a weir have nothing to do with each
 * other, so no slope, node value or diffusion may reach across it. */
#include "base/memory.h"
#include "mesh/halo.h"
#include "physics/structures.h"

typedef struct {
    const fvcsw_mesh *mesh;
    int32_t *meters; /* by side: 1 + the meter of the weir on it, or 0 */
    bool *on_weir;   /* by node */
} weir_map;

static void mark(const fvc_structures *structures, const weir_map *map) {
    const fvcsw_mesh *mesh = map->mesh;
    for (int64_t s = 0; s < structures->count; s++) {
        const fvc_group *line = structures->each[s].line;
        for (int32_t i = 0; line && i < line->count; i++) {
            const int32_t side = fvc_member_side(line->members[i]), other = mesh->across[side];
            map->meters[side] = map->meters[other] = 1 + line->first_meter + i;
        }
    }
}

/* Both ranks of an edge between two are given its crest. So that they pass exactly the same water,
 * that of the lower-numbered cell sends its values to the other. Third ranks get them too, and drop
 * them in the last record. */
static void find_senders(const weir_map *map, int32_t *slots) {
    const fvcsw_mesh *mesh = map->mesh;
    for (int32_t side = 0; side < 3 * mesh->cell_count; side++) {
        const int32_t other = mesh->across[side];
        if (map->meters[side] && !fvc_owns_side(mesh, other) &&
            fvc_cell_number(mesh, side / 3) < fvc_cell_number(mesh, other / 3))
            slots[side] = map->meters[side];
    }
    fvc_refresh_sides(mesh->part, slots);
    for (int32_t side = 3 * mesh->cell_count; side < 3 * mesh->total_count; side++)
        if (slots[side])
            slots[side] =
                fvc_owns_side(mesh, mesh->across[side]) ? map->meters[side] : 1 + mesh->meter_count;
}

/* A weir in the halo has no meter here, and needs none: its mark only has to be there. */
static fvcsw_status mark_halo(fvc_structures *structures, const weir_map *map) {
    const fvcsw_mesh *mesh = map->mesh;
    int32_t *slots = FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count);
    fvcsw_status status = fvc_share_status(mesh->part, slots ? FVCSW_OK : FVCSW_ERROR_MEMORY);
    if (status == FVCSW_OK) {
        fvc_refresh_sides(mesh->part, map->meters);
        mark(structures, map);
        find_senders(map, slots);
        fvc_route_free(&structures->border);
        status = fvc_route_sides(mesh->part, slots, &structures->border);
    }
    free(slots);
    return status;
}

static void mark_nodes(const weir_map *map) {
    const fvcsw_mesh *mesh = map->mesh;
    for (int32_t side = 0; side < 3 * mesh->total_count; side++)
        if (map->meters[side])
            map->on_weir[mesh->corners[side]] = map->on_weir[mesh->corners[fvc_next_side(side)]] =
                true;
}

/* An edge that ends on a weir takes its values from its two cells alone. */
static void drop_nodes(fvc_diamond_block *block, int lane, bool is_weir) {
    if (is_weir)
        block->across[lane] = 0;
    block->along[lane] = 0;
    for (int k = 0; k < 3; k++) {
        block->value[k][lane] = k == 0 ? 0.5 : 0;
        block->slope[k][lane] = k == 0 ? block->across[lane] : 0;
    }
    block->place[FVC_SOUTH][lane] = block->place[FVC_NORTH][lane] = block->place[FVC_LEFT][lane];
}

/* A cell between two edges of weirs adds their pushes in the order of the list, so that order must
 * not depend on the tiles. */
static void insert(const fvcsw_mesh *mesh, const fvc_tile *tile, fvc_stencil *stencil,
                   fvc_tile_weir weir) {
    const int64_t number = fvc_side_number(mesh, fvc_left_side(tile, weir.edge));
    int32_t i = stencil->weir_count++;
    for (; i > 0 && fvc_side_number(mesh, fvc_left_side(tile, stencil->weirs[i - 1].edge)) > number;
         i--)
        stencil->weirs[i] = stencil->weirs[i - 1];
    stencil->weirs[i] = weir;
}

static fvcsw_status cut_tile(const weir_map *map, fvc_arena *arena, fvc_tile *tile,
                             fvc_stencil *stencil) {
    const int32_t *corners = map->mesh->corners;
    for (int32_t place = 0; place < tile->near_end; place++)
        for (int k = 0; k < 3; k++)
            if (map->meters[3 * fvc_tile_cell(tile, place) + k])
                tile->neighbours[place / FVC_BLOCK].of_side[k][place % FVC_BLOCK] =
                    (uint16_t)(FVC_RECORD * place);
    int32_t count = 0;
    for (int32_t edge = 0; edge < tile->edge_count; edge++)
        count += map->meters[fvc_left_side(tile, edge)] != 0;
    stencil->weirs = FVC_TAKE(arena, fvc_tile_weir, count);
    if (!stencil->weirs)
        return FVCSW_ERROR_MEMORY;
    for (int32_t edge = 0; edge < tile->edge_count; edge++) {
        const int32_t side = fvc_left_side(tile, edge);
        if (map->meters[side])
            insert(map->mesh, tile, stencil, (fvc_tile_weir){edge, map->meters[side] - 1});
        if (stencil->diamonds &&
            (map->on_weir[corners[side]] || map->on_weir[corners[fvc_next_side(side)]]))
            drop_nodes(&stencil->diamonds[edge / FVC_BLOCK], edge % FVC_BLOCK, map->meters[side]);
    }
    return FVCSW_OK;
}

fvcsw_status fvc_place_weirs(fvc_structures *structures, fvc_layout *layout) {
    if (structures->weir_count == 0)
        return FVCSW_OK;
    const fvcsw_mesh *mesh = structures->mesh;
    const weir_map map = {mesh, FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count),
                          FVC_NEW(bool, mesh->node_count)};
    fvcsw_status status = map.meters && map.on_weir ? FVCSW_OK : FVCSW_ERROR_MEMORY;
    if (status == FVCSW_OK)
        mark(structures, &map);
    if (status == FVCSW_OK && mesh->part)
        status = mark_halo(structures, &map);
    if (status == FVCSW_OK)
        mark_nodes(&map);
    for (int32_t t = 0; t < layout->tiling.count && status == FVCSW_OK; t++)
        status =
            cut_tile(&map, &layout->tiling.arena, &layout->tiling.tiles[t], &layout->stencils[t]);
    free(map.meters);
    free(map.on_weir);
    return status;
}
