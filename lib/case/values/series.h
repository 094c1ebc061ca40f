/* A value over time: a number, a list of [time, value], a CSV file, or harmonics. */
#ifndef FVC_SERIES_H
#define FVC_SERIES_H

#include "case/case.h"
#include "case/input/timeseries.h"

/* The entry of a key whose value is a series. */
extern const fvc_key fvc_series_keys[];
extern const char *const fvc_interpolation_names[];
#define FVC_SERIES_FORMS (FVC_NUMBER | FVC_TEXT | FVC_TIME_PAIRS)
#define FVC_SERIES_KEY(name)                                                                       \
    { name, FVC_SERIES_FORMS, .keys = fvc_series_keys }

typedef struct {
    fvc_range range;            /* in the unit of the case file */
    double to_si;               /* the factor from that unit */
    fvcsw_series interpolation; /* unless the user chooses */
} fvc_series_kind;

/* Makes a forcing that covers the run; the caller destroys it. */
fvcsw_status fvc_series_read(fvcsw_case *c, const fvc_node *node, const fvc_series_kind *kind,
                             fvcsw_forcing **forcing);

/* The times and values of a series that is not made of harmonics, in the scratch pool and in SI
 * units. It covers the run; a number gives a single time. */
fvcsw_status fvc_series_load(fvcsw_case *c, const fvc_node *node, const fvc_series_kind *kind,
                             fvc_timeseries *series);

/* The `interpolation` of a series. */
fvcsw_series fvc_series_interpolation(const fvc_node *node, const fvc_series_kind *kind);

/* Refuses times from `first` to `last` that do not span the run. */
fvcsw_status fvc_check_span(const fvcsw_case *c, const fvc_node *node, double first, double last);

/* A key whose series is a quantity of a boundary or a structure. */
typedef struct {
    const char *key;
    fvcsw_quantity quantity;
    fvc_range range;
} fvc_quantity_key;

typedef fvcsw_status fvc_quantity_setter(fvcsw_solver *solver, const char *name,
                                         fvcsw_quantity quantity, const fvcsw_forcing *forcing);

/* Sets the quantity if the item has its key. With no `name` the series is only checked. */
fvcsw_status fvc_case_set_quantity(fvcsw_case *c, const fvc_node *item, const char *name,
                                   const fvc_quantity_key *key, fvc_quantity_setter *set);

#endif
