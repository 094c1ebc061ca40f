/* Running under mpirun. Without it, or in a build without MPI, there is one rank. */
#ifndef RUNNER_RANKS_H
#define RUNNER_RANKS_H

#include <fvcsw/case.h>

/* Starts MPI if a launcher started the program. Only rank 0 reports from then on. */
void ranks_begin(void);
void ranks_end(void);

int ranks_count(void);

/* Builds a case on all ranks, unless `status` is a failure on any. */
fvcsw_status ranks_build(fvcsw_case *flood, fvcsw_status status);

/* The whole mesh of that case; NULL on the ranks that do not report. */
const fvcsw_mesh *ranks_whole_mesh(const fvcsw_case *flood);

#endif
