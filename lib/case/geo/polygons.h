/* The sides of polygons, sorted into horizontal strips to answer questions about points. */
#ifndef FVC_CASE_POLYGONS_H
#define FVC_CASE_POLYGONS_H

#include "case/geo/shapes.h"

typedef struct {
    fvc_xy from, to;
    int64_t shape;
} fvc_side;

typedef struct {
    fvc_extent box;
    int64_t strip_count;
    int64_t *starts; /* of each strip in `sides`, and the end of the last */
    fvc_side *sides; /* within a strip, in the order of their shapes */
} fvc_polygons;

fvcsw_status fvc_polygons_index(fvc_pool *pool, const fvc_shapes *shapes, fvc_polygons *polygons);

/* The last shape that holds a point, or -1. */
int64_t fvc_polygons_find(const fvc_polygons *polygons, fvc_xy point);

/* Finds the nearest point of any side, if there is one within `reach`. */
bool fvc_polygons_nearest(const fvc_polygons *polygons, fvc_xy point, double reach, fvc_xy *found);

#endif
