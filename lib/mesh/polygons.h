/* Meshes of polygons, split into triangles. */
#ifndef FVC_POLYGONS_H
#define FVC_POLYGONS_H

#include "mesh/mesh.h"

enum { FVC_MAX_CORNERS = 1000 };

/* The labels are the numbers that messages use, as in a file; NULL stands for the index. */
typedef struct {
    int64_t node_count;
    const double *xy;
    const int64_t *node_labels;
    int64_t count;
    const int64_t *starts, *corners;
    const int64_t *labels;
} fvc_polygons;

/* `first_cells`, unless NULL, gets each polygon's first cell and then the number of cells. */
fvcsw_status fvc_mesh_build_polygons(const fvc_polygons *polygons, int32_t *first_cells,
                                     fvcsw_mesh **mesh);

#endif
