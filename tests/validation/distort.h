/* Irregular meshes of a flow's rectangle, made by moving the nodes of the built-in one. */
#ifndef VALIDATION_DISTORT_H
#define VALIDATION_DISTORT_H

#include "flow.h"

/* Each inner node moves at random, by up to a fifth of `size` along each axis. Seeded. */
fvcsw_mesh *jittered_mesh(const flow *setup, double size);

/* The spacing grows fourfold along each axis, so cells differ 16 times in area. */
fvcsw_mesh *graded_mesh(const flow *setup, double size);

#endif
