/* What the core exports for the project's other libraries. It is no part of the public interface,
 * and may change in any version. */
#ifndef FVC_PRIVATE_H
#define FVC_PRIVATE_H

#include <fvcsw/mesh.h>

struct fvc_mesh_source;
struct fvc_part;

/* Builds a mesh with a halo, and joins it to the others. The source's elements are the cells'
 * numbers. The part has its transport, its counts, its nodes, and its route of cells in the order
 * of the source. On success the mesh owns the part; on failure the caller concludes. */
FVCSW_API fvcsw_status fvcsw_private_join(const char *version, const struct fvc_mesh_source *source,
                                          struct fvc_part *part, fvcsw_mesh **mesh);

/* As fvcsw_mesh_agree(), but a rank that has failed may skip any collective calls but steps to come
 * here: they then fail on the others, until all have come. */
FVCSW_API fvcsw_status fvcsw_private_await(const fvcsw_mesh *mesh, fvcsw_status status);

#endif
