/* A rating curve: the outflow at a level. */
#ifndef FVC_RATING_H
#define FVC_RATING_H

#include "base/error.h"

typedef struct {
    int64_t count;
    double *levels, *discharges;
} fvc_rating;

fvcsw_status fvc_rating_set(fvc_rating *rating, int64_t count, const double *levels,
                            const double *discharges);
void fvc_rating_clear(fvc_rating *rating);

/* Fails above the curve's last level. */
fvcsw_status fvc_rating_outflow(const fvc_rating *rating, double level, double *discharge);

#endif
