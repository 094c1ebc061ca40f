/* A netCDF file that is read with checks on its sizes. */
#ifndef FVC_NCFILE_H
#define FVC_NCFILE_H

#include "case/input/pool.h"

#include <stdbool.h>

typedef struct {
    fvc_pool *pool;
    int id, variable_count;
    double most_values; /* that one variable of so large a file can hold */
} fvc_netcdf;

/* A variable with one or two dimensions. */
typedef struct {
    int rank, dimensions[2];
    int64_t lengths[2];
    double *values; /* unpacked, with NaN for the fill value */
} fvc_netcdf_array;

/* Whether the first eight bytes of a file are those of netCDF or HDF5. */
bool fvc_netcdf_recognise(const char start[8]);

/* Refuses a file that is cut short. After a failure there is nothing to close. */
fvcsw_status fvc_netcdf_open(fvc_pool *pool, const char *path, fvc_netcdf *file);
void fvc_netcdf_close(const fvc_netcdf *file);

/* A text attribute; "" if there is none, or no memory for it. */
const char *fvc_netcdf_text(const fvc_netcdf *file, int variable, const char *name);

/* An attribute that is one number, or the fallback. */
double fvc_netcdf_number(const fvc_netcdf *file, int variable, const char *name, double fallback);

/* The variable that a word of a list names, counting from 0; -1 if there is none. */
int fvc_netcdf_find(const fvc_netcdf *file, const char *list, int word);

fvcsw_status fvc_netcdf_read(const fvc_netcdf *file, int variable, int rank,
                             fvc_netcdf_array *array);

#endif
