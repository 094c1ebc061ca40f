/* Mesh files: UGRID, or any format of the core. */
#ifndef FVC_UGRID_H
#define FVC_UGRID_H

#include "case/input/pool.h"

#include <fvcsw/mesh.h>

/* Reads a mesh, in the file's own coordinates and with its CRS if it gives one. `bed_name` is a
 * UGRID variable, or NULL to look for one. `remark` is NULL, or says why no bed was taken. */
fvcsw_status fvc_mesh_file_read(fvc_pool *pool, const char *path, const char *bed_name,
                                fvcsw_mesh **mesh, const char **remark);

#endif
