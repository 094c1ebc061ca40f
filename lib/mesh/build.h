/* The stages of fvc_mesh_build, in their order. */
#ifndef FVC_BUILD_H
#define FVC_BUILD_H

#include "mesh/mesh.h"

/* Fills to_caller and from_caller. */
fvcsw_status fvc_order_cells(fvcsw_mesh *mesh, const fvc_mesh_source *source);

/* Fills across and rim, and counts the edges. */
fvcsw_status fvc_connect_cells(fvcsw_mesh *mesh, const fvc_mesh_source *source);

/* Fills boxes. */
fvcsw_status fvc_index_cells(fvcsw_mesh *mesh);

static inline long long fvc_node_label(const fvc_mesh_source *source, int64_t node) {
    return source->node_labels ? source->node_labels[node] : node;
}

static inline long long fvc_element_label(const fvc_mesh_source *source, int64_t cell) {
    return source->elements ? source->elements[cell] : cell;
}

#endif
