/* A value over time: a number, a list of [time, value], a CSV file, or harmonics. */
#ifndef FVC_SERIES_H
#define FVC_SERIES_H

#include "case/case.h"

/* The entry of a key whose value is a series. */
extern const fvc_key fvc_series_keys[];
#define FVC_SERIES_KEY(name)                                                                       \
    { name, FVC_NUMBER | FVC_TEXT | FVC_TIME_PAIRS, .keys = fvc_series_keys }

typedef struct {
    fvc_range range;            /* in the unit of the case file */
    double to_si;               /* the factor from that unit */
    fvcsw_series interpolation; /* unless the user chooses */
} fvc_series_kind;

/* Makes a forcing that covers the run; the caller destroys it. */
fvcsw_status fvc_series_read(fvcsw_case *c, const fvc_node *node, const fvc_series_kind *kind,
                             fvcsw_forcing **forcing);

#endif
