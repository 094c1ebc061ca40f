/* Small meshes from (0, 0) to (length, width), with the boundaries of a rectangle. */
#ifndef PHYSICS_MESHES_H
#define PHYSICS_MESHES_H

#include "proof.h"

/* Near-equilateral triangles. A row of edges runs along y = width / 2. */
fvcsw_mesh *even_mesh(double length, double width, double size);

/* The same with the inner nodes moved at random, by up to 0.15 of the size each way. */
fvcsw_mesh *uneven_mesh(double length, double width, double size);

/* A copy of a mesh and its boundaries, with the cells in reverse order and their corners turned. */
fvcsw_mesh *reordered_mesh(const fvcsw_mesh *mesh);

/* Names the cells whose centroids are between two values of x. */
void add_band(fvcsw_mesh *mesh, const char *name, double from, double to);

void add_line(fvcsw_mesh *mesh, const char *name, double x0, double y0, double x1, double y1);

/* Zeroed memory, or the test fails. */
void *allocate(int64_t count, size_t size);

#endif
