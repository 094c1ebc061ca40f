/* Reading results files through the netCDF library, as their users do. */
#ifndef TEST_READBACK_H
#define TEST_READBACK_H

#include "scene.h"

#include <netcdf.h>

#define assert_netcdf(call)                                                                        \
    do {                                                                                           \
        const int code_ = (call);                                                                  \
        check_that(code_ == NC_NOERR, "%s: %s", #call, nc_strerror(code_));                        \
    } while (0)

int open_netcdf(const char *path);
size_t length_of(int file, const char *dimension);
bool has_variable(int file, const char *name);

/* All of a variable. The caller frees the values; `count` may be NULL. */
double *values_of(int file, const char *name, size_t *count);

/* The variable is NULL for an attribute of the file. */
void assert_text(int file, const char *variable, const char *name, const char *expected);
double number_of(int file, const char *variable, const char *name);

/* Checks that each finished record holds the pattern of its whole second, from 0, and gives their
 * number. Only with `may_be_cut` can an unfinished one follow. */
int count_patterns(const char *path, bool may_be_cut);

#endif
