/* Values on cells, written as a GeoTIFF. */
#ifndef FVC_GEOTIFF_H
#define FVC_GEOTIFF_H

#include "case/geo/plane.h"

#include <fvcsw/mesh.h>

/* North up, from the north-west corner. */
typedef struct {
    fvc_xy corner;
    double pixel_size;
    int columns, rows;
} fvc_grid;

/* The grid that covers a box, with its lines on multiples of the pixel size. */
fvcsw_status fvc_grid_cover(fvc_extent box, double pixel_size, fvc_grid *grid);

/* Each pixel takes the value of the cell under its centre; NaN becomes no data. An earlier file
 * is replaced only once the new one is complete. */
fvcsw_status fvc_geotiff_write(const char *path, const fvc_grid *grid, const fvcsw_mesh *mesh,
                               const double *values, const char *name, const char *unit);

#endif
