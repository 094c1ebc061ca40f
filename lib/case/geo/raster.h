/* One band of a raster, read a window at a time. Places are in pixels from its first corner, so
 * the centre of the first pixel is (0.5, 0.5). */
#ifndef FVC_RASTER_H
#define FVC_RASTER_H

#include "case/geo/gdal.h"
#include "case/geo/plane.h"

typedef struct {
    const char *path, *crs;
    GDALDatasetH dataset;
    GDALRasterBandH band;
    int columns, rows;
    double to_map[6], to_pixels[6];
    double metres_per_unit;       /* of the values, if the band names a unit of length; else 0 */
    int left, top, width, height; /* the window in memory */
    double *values;               /* NaN where data are missing */
    int64_t capacity;
} fvc_raster;

/* Opens a band, from 1, or with 0 the only one. Close the raster after a failure too. */
fvcsw_status fvc_raster_open(fvc_pool *pool, const char *path, int band, fvc_raster *raster);
void fvc_raster_close(fvc_raster *raster);

fvc_xy fvc_raster_to_map(const fvc_raster *raster, fvc_xy place);
fvc_xy fvc_raster_to_pixels(const fvc_raster *raster, fvc_xy point);

/* Says that places all over this box will be asked for, so that it is read at once if it is not
 * too large. */
fvcsw_status fvc_raster_expect(fvc_raster *raster, fvc_extent box);

typedef struct {
    double mean;   /* of the part that has data; NaN if none has */
    bool complete; /* else `gap` is a place without data */
    fvc_xy gap;
} fvc_raster_mean;

/* Turns the number of a class, such as a land use, into the value that is to be averaged. */
typedef struct {
    fvcsw_status (*convert)(void *user, double pixel, double *value);
    void *user;
} fvc_raster_classes;

/* The mean over a triangle of the bilinear surface through the pixel centres or, if `classes` is
 * not NULL, of the pixels' own values. Up to half a pixel beyond the raster counts as its edge. */
fvcsw_status fvc_raster_average(fvc_raster *raster, const fvc_xy corners[3],
                                const fvc_raster_classes *classes, fvc_raster_mean *result);

enum { FVC_RASTER_REACH = 256 };

/* The nearest pixel that has data, within FVC_RASTER_REACH pixels; else NaN. */
fvcsw_status fvc_raster_nearest(fvc_raster *raster, fvc_xy place, double *value);

/* The usual marks count as missing even when a file does not declare them. */
bool fvc_marks_missing(double value);

#endif
