/* How these examples treat a failure: they say why, and stop. */
#ifndef EXAMPLE_CHECK_H
#define EXAMPLE_CHECK_H

#include <fvcsw/fvcsw.h>
#include <stdio.h>
#include <stdlib.h>

static inline void require(int condition, const char *otherwise) {
    if (!condition) {
        fprintf(stderr, "error: %s\n", otherwise);
        exit(EXIT_FAILURE);
    }
}

static inline void check(fvcsw_status status) {
    require(status == FVCSW_OK, fvcsw_last_error());
}

#endif
