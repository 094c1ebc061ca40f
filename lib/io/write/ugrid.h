/* The layout of a results file: netCDF-4 with the UGRID and CF conventions, in plain HDF5. */
#ifndef FVC_UGRID_H
#define FVC_UGRID_H

#include "io/write/date.h"
#include "io/write/store.h"
#include "io/write/variables.h"

enum { FVC_TIME_UNITS_SIZE = FVC_DATE_SIZE + 16 };

void fvc_time_units(int64_t date, char units[FVC_TIME_UNITS_SIZE]);

/* Fills a new file with the mesh and the bed, and defines the variables with no record yet. */
void fvc_ugrid_define(fvc_store *store, const fvcsw_state *state, const fvc_variables *variables,
                      int64_t date);

#endif
