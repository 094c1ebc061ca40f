#include "mesh/tiles.h"

#include "base/memory.h"
#include "mesh/geometry.h"

#include <string.h>

/* The work space for cutting one tile after another. */
typedef struct {
    const fvcsw_mesh *mesh;
    const fvc_fans *fans;
    fvc_arena *arena;
    int32_t *places; /* by cell: 1 + its place in this tile, or 0 */
    int32_t *halo;   /* room for FVC_MAX_RECORDS */
    int32_t *makers; /* by edge: the side, counted from the tile's first, that makes it */
    int32_t place_count;
} cutter;

fvcsw_status fvc_check_tile_size(const fvcsw_mesh *mesh, const fvc_tile *tile, int64_t records) {
    if (records < FVC_MAX_RECORDS - FVC_BLOCK)
        return FVCSW_OK;
    const fvc_point at = fvc_centroid(mesh, tile->first);
    return FVC_FAIL(FVCSW_ERROR_MESH, "thousands of cells meet at the nodes near (%.10g, %.10g)",
                    at.x, at.y);
}

static void include(cutter *cut, const fvc_tile *tile, int32_t side) {
    if (side < 0 || cut->places[side / 3] || cut->place_count >= FVC_MAX_RECORDS - FVC_BLOCK)
        return;
    cut->halo[cut->place_count - tile->own_end] = side / 3;
    cut->places[side / 3] = ++cut->place_count;
}

static int32_t end_run(cutter *cut, const fvc_tile *tile) {
    while (cut->place_count % FVC_BLOCK)
        cut->halo[cut->place_count++ - tile->own_end] = tile->first;
    return cut->place_count;
}

static void find_halo(cutter *cut, fvc_tile *tile) {
    const fvcsw_mesh *mesh = cut->mesh;
    const int32_t first_side = 3 * tile->first, end_side = first_side + 3 * tile->count;
    for (int32_t i = 0; i < tile->count; i++)
        cut->places[tile->first + i] = i + 1;
    cut->place_count = tile->own_end = fvc_pad(tile->count);
    for (int32_t side = first_side; side < end_side; side++)
        include(cut, tile, mesh->across[side]);
    tile->near_end = end_run(cut, tile);
    for (int32_t i = 0; i < 3 * (tile->near_end - tile->own_end); i++)
        include(cut, tile, mesh->across[3 * cut->halo[i / 3] + i % 3]);
    for (int32_t side = first_side; cut->fans && side < end_side; side++) {
        const int32_t *fan = &cut->fans->starts[mesh->corners[side]];
        for (int32_t i = fan[0]; i < fan[1]; i++)
            include(cut, tile, cut->fans->sides[i]);
    }
    tile->far_end = end_run(cut, tile);
}

static bool is_padding(const cutter *cut, const fvc_tile *tile, int32_t place) {
    return cut->places[fvc_tile_cell(tile, place)] != place + 1;
}

/* Lists the ghosts if the tile has room for them, and counts them. */
static int32_t find_ghosts(const cutter *cut, fvc_tile *tile) {
    int32_t count = 0;
    for (int32_t place = 0; place < (cut->fans ? tile->far_end : tile->near_end); place++) {
        const int32_t *across = &cut->mesh->across[3 * (int64_t)fvc_tile_cell(tile, place)];
        for (int k = 0; k < 3; k++) {
            if (across[k] >= 0 || is_padding(cut, tile, place))
                continue;
            if (tile->ghosts)
                tile->ghosts[count] = (fvc_ghost){~across[k], -1, (uint16_t)place, (uint16_t)k};
            count++;
        }
    }
    return count;
}

static void describe_cell(const fvcsw_mesh *mesh, int32_t cell, fvc_shape_block *shape, int lane) {
    for (int k = 0; k < 3; k++) {
        const fvc_point normal = fvc_outward(fvc_corners_of(mesh, cell, k));
        shape->length[k][lane] = fvc_length(normal);
        if (k < 2) {
            shape->normal_x[k][lane] = normal.x;
            shape->normal_y[k][lane] = normal.y;
        }
    }
    shape->inverse_area[lane] = 1 / mesh->areas[cell];
}

