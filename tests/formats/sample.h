/* The small flood that the files of each format version were made from. */
#ifndef TEST_SAMPLE_H
#define TEST_SAMPLE_H

#include "support/check.h"

#include <stdio.h>

enum { SAMPLE_CELLS = 16, SAMPLE_RECORDS = 3 };

/* Reads channel.2dm in the working folder, and makes a dry state on it. */
fvcsw_mesh *sample_mesh(void);
fvcsw_state *sample_state(const fvcsw_mesh *mesh);

/* results.nc and table.csv in the working folder. */
fvcsw_output *sample_results(const fvcsw_state *state, fvcsw_file_mode mode);
fvcsw_output *sample_table(const fvcsw_state *state, fvcsw_file_mode mode);

/* Passes on all that a state holds, each under the name that it has in a results file, if any. */
typedef void sample_visitor(FILE *file, const char *name, int count, const double *values);
void sample_visit(const fvcsw_state *state, sample_visitor *visit, FILE *file);

#endif
