/* Choosing edges on the rim of a mesh. */
#ifndef FVC_RIM_H
#define FVC_RIM_H

#include "case/geo/shapes.h"
#include "case/mesh/triangles.h"

/* Edges as two nodes each, with the water on their left. */
typedef struct {
    const fvc_xy *nodes;
    int64_t count, (*edges)[2];
} fvc_rim;

/* The whole rim. */
fvcsw_status fvc_rim_of(fvc_pool *pool, const fvcsw_mesh *mesh, fvc_rim *rim);

/* The edges that face within 45 degrees of a direction, given as a unit vector, with no more of
 * the mesh beyond them. */
fvcsw_status fvc_rim_facing(fvc_pool *pool, const fvc_rim *rim, fvc_xy direction, fvc_rim *chosen);

/* The edges that run beside the lines: within 60 degrees of their direction, and with their
 * middles between the ends and within `distance`, or within their own length if that is 0. */
fvcsw_status fvc_rim_beside(fvc_pool *pool, const fvc_rim *rim, const fvc_shapes *lines,
                            double distance, fvc_rim *chosen);

/* The middle of the edge that is nearest to a point. */
fvc_xy fvc_rim_nearest(const fvc_rim *rim, fvc_xy point);

#endif
