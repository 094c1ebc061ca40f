/* Seeded random meshes, as arrays that a test may move or renumber before it builds them. */
#ifndef TEST_GRID_H
#define TEST_GRID_H

#include "model.h"

typedef struct {
    int columns, rows;
    int64_t node_count, cell_count;
    double *xy;
    int64_t *nodes;
} grid;

/* Unit squares from the origin, each cut along a random diagonal into triangles of random sense.
 * Inner nodes are moved by up to a fifth of a square. */
grid random_grid(uint64_t *seed, int columns, int rows);

/* Splits a cell into three at a point that is `thinness` of its height from one side. There is
 * room for MOST_SLIVERS of these. The thin one keeps the number. */
enum { MOST_SLIVERS = 8 };
void add_sliver(grid *g, int64_t cell, double thinness);

/* Scales and turns the nodes about the origin, then shifts them. */
void move_grid(grid *g, double scale, double angle, double x, double y);

/* The mesh, whose boundaries are the grid's sides in this order. */
extern const char *const side_names[4];
fvcsw_mesh *mesh_of(const grid *g);

/* A whole number from 0 to `count` - 1. */
static inline int random_below(uint64_t *seed, int64_t count) {
    return (int)random_between(seed, 0, (double)count);
}

void set_random(const model *m, fvcsw_field which, uint64_t *seed, double low, double high);

#endif
