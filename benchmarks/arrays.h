/* The files through which the programs of a benchmark share a mesh and its water, in the machine's
 * own int64 and double. harness/arrays.py is the other side.
 *     mesh:  node count, cell count, x and y of the nodes, nodes of the cells
 *     water: bed, depth, discharge in x and discharge in y of the cells */
#ifndef BENCHMARK_ARRAYS_H
#define BENCHMARK_ARRAYS_H

#include "simulation.h"

/* `seconds` is the time that fvcsw_mesh_create() took. */
fvcsw_mesh *load_mesh(const char *path, double *seconds);
void save_mesh(const fvcsw_mesh *mesh, const char *path);

/* Also sets the clock to 0. */
void load_water(simulation *run, const char *path);
void save_water(simulation *run, const char *path);

#endif
