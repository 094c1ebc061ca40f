/* Least-squares (LSM) weights. Numbers in brackets are the equations of Ziggaf et al. */
#ifndef FVC_LSM_H
#define FVC_LSM_H

#include "mesh/mesh.h"

/* (20): weights for the value, at the origin, of the least-squares plane through points at these
 * offsets. Where the points do not fix a plane, the weights go by inverse distance. */
void fvc_lsm_value(int32_t count, const fvc_point *offsets, double *weights);

/* Weights for the gradient of that plane; zero where there is none. */
void fvc_lsm_slope(int32_t count, const fvc_point *offsets, fvc_point *weights);

/* Weights for the gradient in a cell, from the differences to its three neighbours, with rows
 * weighted by inverse distance. */
void fvc_lsm_gradient(const fvc_point offsets[3], fvc_point weights[3]);

#endif
