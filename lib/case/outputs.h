/* The outputs of a case: what its `output` section plans, and the files while they are open. */
#ifndef FVC_OUTPUTS_H
#define FVC_OUTPUTS_H

#include "case/case.h"
#include "case/geo/geotiff.h"

/* The files that take records. */
typedef enum { FVC_RESULTS, FVC_GAUGES, FVC_FLOWS, FVC_BUDGET, FVC_STREAMS } fvc_stream;

/* The names of the fields in a case, in the order of fvcsw_field; the list ends with NULL. */
extern const char *const fvc_field_names[];
enum { FVC_FIELD_COUNT = FVCSW_FIELD_INFILTRATED + 1 };

static inline bool fvc_is_maximum(fvcsw_field field) {
    return field >= FVCSW_FIELD_MAX_DEPTH && field <= FVCSW_FIELD_ARRIVAL_TIME;
}

typedef struct {
    int64_t count;
    fvcsw_field fields[FVC_FIELD_COUNT];
} fvc_field_list;

typedef struct {
    const char *name;
    fvc_xy place;
} fvc_gauge;

typedef struct {
    fvcsw_group kind;
    const char *name;
} fvc_flow;

typedef struct {
    fvc_field_list list;
    const char *paths[FVC_FIELD_COUNT];
    fvc_grid grid;
    double min_depth; /* shallower cells are left blank (m) */
} fvc_maps;

struct fvc_outputs {
    double interval, table_interval, checkpoint_interval; /* s; 0 for only the start and the end */
    fvc_field_list record_fields, gauge_fields;
    bool maxima;
    double arrival_depth;
    int64_t gauge_count, flow_count, file_count;
    fvc_gauge *gauges;
    fvc_flow *flows;
    fvc_maps maps;
    const char *paths[FVC_STREAMS]; /* NULL for a table that would be empty */
    const char *checkpoint;
    const char **files; /* all of them */

    bool open;
    fvcsw_output *streams[FVC_STREAMS];
    bool backup_noted[FVC_STREAMS];
};

fvcsw_status fvc_outputs_open(fvcsw_case *c, fvcsw_file_mode mode);
fvcsw_status fvc_outputs_advance(fvcsw_case *c, double time);

/* Writes what ends a run. */
fvcsw_status fvc_outputs_finish(fvcsw_case *c);

/* Closes the files that are open. It accepts NULL. */
fvcsw_status fvc_outputs_close(fvc_outputs *outputs);

/* On a part, rank 0 draws them from the checkpoint, which must be that of the present state. */
fvcsw_status fvc_maps_write(fvcsw_case *c, const fvc_maps *maps);

#endif
