/* Finding cells by place. */
#ifndef FVC_LOCATE_H
#define FVC_LOCATE_H

#include "mesh/mesh.h"

extern const fvc_range fvc_coordinate_range;

/* The largest coordinate of the whole mesh, in size (m). */
double fvc_mesh_reach(const fvcsw_mesh *mesh);

/* Calls `visit` once for every cell that touches the box, and for some that are near it. */
void fvc_visit_cells(const fvcsw_mesh *mesh, fvc_box box,
                     void (*visit)(void *context, int32_t cell), void *context);

#endif
