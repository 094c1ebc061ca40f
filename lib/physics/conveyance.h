/* Sharing a total discharge among the edges of a boundary. */
#ifndef FVC_CONVEYANCE_H
#define FVC_CONVEYANCE_H

#include "physics/physics.h"

/* One edge of the cross-section. An edge of length 0 takes no part; not all may be so. */
typedef struct {
    double length, bed, depth; /* m */
    double friction;           /* the coefficient of the law; 0 if there is none */
    double leaving;            /* the discharge of its cell, outwards (m2/s) */
    double inflow;             /* the result (m2/s) */
} fvc_section_edge;

/* How the level at a section answers an outflow Q, along the characteristic from inside: it is
 * `level` - `drawdown` Q. At the water's own outflow, that is its mean level weighted by wetted
 * area, or the lowest bed if all is dry. */
typedef struct {
    double level;    /* m */
    double drawdown; /* s/m2 */
} fvc_section_stage;
fvc_section_stage fvc_stage_of_section(double gravity, int32_t count,
                                       const fvc_section_edge *edges);

/* Shares out a discharge (m3/s, positive inwards). An outflow from a dry section is zero. */
void fvc_share_discharge(const fvc_physics *physics, double discharge, int32_t count,
                         fvc_section_edge *edges);

#endif
