/* An estuary of three tiles with all the physics at once. With FVC2 its banks wet and dry, and its
 * landward tile starts dry. */
#ifndef PHYSICS_ESTUARY_H
#define PHYSICS_ESTUARY_H

#include "scene.h"

enum { ESTUARY_FEATURES = 9 };

/* The water at rest, with no feature. */
scene open_bare_estuary(int reordered);

void add_feature(const scene *s, int feature);

/* With every feature. */
scene open_estuary(int reordered);

#endif
