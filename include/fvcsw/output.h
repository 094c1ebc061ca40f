/** @file
 * Results files, gauges and checkpoints. */
#ifndef FVCSW_OUTPUT_H
#define FVCSW_OUTPUT_H

#include <fvcsw/state.h>

#endif
