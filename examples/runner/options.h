/* The command line of `fvcsw run` and `fvcsw check`. */
#ifndef RUNNER_OPTIONS_H
#define RUNNER_OPTIONS_H

#include <fvcsw/case.h>
#include <stdbool.h>

typedef struct {
    const char *case_file, *restart;
    bool overwrite, quiet;
} options;

/* Reads the arguments after the command, then reads the case, overrides its keys, builds it and
 * restarts it. Returns an exit status; the caller destroys the case whatever that is. */
int load_case(int count, char **arguments, options *chosen, fvcsw_case **flood);

#endif
