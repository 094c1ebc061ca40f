/* The seam between the arrays of a mesh or a state and a file. Whatever has a value for each cell
 * or node passes through here, in blocks of bounded size and in the numbering of the whole mesh. On
 * a part, the gathers and scatters are for a job of fvc_as_writer(). */
#ifndef FVC_BLOCKS_H
#define FVC_BLOCKS_H

#include "state/state.h"

enum { FVC_LARGEST_BLOCK = 65536 };

/* Cells or nodes with consecutive numbers. */
typedef struct {
    int64_t first, count;
} fvc_block;

/* Blocks are equal but for the last, and serve as the chunks of a file. */
static inline int64_t fvc_block_size(int64_t total) {
    const int64_t blocks = (total + FVC_LARGEST_BLOCK - 1) / FVC_LARGEST_BLOCK;
    return blocks > 0 ? (total + blocks - 1) / blocks : 0;
}

/* for (fvc_block block = {0}; fvc_next_block(&block, total);) */
static inline bool fvc_next_block(fvc_block *block, int64_t total) {
    block->first += block->count;
    const int64_t size = fvc_block_size(total), left = total - block->first;
    block->count = left < size ? left : size;
    return block->count > 0;
}

int64_t fvc_whole_cell_count(const fvcsw_mesh *mesh);
int64_t fvc_whole_node_count(const fvcsw_mesh *mesh);

/* The bytes that this rank of a mesh in parts needs to take part in any block. */
size_t fvc_staging_size(const fvcsw_mesh *mesh);

/* A sum, modulo 2^64, of a hash of each cell's number with each of its corners' coordinates. It
 * does not depend on any inner order, and the sums of the parts add up to that of the whole. */
uint64_t fvc_mesh_fingerprint(const fvcsw_mesh *mesh);

/* The state must have the field. */
void fvc_gather_field(const fvcsw_state *state, fvcsw_field field, fvc_block cells, double *values);

/* `layer` is an index among the state's. */
void fvc_gather_layer(const fvcsw_state *state, int64_t layer, fvc_block cells, double *values);
void fvc_scatter_layer(fvcsw_state *state, int64_t layer, fvc_block cells, double *values);

/* Adds a layer, unless the state has one of this name. `size` counts the closing NUL. */
fvcsw_status fvc_scatter_new_layer(fvcsw_state *state, const char *name, int64_t size);

void fvc_gather_budget(const fvcsw_state *state, double terms[FVC_BUDGET_TERMS]);

/* `group` is an index among its kind. */
void fvc_gather_flow(const fvcsw_state *state, fvcsw_group kind, int64_t group, double *discharge,
                     double *volume);

/* Three nodes a cell, counter-clockwise. */
void fvc_gather_corners(const fvcsw_mesh *mesh, fvc_block cells, int64_t *nodes);

/* `node_bed` is from fvc_bed_on_nodes(). */
void fvc_gather_nodes(const fvcsw_mesh *mesh, const double *node_bed, fvc_block nodes, double *x,
                      double *y, double *bed);

/* The mesh's own bed, or if the state has another, that one averaged by area. The caller frees
 * it; NULL if memory ran out. */
double *fvc_bed_on_nodes(const fvcsw_state *state);

#endif
