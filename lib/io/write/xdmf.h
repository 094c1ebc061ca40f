/* The XDMF file that shows ParaView the way through a results file. It holds no values. */
#ifndef FVC_XDMF_H
#define FVC_XDMF_H

#include "io/write/file.h"
#include "io/write/variables.h"

typedef struct {
    char *path;
    fvc_file file;
    int64_t count; /* of the records that it lists; the file is open unless it is 0 */
} fvc_xdmf;

/* Names the file after a results file, and checks that it may be written. */
fvcsw_status fvc_xdmf_claim(fvc_xdmf *xdmf, const char *results, fvcsw_file_mode mode);

/* Adds the records that it does not list yet. */
fvcsw_status fvc_xdmf_update(fvc_xdmf *xdmf, const char *results, const fvcsw_mesh *mesh,
                             const fvc_variables *variables, int64_t count, const double *times);

void fvc_xdmf_close(fvc_xdmf *xdmf);

#endif
