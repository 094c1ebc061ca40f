/* Sharing a total discharge among the edges of a boundary. */
#ifndef FVC_CONVEYANCE_H
#define FVC_CONVEYANCE_H

#include <stdint.h>

/* One edge of the cross-section. An edge of length 0 takes no part. */
typedef struct {
    double length, bed, depth; /* m */
    double roughness;          /* Manning's n, or anything in proportion; 0 if there is none */
    double inflow;             /* the result (m2/s) */
} fvc_section_edge;

/* Shares out a discharge (m3/s, positive inwards). An outflow from a dry section is zero. */
void fvc_share_discharge(double discharge, double gravity, int32_t count, fvc_section_edge *edges);

#endif
