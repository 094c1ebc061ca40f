/* The inside of a mesh.
 *
 * Cells are in Hilbert order; nodes keep the caller's numbers. Side 3 c + k of cell c runs from
 * its corner k to its corner k + 1, counter-clockwise. An inner edge is two sides, and an edge on
 * the rim is one.
 *
 * A mesh may be one part of a larger one. Its own cells then come first, and after them a halo:
 * the cells of other parts that share a node with them. The caller sees neither the halo nor the
 * nodes that only it has, and groups list only what the own cells have. */
#ifndef FVC_MESH_H
#define FVC_MESH_H

#include "base/error.h"
#include "mesh/part.h"

#include <fvcsw/mesh.h>
#include <stdatomic.h>
#include <stdbool.h>

enum {
    FVC_MAX_CELLS = 500000000,
    FVC_GROUP_KINDS = 3,
    FVC_BLOCK = 8 /* arrays on cells are padded to a multiple of the widest vector */
};

typedef struct {
    double x, y;
} fvc_point;

typedef struct {
    double x_min, y_min, x_max, y_max;
} fvc_box;

/* A region lists cells. A boundary lists sides. A line lists the side on the left of each edge,
 * or the complement (~) of the side on its right where the left is outside the mesh. */
typedef struct {
    char *name;
    int32_t count;
    int32_t *members;
    int32_t first_meter; /* a line's edges are the meters from this one on */
} fvc_group;

struct fvcsw_mesh {
    atomic_int holders;
    atomic_llong stamps; /* the source of the stamps that tell states' contents apart */

    fvc_part *part; /* NULL for a whole mesh */

    int32_t node_count;
    int32_t own_node_count; /* those that the caller gave, which come first */
    int32_t cell_count;     /* own cells */
    int32_t total_count;    /* with the halo */
    int32_t rim_count;
    int32_t edge_count;
    /* A meter is an edge whose flow a state records: the rim edges, then each line's edges. */
    int32_t meter_count;

    fvc_point *nodes;
    int32_t *corners; /* by side: the node where it starts */
    int32_t *across;  /* by side: the other side of its edge, or ~(its index on the rim) */
    int32_t *rim;     /* the sides on the rim, in the order of the caller's cells */
    double *areas;    /* padded */
    int32_t *to_caller, *from_caller; /* between our order of cells and the caller's */
    int64_t *elements;                /* in the caller's order; NULL if cell i is element i */
    int64_t *global_cells;            /* of a part: each cell's number in the whole; else NULL */

    double *node_bed, *cell_bed; /* at most one of them */
    int32_t leaf_count;
    fvc_box *boxes; /* the tree of locate.c */

    fvc_group *groups[FVC_GROUP_KINDS];
    int64_t group_counts[FVC_GROUP_KINDS], group_capacities[FVC_GROUP_KINDS];

    int epsg;
    char *wkt;
};

/* What a mesh is made from. The labels are the numbers that messages use, as in a file. */
typedef struct fvc_mesh_source {
    int64_t node_count;
    const double *xy;
    const int64_t *node_labels; /* or NULL for the index */
    int64_t cell_count;
    const int64_t *cell_nodes;
    const int64_t *elements; /* the label of each cell's element, or NULL for the index */
    int64_t halo_count;      /* how many of the last cells belong to other parts */
    int64_t halo_node_count; /* and how many of the last nodes */
} fvc_mesh_source;

fvcsw_status fvc_mesh_build(const fvc_mesh_source *source, fvcsw_mesh **mesh);

/* Takes one more hold, which fvcsw_mesh_destroy gives back. */
fvcsw_mesh *fvc_mesh_hold(const fvcsw_mesh *mesh);

/* Refuses to change a mesh that is in use. */
fvcsw_status fvc_mesh_check_unused(const fvcsw_mesh *mesh);

fvcsw_status fvc_mesh_check_location(fvcsw_location location);

/* Refuses a cell, in the caller's numbering, that the mesh does not have. */
fvcsw_status fvc_mesh_check_cells(const fvcsw_mesh *mesh, int64_t count, const int64_t *cells);

/* Finds a group, or fails with a message that lists the names there are. */
fvcsw_status fvc_mesh_find_group(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                 const fvc_group **group);

/* For each of `count` pairs of nodes, the side that runs from the first to the second, else the
 * complement (~) of the side that runs back, else FVC_NO_SIDE. */
enum { FVC_NO_SIDE = INT32_MIN };
fvcsw_status fvc_mesh_find_sides(const fvcsw_mesh *mesh, int64_t count, const int64_t *node_pairs,
                                 int32_t *sides);

/* Adds a group whose members are already sides or cells, once all ranks agree. It takes `members`,
 * even if it fails. */
fvcsw_status fvc_mesh_adopt_group(fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                  int32_t count, int32_t *members);

/* The side that a member of a boundary or a line stands for. */
static inline int32_t fvc_member_side(int32_t member) {
    return member < 0 ? ~member : member;
}

extern const fvc_range fvc_bed_range;

/* The bed of a cell, in our order. A bed on nodes does not reach the halo. */
double fvc_cell_bed(const fvcsw_mesh *mesh, int32_t cell);

/* The mean by area, at each own node, of values on the cells and the halo; 0 at an unused node. */
fvcsw_status fvc_average_to_nodes(const fvcsw_mesh *mesh, const double *cells, double *nodes);

static inline int32_t fvc_pad(int32_t count) {
    return (count + FVC_BLOCK - 1) / FVC_BLOCK * FVC_BLOCK;
}

/* The length of an array on cells: a block can be read from any cell on. */
static inline int32_t fvc_padded_cells(const fvcsw_mesh *mesh) {
    return fvc_pad(mesh->total_count) + FVC_BLOCK;
}

/* Whether a side belongs to one of the own cells. */
static inline bool fvc_owns_side(const fvcsw_mesh *mesh, int32_t side) {
    return side >= 0 && side < 3 * mesh->cell_count;
}

static inline int64_t fvc_node_number(const fvcsw_mesh *mesh, int32_t node) {
    return mesh->part ? mesh->part->node_numbers[node] : node;
}

static inline int32_t fvc_next_side(int32_t side) {
    return side + 1 - 3 * ((uint32_t)side % 3 == 2); /* a branch here cannot be predicted */
}

static inline int32_t fvc_previous_side(int32_t side) {
    return side - 1 + 3 * ((uint32_t)side % 3 == 0);
}

/* The number by which the caller knows a cell. Whatever needs an order or a direction takes it
 * from this, so that results do not depend on tiles, threads or parts. */
static inline int64_t fvc_cell_number(const fvcsw_mesh *mesh, int32_t cell) {
    return mesh->global_cells ? mesh->global_cells[cell] : mesh->to_caller[cell];
}

static inline int64_t fvc_side_number(const fvcsw_mesh *mesh, int32_t side) {
    return 3 * fvc_cell_number(mesh, side / 3) + side % 3;
}

#endif
