/* Tiles: runs of cells, in Hilbert order, whose work space fits the L2 cache. A tile carries a
 * halo and computes the edges on its border itself, so it takes a whole step with no help.
 *
 * Within a tile, places are numbered in this order, each of the first three runs padded to whole
 * blocks:
 *   its own cells;
 *   near cells, which share an edge with them;
 *   far cells: the near cells' neighbours or, in a wide tiling, all that share a node with its own;
 *   ghosts, one behind each rim side that the cells above need.
 *
 * Kernels keep a record of four doubles for each place, side and edge. Tables point at them with
 * 16-bit offsets, counted in doubles. */
#ifndef FVC_TILES_H
#define FVC_TILES_H

#include "base/arena.h"
#include "mesh/mesh.h"

enum { FVC_TILE_CELLS = 1024, FVC_RECORD = 4, FVC_MAX_RECORDS = 65536 / FVC_RECORD };

enum { FVC_NO_EDGE = UINT16_MAX }; /* on the sides of near cells that face away */

/* The shape of a block of cells. The third normal closes the sum. Padding has no inverse area. */
typedef struct {
    double normal_x[2][FVC_BLOCK], normal_y[2][FVC_BLOCK]; /* outward, times the length */
    double length[3][FVC_BLOCK];
    double inverse_area[FVC_BLOCK];
} fvc_shape_block;

/* An offset for each side of a block of cells. */
typedef struct {
    uint16_t of_side[3][FVC_BLOCK];
} fvc_link_block;

/* A bit for each side of a block of cells: whether the cell is on the right of that edge. */
typedef struct {
    uint8_t of_side[3];
} fvc_sense_block;

typedef struct {
    int32_t rim;   /* the index of its side on the mesh's rim */
    int32_t edge;  /* in the tile, or -1 if the cell is not its own */
    uint16_t cell; /* the place */
    uint16_t side; /* 0 to 2 */
} fvc_ghost;

typedef struct {
    int32_t meter, edge;
    double width; /* the length, negative if the meter's side is on the right */
} fvc_tile_meter;

typedef struct {
    int32_t first, count;               /* its own cells, in the mesh */
    int32_t own_end, near_end, far_end; /* places */
    bool on_border;                     /* whether it reads cells of other parts */
    int32_t ghost_count, meter_count;
    int32_t edge_count; /* those of its own cells; the tables are padded with edge 0 */

    int32_t *halo;              /* the mesh's cell at each place from own_end on */
    fvc_shape_block *shapes;    /* to near_end */
    fvc_link_block *neighbours; /* to near_end: the records of places */
    fvc_link_block *edges;      /* to near_end: the records of edges, or FVC_NO_EDGE */
    fvc_sense_block *senses;    /* to near_end */
    uint16_t *left, *right;     /* by edge: the records of sides. The lower-numbered cell is left */
    fvc_ghost *ghosts;          /* those of its own cells first */
    fvc_tile_meter *meters;
} fvc_tile;

/* The cells around each node, by rising cell number, as the sides that start there. */
typedef struct {
    int32_t *starts; /* by node, and one more */
    int32_t *sides;
} fvc_fans;

typedef struct {
    int32_t count;
    fvc_tile *tiles;
    int32_t most_places, most_sides, most_edges; /* of any one tile, to size work space */
    fvc_arena arena;
} fvc_tiling;

fvcsw_status fvc_fans_create(const fvcsw_mesh *mesh, fvc_fans *fans);
void fvc_fans_free(fvc_fans *fans);

/* The tiling is wide if `fans` is given. Free it after a failure too. */
fvcsw_status fvc_tiling_create(const fvcsw_mesh *mesh, const fvc_fans *fans, fvc_tiling *tiling);
void fvc_tiling_free(fvc_tiling *tiling);

/* Refuses a tile with more records than offsets can reach. */
fvcsw_status fvc_check_tile_size(const fvcsw_mesh *mesh, const fvc_tile *tile, int64_t records);

/* The mesh's cell at a place before the ghosts. Padding stands for the tile's first cell. */
static inline int32_t fvc_tile_cell(const fvc_tile *tile, int32_t place) {
    if (place >= tile->own_end)
        return tile->halo[place - tile->own_end];
    return tile->first + (place < tile->count ? place : 0);
}

/* The index of a side's record. The sides of a block lie together, and the ghosts' come last. */
static inline int32_t fvc_side_slot(int32_t place, int side) {
    return 3 * (place - place % FVC_BLOCK) + FVC_BLOCK * side + place % FVC_BLOCK;
}

static inline int32_t fvc_slot_place(int32_t slot) {
    return slot / (3 * FVC_BLOCK) * FVC_BLOCK + slot % FVC_BLOCK;
}

static inline int fvc_slot_side(int32_t slot) {
    return slot / FVC_BLOCK % 3;
}

/* The mesh's side on the left of a tile's edge. */
static inline int32_t fvc_left_side(const fvc_tile *tile, int32_t edge) {
    const int32_t slot = tile->left[edge] / FVC_RECORD;
    return 3 * fvc_tile_cell(tile, fvc_slot_place(slot)) + fvc_slot_side(slot);
}

static inline int32_t fvc_ghost_slot(const fvc_tile *tile, int32_t ghost) {
    return 3 * tile->near_end + ghost;
}

/* The place across a side of an own or near cell. */
static inline int32_t fvc_neighbour_place(const fvc_tile *tile, int32_t place, int side) {
    return tile->neighbours[place / FVC_BLOCK].of_side[side][place % FVC_BLOCK] / FVC_RECORD;
}

/* The edge on a side of an own or near cell, or -1 if the tile does not have it. */
static inline int32_t fvc_edge_of(const fvc_tile *tile, int32_t place, int side) {
    const uint16_t offset = tile->edges[place / FVC_BLOCK].of_side[side][place % FVC_BLOCK];
    return offset == FVC_NO_EDGE ? -1 : offset / FVC_RECORD;
}

static inline bool fvc_is_on_right(const fvc_tile *tile, int32_t place, int side) {
    return tile->senses[place / FVC_BLOCK].of_side[side] >> place % FVC_BLOCK & 1;
}

static inline double fvc_length_of(const fvc_tile *tile, int32_t place, int side) {
    return tile->shapes[place / FVC_BLOCK].length[side][place % FVC_BLOCK];
}

#endif
