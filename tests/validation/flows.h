/* Exact solutions beyond those of the paper. */
#ifndef VALIDATION_FLOWS_H
#define VALIDATION_FLOWS_H

#include "flow.h"

/* bump.c */
flow bump_subcritical(void);
flow bump_transcritical(void);
flow bump_jump(void);
flow bump_supercritical(void);

/* macdonald.c */
flow macdonald_subcritical(void);
flow macdonald_supercritical(void);
flow macdonald_transcritical(void);
flow macdonald_jump(void);
flow macdonald_rain(void);

/* rotation.c */
flow inertial_oscillation(void);
flow geostrophic_jet(void);

/* Each in the file of its name. */
flow manufactured(void);
flow oblique_jump(void);
flow steep_slope(void);
flow thacker(void);

#endif
