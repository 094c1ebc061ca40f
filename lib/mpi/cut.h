/* Choosing a rank for each cell of a whole mesh. */
#ifndef FVC_CUT_H
#define FVC_CUT_H

#include "mesh/mesh.h"

/* Fills `ranks`, by cell in the mesh's inner order. Every rank gets at least one cell. */
fvcsw_status fvc_cut_mesh(const fvcsw_mesh *whole, int rank_count, int32_t *ranks);

#endif
