/* Coordinate reference systems, held as well-known text; NULL is none. x is always the easting
 * or the longitude. */
#ifndef FVC_CRS_H
#define FVC_CRS_H

#include "case/geo/plane.h"
#include "case/input/pool.h"

#include <ogr_srs_api.h>
#include <stdbool.h>

typedef enum {
    FVC_CRS_METRES,
    FVC_CRS_DEGREES,
    FVC_CRS_FEET,     /* projected, in any unit but the metre */
    FVC_CRS_STRETCHED /* such as Web Mercator, whose metres are not those on the ground */
} fvc_crs_units;

/* From "EPSG:27700", a bare code, a PROJ string or well-known text. */
fvcsw_status fvc_crs_parse(fvc_pool *pool, const char *text, const char **crs);

/* From GDAL's form; NULL, or a system that is not tied to the Earth, gives NULL. */
fvcsw_status fvc_crs_import(fvc_pool *pool, OGRSpatialReferenceH reference, const char **crs);

fvc_crs_units fvc_crs_units_of(const char *crs);

/* Of a unit of height, by its name; 0 if that is not known. */
double fvc_metres_per_unit(const char *unit);

/* A length on a map over that on the ground. */
typedef struct {
    double factor;
    fvc_xy at;
} fvc_stretch;

/* That which is furthest from 1, among a sample of at least one point of a map in metres. */
fvc_stretch fvc_crs_stretch(const char *crs, int64_t count, const fvc_xy *points);

/* The EPSG code, or 0. */
int fvc_crs_epsg(const char *crs);

/* The UTM zone of a point. */
fvcsw_status fvc_crs_utm(fvc_pool *pool, const char *from, double x, double y, const char **crs);

/* Moves points in place; nothing happens if either system is NULL or they are the same. */
fvcsw_status fvc_crs_transform(const char *from, const char *to, int64_t count, double *xy);

#endif
