/* Gathers failures, so that one reading of a case reports all that is wrong with it. */
#ifndef FVC_PROBLEMS_H
#define FVC_PROBLEMS_H

#include "base/error.h"

/* Empty when zeroed. */
typedef struct {
    fvcsw_status status; /* of the first */
    int count, left_out;
    char text[FVC_MESSAGE_SIZE - 64];
} fvc_problems;

/* Adds this thread's message if `status` is a failure. */
void fvc_problems_add(fvc_problems *problems, fvcsw_status status);

/* Makes them this thread's message, one a line, and returns the status of the first. */
fvcsw_status fvc_problems_report(const fvc_problems *problems);

#endif
