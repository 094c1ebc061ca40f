/* The meters of a state as rows for a checkpoint. Each is known by the two nodes of its edge, so no
 * inner order or partition is stored. On a part, these are for a job of fvc_as_writer(). */
#ifndef FVC_METER_ROWS_H
#define FVC_METER_ROWS_H

#include "state/state.h"

/* Node numbers are exact as doubles. */
typedef struct {
    double from, to, discharge;
    fvc_sum volume;
} fvc_meter_row;

enum { FVC_METER_COLUMNS = sizeof(fvc_meter_row) / sizeof(double) };

/* By rising nodes. */
typedef struct {
    int64_t count;
    fvc_meter_row *each;
} fvc_meter_rows;

/* A run of meters is the index of a line, or this. */
enum { FVC_RIM_RUN = -1 };

/* The writer frees the rows, after a failure too. */
fvcsw_status fvc_gather_meters(const fvcsw_state *state, int64_t run, fvc_meter_rows *rows);

/* `matches` tells whether the rows are those of the run's edges, no more and no fewer. */
fvcsw_status fvc_scatter_meters(fvcsw_state *state, int64_t run, fvc_meter_rows rows,
                                bool *matches);

#endif
