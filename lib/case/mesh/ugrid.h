/* Mesh files: UGRID, or any format of the core. */
#ifndef FVC_UGRID_H
#define FVC_UGRID_H

#include "case/input/pool.h"

#include <fvcsw/mesh.h>
#include <stdbool.h>

typedef struct {
    const char *remark; /* why none was taken, or NULL */
    bool has_unit;      /* whether the file named one, so that the bed is known to be in metres */
} fvc_bed_report;

/* Reads a mesh, in the file's own coordinates and with its CRS if it gives one. `bed_name` is a
 * UGRID variable, or NULL to look for one. */
fvcsw_status fvc_mesh_file_read(fvc_pool *pool, const char *path, const char *bed_name,
                                fvcsw_mesh **mesh, fvc_bed_report *bed);

#endif
