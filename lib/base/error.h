/* Recording a failure, and the checks of arguments that many calls share. */
#ifndef FVC_ERROR_H
#define FVC_ERROR_H

#include <fvcsw/status.h>
#include <stdint.h>

enum { FVC_MESSAGE_SIZE = 4096 };

/* No clock goes beyond this, either way (s). */
#define FVC_LATEST 1e15

#define FVC_PRINTF(string, first) __attribute__((format(printf, string, first)))

/* Replaces this thread's message. Numbers are written as in the C locale. */
void fvc_set_message(const char *format, ...) FVC_PRINTF(1, 2);

/* Puts "context: " before this thread's message. */
void fvc_prefix_message(const char *format, ...) FVC_PRINTF(1, 2);

/* Records a message and has the value of the status: return FVC_FAIL(status, "...", ...). */
#define FVC_FAIL(status, ...) (fvc_set_message(__VA_ARGS__), (status))

/* Passes a failure on to the caller. */
#define FVC_TRY(call)                                                                              \
    do {                                                                                           \
        const fvcsw_status tried_ = (call);                                                        \
        if (tried_ != FVCSW_OK)                                                                    \
            return tried_;                                                                         \
    } while (0)

/* Refuses a NULL argument by name. */
#define FVC_REQUIRE(pointer)                                                                       \
    do {                                                                                           \
        if (!(pointer))                                                                            \
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s: %s is NULL", __func__, #pointer);           \
    } while (0)

/* The values that make sense for a quantity, both ends included. */
typedef struct {
    const char *name, *unit;
    double low, high;
} fvc_range;

/* Refuses a value that is not finite or out of range, by name and index. */
fvcsw_status fvc_check_values(const fvc_range *range, int64_t count, const double *values);

/* Refuses a count other than `expected`; `things` is a plural such as "cells". */
fvcsw_status fvc_check_count(const char *what, int64_t count, int64_t expected, const char *things);

/* Refuses a length of the caller's choosing that is below `least`, or beyond 32 bits. */
fvcsw_status fvc_check_length(const char *things, int64_t count, int64_t least);

/* As fvc_check_count and fvc_check_values together, but a count of 1 will do. */
fvcsw_status fvc_check_array(const fvc_range *range, int64_t count, const double *values,
                             int64_t expected, const char *things);

#endif
