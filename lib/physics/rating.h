/* A rating curve: the outflow at a level. */
#ifndef FVC_RATING_H
#define FVC_RATING_H

#include "base/error.h"
#include "physics/conveyance.h"

typedef struct {
    int64_t count;
    double *levels, *discharges;
} fvc_rating;

fvcsw_status fvc_rating_set(fvc_rating *rating, int64_t count, const double *levels,
                            const double *discharges);
void fvc_rating_clear(fvc_rating *rating);

/* Where the curve meets the section's own response. Read at the cells' level alone, a flat curve
 * would ring. Fails above the curve's last level. */
fvcsw_status fvc_rating_outflow(const fvc_rating *rating, fvc_section_stage stage,
                                double *discharge);

#endif
