/* Points, lines and polygons, from a GDAL vector file or a CSV table. */
#ifndef FVC_SHAPES_H
#define FVC_SHAPES_H

#include "case/geo/plane.h"
#include "case/input/table.h"

/* The value is the least number of points in a part. */
typedef enum { FVC_POINTS = 1, FVC_LINES = 2, FVC_POLYGONS = 3 } fvc_shape_kind;

/* A point, a polyline or a ring. A shape's rings together bound it by the even-odd rule. */
typedef struct {
    int64_t first, count, shape;
} fvc_part;

typedef struct {
    const char *name, *attribute; /* "" where there is none */
} fvc_shape;

/* Start with {.pool = ..., .kind = ...}. */
typedef struct {
    fvc_pool *pool;
    fvc_shape_kind kind;
    const char *crs;
    int64_t point_count, part_count, shape_count;
    fvc_xy *points;
    fvc_part *parts;
    fvc_shape *shapes;
} fvc_shapes;

/* What to take from a file; NULL or 0 where the user said nothing. */
typedef struct {
    const char *layer, *where, *id, *attribute;
    char decimal_mark;
} fvc_shape_query;

/* Build a set in order: a shape, then each of its parts, each followed by its points. A new shape
 * starts with no part. */
fvcsw_status fvc_shapes_add_shape(fvc_shapes *set, const char *name, const char *attribute);
fvcsw_status fvc_shapes_add_part(fvc_shapes *set);
fvcsw_status fvc_shapes_add_point(fvc_shapes *set, fvc_xy point);

/* Adds a shape of one part. */
fvcsw_status fvc_shapes_add(fvc_shapes *set, const char *name, int64_t count, const fvc_xy *points);

/* Adds all the shapes of another set in the same CRS. */
fvcsw_status fvc_shapes_append(fvc_shapes *set, const fvc_shapes *more);

/* Refuses an empty set, and a part with too few points. */
fvcsw_status fvc_shapes_check(const fvc_shapes *set);

/* One row a point, with columns x and y; rows with the same id make one shape. */
fvcsw_status fvc_shapes_from_table(fvc_shapes *set, const fvc_table *table, fvc_shape_query query);

/* Reads a table if the name ends in .csv, .tsv, .txt or .xy and there is no well-known text in
 * it, else any vector format. */
fvcsw_status fvc_shapes_read(fvc_shapes *set, const char *path, fvc_shape_query query);

#endif
