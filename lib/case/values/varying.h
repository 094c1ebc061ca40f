/* A property of the cells that may vary in space, in time or in both: a field, a series, or a
 * sequence of rasters. */
#ifndef FVC_VARYING_H
#define FVC_VARYING_H

#include "case/values/field.h"
#include "case/values/series.h"

/* The entry of a key whose value may vary. */
const fvc_key *fvc_varying_form(const fvc_node *node);
#define FVC_VARYING_KEY(name)                                                                      \
    { name, .choose = fvc_varying_form }

/* Factors to m/s. */
#define FVC_MM_AN_HOUR (1e-3 / 3600)
#define FVC_MM_A_DAY (1e-3 / 86400)

typedef struct {
    fvcsw_property property;
    fvc_series_kind series;
    double start; /* as in fvc_field_kind */
} fvc_property_kind;

/* Sets a property on a region, or with NULL on the whole mesh. No `node` leaves it off. */
fvcsw_status fvc_case_set_property(fvcsw_case *c, const fvc_node *node, const char *region,
                                   const fvc_property_kind *kind);

/* Sets it to a series with `width` values at each time. */
fvcsw_status fvc_property_follow(fvcsw_case *c, const char *region, fvcsw_property property,
                                 fvcsw_series interpolation, const fvc_timeseries *series,
                                 int64_t width);

/* Whether a value is the same in every cell, by its form. */
bool fvc_is_uniform(const fvc_node *node);

/* The rasters that the run needs, each as a row of values for all cells, in the scratch pool and
 * the unit of the case file. */
extern const fvc_key fvc_rasters_keys[];
fvcsw_status fvc_rasters_load(fvcsw_case *c, const fvc_node *node, const fvc_property_kind *kind,
                              fvc_timeseries *series);

#endif
