/* The calls that need HDF5, in a build that has none. */
#include "base/error.h"

#include <fvcsw/output.h>
#include <stddef.h>

static fvcsw_status refuse(const char *things) {
    return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED,
                    "%s need HDF5, and this libfvcsw was built without it; install HDF5 and build "
                    "with -Dhdf5=enabled",
                    things);
}

fvcsw_status fvcsw_output_create(const fvcsw_state *state, const char *path, fvcsw_file_mode mode,
                                 fvcsw_output **output) {
    (void)state, (void)path, (void)mode;
    if (output)
        *output = NULL;
    return refuse("results files");
}

fvcsw_status fvcsw_checkpoint_write(const fvcsw_state *state, const char *path,
                                    fvcsw_file_mode mode) {
    (void)state, (void)path, (void)mode;
    return refuse("checkpoints");
}

fvcsw_status fvcsw_checkpoint_read(fvcsw_state *state, const char *path) {
    (void)state, (void)path;
    return refuse("checkpoints");
}
