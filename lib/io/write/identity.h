/* What every HDF5 file of ours says of itself: its kind, its format's version and its mesh. */
#ifndef FVC_IDENTITY_H
#define FVC_IDENTITY_H

#include "io/write/store.h"

void fvc_put_identity(fvc_store *store, const char *kind, const fvcsw_mesh *mesh);

/* Refuses another kind of file, a newer format and another mesh, each with the reason. */
void fvc_check_identity(fvc_store *store, const char *kind, const fvcsw_mesh *mesh);

#endif
