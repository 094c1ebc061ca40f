/* ranks.h in a build without MPI. */
#include "ranks.h"

void ranks_begin(void) {}

void ranks_end(void) {}

int ranks_count(void) {
    return 1;
}

fvcsw_status ranks_build(fvcsw_case *flood, fvcsw_status status) {
    return status == FVCSW_OK ? fvcsw_case_build(flood) : status;
}

const fvcsw_mesh *ranks_whole_mesh(const fvcsw_case *flood) {
    return fvcsw_case_mesh(flood);
}
