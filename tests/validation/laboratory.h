/* Laboratory experiments, read from the data folder. */
#ifndef VALIDATION_LABORATORY_H
#define VALIDATION_LABORATORY_H

#include "table.h"

#include <stdbool.h>

enum { MAX_GAUGES = 7 };

typedef struct {
    const char *name;
    int64_t cell;
    const table *readings; /* In order of their column t_s. */
    const char *column;
    int64_t used;   /* How many readings were compared. */
    double squares; /* The sum of their squared errors (m2). */
} gauge;

typedef struct {
    int count;
    gauge gauges[MAX_GAUGES];
    double volume_error;
    double runup; /* Monai: the highest level in the gully (m). */
} comparison;

/* Steps to `end_time`, stopping at each reading. Writes gauge, time, measured and computed values
 * to `series`, unless that is NULL. */
void compare_gauges(comparison *result, fvcsw_solver *solver, fvcsw_state *state, fvcsw_field field,
                    double end_time, FILE *series);

double gauge_rms(const gauge *at);

/* `size` is the edge length (m). A `mesh_file`, if not NULL, is used instead. */
comparison run_monai(const char *data_folder, double size, const char *mesh_file, FILE *series);
comparison run_hump(const char *data_folder, double size, bool wet, FILE *series);

#endif