static void link_cells(const cutter *cut, fvc_tile *tile) {
    for (int32_t place = 0, ghost = 0; place < tile->near_end; place++) {
        const int32_t cell = fvc_tile_cell(tile, place), block = place / FVC_BLOCK;
        const int lane = place % FVC_BLOCK;
        const bool padding = is_padding(cut, tile, place);
        describe_cell(cut->mesh, cell, &tile->shapes[block], lane);
        if (padding)
            tile->shapes[block].inverse_area[lane] = 0;
        for (int k = 0; k < 3; k++) {
            const int32_t other = cut->mesh->across[3 * cell + k];
            int32_t across = place;
            if (!padding)
                across = other >= 0 ? cut->places[other / 3] - 1 : tile->far_end + ghost++;
            tile->neighbours[block].of_side[k][lane] = (uint16_t)(FVC_RECORD * across);
            tile->edges[block].of_side[k][lane] = place < tile->own_end ? 0 : FVC_NO_EDGE;
        }
    }
}

static void attach(fvc_tile *tile, int32_t place, int side, int32_t edge, bool on_right) {
    uint16_t *const records[] = {tile->left, tile->right};
    records[on_right][edge] = (uint16_t)(FVC_RECORD * fvc_side_slot(place, side));
    tile->edges[place / FVC_BLOCK].of_side[side][place % FVC_BLOCK] = (uint16_t)(FVC_RECORD * edge);
    tile->senses[place / FVC_BLOCK].of_side[side] |= (uint8_t)(on_right << place % FVC_BLOCK);
}

/* An edge is made by the first of the tile's own cells that has it. A branch on that could not be
 * predicted. */
static int32_t find_edges(const cutter *cut, const fvc_tile *tile) {
    const int32_t first_side = 3 * tile->first, *across = &cut->mesh->across[first_side];
    int32_t count = 0;
    for (int32_t i = 0; i < 3 * tile->count; i++) {
        cut->makers[count] = i;
        count += (across[i] < first_side) | (across[i] > first_side + i);
    }
    return count;
}

static void link_edges(const cutter *cut, fvc_tile *tile) {
    const fvcsw_mesh *mesh = cut->mesh;
    for (int32_t edge = 0; edge < tile->edge_count; edge++) {
        const int32_t i = cut->makers[edge], other = mesh->across[3 * tile->first + i];
        const int32_t place = i / 3, across = fvc_neighbour_place(tile, place, i % 3);
        const bool on_right = other >= 0 && fvc_cell_number(mesh, tile->first + place) >
                                                fvc_cell_number(mesh, other / 3);
        attach(tile, place, i % 3, edge, on_right);
        if (other >= 0) {
            attach(tile, across, other % 3, edge, !on_right);
        } else {
            tile->ghosts[across - tile->far_end].edge = edge;
            tile->right[edge] =
                (uint16_t)(FVC_RECORD * fvc_ghost_slot(tile, across - tile->far_end));
        }
    }
    for (int32_t edge = tile->edge_count; edge % FVC_BLOCK; edge++) {
        tile->left[edge] = tile->left[0];
        tile->right[edge] = tile->right[0];
    }
}

static fvcsw_status cut_tile(cutter *cut, fvc_tile *tile) {
    find_halo(cut, tile);
    const int32_t halo_count = tile->far_end - tile->own_end;
    tile->halo = FVC_TAKE(cut->arena, int32_t, halo_count);
    if (!tile->halo)
        return FVCSW_ERROR_MEMORY;
    memcpy(tile->halo, cut->halo, (size_t)halo_count * sizeof(int32_t));
    for (int32_t i = 0; i < halo_count; i++)
        tile->on_border |= tile->halo[i] >= cut->mesh->cell_count;
    tile->ghost_count = find_ghosts(cut, tile);
    FVC_TRY(fvc_check_tile_size(cut->mesh, tile, tile->far_end + tile->ghost_count));
    FVC_TRY(fvc_check_tile_size(cut->mesh, tile, fvc_ghost_slot(tile, tile->ghost_count)));
    tile->edge_count = find_edges(cut, tile);

    tile->ghosts = FVC_TAKE(cut->arena, fvc_ghost, tile->ghost_count);
    tile->shapes = FVC_TAKE(cut->arena, fvc_shape_block, tile->near_end / FVC_BLOCK);
    tile->neighbours = FVC_TAKE(cut->arena, fvc_link_block, tile->near_end / FVC_BLOCK);
    tile->left = FVC_TAKE(cut->arena, uint16_t, fvc_pad(tile->edge_count));
    tile->right = FVC_TAKE(cut->arena, uint16_t, fvc_pad(tile->edge_count));
    tile->edges = FVC_TAKE(cut->arena, fvc_link_block, tile->near_end / FVC_BLOCK);
    tile->senses = FVC_TAKE(cut->arena, fvc_sense_block, tile->near_end / FVC_BLOCK);
    if (!tile->ghosts || !tile->shapes || !tile->neighbours || !tile->left || !tile->right ||
        !tile->edges || !tile->senses)
        return FVCSW_ERROR_MEMORY;
    if (tile->ghost_count > 0)
        find_ghosts(cut, tile);
    link_cells(cut, tile);
    link_edges(cut, tile);
    for (int32_t place = 0; place < tile->far_end; place++)
        cut->places[fvc_tile_cell(tile, place)] = 0;
    return FVCSW_OK;
}

