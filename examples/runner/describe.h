/* Descriptions of a mesh and of a state, which the commands share. */
#ifndef RUNNER_DESCRIBE_H
#define RUNNER_DESCRIBE_H

#include <fvcsw/case.h>

/* Counts, extent, CRS, bed and groups. */
fvcsw_status describe_mesh(const fvcsw_mesh *mesh);

/* The range of cell sizes, and the cells that would most shorten the time step. */
fvcsw_status describe_worst_cells(const fvcsw_mesh *mesh);

/* The stable step and the cell that limits it. */
fvcsw_status describe_step(fvcsw_case *flood);

/* The terms of the water budget that are not zero, and its error. */
fvcsw_status describe_budget(const fvcsw_state *state);

#endif
