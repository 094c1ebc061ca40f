/* The command line of `fvcsw run` and `fvcsw check`. */
#ifndef RUNNER_OPTIONS_H
#define RUNNER_OPTIONS_H

#include <fvcsw/case.h>
#include <stdbool.h>

typedef struct {
    const char *case_file, *restart;
    bool overwrite, quiet;
} options;

/* Reads the arguments after the command, then reads the case, overrides its keys, builds it,
 * restarts it and hands it to `act`. Both return an exit status. */
int with_case(int count, char **arguments, int (*act)(fvcsw_case *flood, const options *chosen));

#endif
