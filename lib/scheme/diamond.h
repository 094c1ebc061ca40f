/* Gradients on the diamond of an edge: its cells' centres L and R, and its ends S and N. */
#ifndef FVC_DIAMOND_H
#define FVC_DIAMOND_H

#include "mesh/mesh.h"

/* The gradient of f is across (f_R - f_L) + along (f_N - f_S). */
typedef struct {
    fvc_point across, along;
} fvc_diamond;

fvc_diamond fvc_diamond_weights(fvc_point left_to_right, fvc_point south_to_north);

#endif
