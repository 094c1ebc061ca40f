/* A column of a table against its times. */
#ifndef FVC_TIMESERIES_H
#define FVC_TIMESERIES_H

#include "case/input/calendar.h"
#include "case/input/table.h"

/* What the user said of the table; NULL or 0 where nothing was said. */
typedef struct {
    const char *column, *time_column;
    double time_unit; /* s */
    fvc_date_order date_order;
    const char *unit; /* that the values must be in; NULL if the user has dealt with it */
} fvc_series_layout;

typedef struct {
    int64_t count;
    double *times, *values; /* the times rise strictly */
    bool dated;             /* the times are dates, not seconds on the clock of the run */
} fvc_timeseries;

/* Whether the heading of a column names a unit other than this one, such as "m3/s" or "mm/h". */
bool fvc_has_other_unit(const fvc_table *table, int64_t column, const char *unit);

fvcsw_status fvc_timeseries_read(fvc_pool *pool, const fvc_table *table, fvc_series_layout layout,
                                 fvc_timeseries *series);

#endif