/* Counts a meter in the tile that owns its side, and lists it there if the tile has room. */
static void add_meter(const fvcsw_mesh *mesh, fvc_tiling *tiling, int32_t meter, int32_t side) {
    if (!fvc_owns_side(mesh, side))
        return;
    fvc_tile *tile = &tiling->tiles[side / 3 / FVC_TILE_CELLS];
    const int32_t place = side / 3 - tile->first;
    const double length = fvc_length_of(tile, place, side % 3);
    if (tile->meters)
        tile->meters[tile->meter_count] =
            (fvc_tile_meter){meter, fvc_edge_of(tile, place, side % 3),
                             fvc_is_on_right(tile, place, side % 3) ? -length : length};
    tile->meter_count++;
}

static void add_meters(const fvcsw_mesh *mesh, fvc_tiling *tiling) {
    for (int32_t i = 0; i < mesh->rim_count; i++)
        add_meter(mesh, tiling, i, mesh->rim[i]);
    for (int64_t g = 0; g < mesh->group_counts[FVCSW_GROUP_LINE]; g++) {
        const fvc_group *line = &mesh->groups[FVCSW_GROUP_LINE][g];
        for (int32_t i = 0; i < line->count; i++)
            add_meter(mesh, tiling, line->first_meter + i, fvc_member_side(line->members[i]));
    }
}

static fvcsw_status place_meters(const fvcsw_mesh *mesh, fvc_tiling *tiling) {
    add_meters(mesh, tiling);
    for (fvc_tile *tile = tiling->tiles; tile < tiling->tiles + tiling->count; tile++) {
        tile->meters = FVC_TAKE(&tiling->arena, fvc_tile_meter, tile->meter_count);
        if (!tile->meters)
            return FVCSW_ERROR_MEMORY;
        tile->meter_count = 0;
    }
    add_meters(mesh, tiling);
    return FVCSW_OK;
}

static void raise_to(int32_t *most, int32_t count) {
    *most = count > *most ? count : *most;
}

fvcsw_status fvc_tiling_create(const fvcsw_mesh *mesh, const fvc_fans *fans, fvc_tiling *tiling) {
    enum { LARGEST_CHUNK = 16 << 20, BYTES_A_CELL = 32 };
    const size_t share = (size_t)mesh->cell_count * BYTES_A_CELL + 4096;
    *tiling = (fvc_tiling){.count = (mesh->cell_count - 1) / FVC_TILE_CELLS + 1,
                           .arena.chunk_size = share < LARGEST_CHUNK ? share : LARGEST_CHUNK};
    tiling->tiles = FVC_TAKE(&tiling->arena, fvc_tile, tiling->count);
    cutter cut = {mesh,
                  fans,
                  &tiling->arena,
                  FVC_NEW(int32_t, mesh->total_count),
                  FVC_NEW(int32_t, FVC_MAX_RECORDS),
                  FVC_NEW(int32_t, 3 * (int64_t)FVC_TILE_CELLS),
                  0};
    fvcsw_status status =
        tiling->tiles && cut.places && cut.halo && cut.makers ? FVCSW_OK : FVCSW_ERROR_MEMORY;
    for (int32_t t = 0; t < tiling->count && status == FVCSW_OK; t++) {
        fvc_tile *tile = &tiling->tiles[t];
        tile->first = t * FVC_TILE_CELLS;
        tile->count = t < tiling->count - 1 ? FVC_TILE_CELLS : mesh->cell_count - tile->first;
        status = cut_tile(&cut, tile);
        raise_to(&tiling->most_places, fvc_pad(tile->far_end + tile->ghost_count));
        raise_to(&tiling->most_sides, fvc_pad(fvc_ghost_slot(tile, tile->ghost_count)));
        raise_to(&tiling->most_edges, fvc_pad(tile->edge_count));
    }
    free(cut.places);
    free(cut.halo);
    free(cut.makers);
    return status == FVCSW_OK ? place_meters(mesh, tiling) : status;
}

void fvc_tiling_free(fvc_tiling *tiling) {
    fvc_arena_free(&tiling->arena);
    *tiling = (fvc_tiling){0};
}
