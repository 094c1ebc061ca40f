#include "case/geo/geotiff.h"

#include "case/geo/gdal.h"
#include "case/input/keys.h"

#include <errno.h>

static const float NO_DATA = -9999;

fvcsw_status fvc_grid_cover(fvc_extent box, double pixel_size, fvc_grid *grid) {
    const double slack = 1e-6, most = 2e9; /* pixels */
    const double left = floor(box.low.x / pixel_size + slack);
    const double top = ceil(box.high.y / pixel_size - slack);
    const double columns = fmax(1, ceil(box.high.x / pixel_size - slack) - left);
    const double rows = fmax(1, top - floor(box.low.y / pixel_size + slack));
    if (columns * rows > most)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "a pixel size of %g m gives %.0f by %.0f pixels; the limit is %g in all",
                        pixel_size, columns, rows, most);
    *grid = (fvc_grid){{left * pixel_size, top * pixel_size}, pixel_size, (int)columns, (int)rows};
    return FVCSW_OK;
}

static fvcsw_status write_rows(fvc_pool *pool, GDALRasterBandH band, const fvc_grid *grid,
                               const fvcsw_mesh *mesh, const double *values) {
    fvc_xy *centres;
    int64_t *cells;
    float *row;
    FVC_TAKE(pool, centres, grid->columns);
    FVC_TAKE(pool, cells, grid->columns);
    FVC_TAKE(pool, row, grid->columns);
    for (int y = 0; y < grid->rows && CPLGetLastErrorType() < CE_Failure; y++) {
        for (int x = 0; x < grid->columns; x++)
            centres[x] = fvc_xy_add(grid->corner, grid->pixel_size, (fvc_xy){x + 0.5, -y - 0.5});
        FVC_TRY(fvcsw_mesh_locate(mesh, grid->columns, &centres->x, cells));
        for (int x = 0; x < grid->columns; x++)
            row[x] = cells[x] < 0 || isnan(values[cells[x]]) ? NO_DATA : (float)values[cells[x]];
        if (GDALRasterIO(band, GF_Write, 0, y, grid->columns, 1, row, grid->columns, 1, GDT_Float32,
                         0, 0) != CE_None)
            return FVC_FAIL(FVCSW_ERROR_FILE, "a map cannot be written: %s", CPLGetLastErrorMsg());
    }
    return FVCSW_OK;
}

static GDALDatasetH create(const char *path, const fvc_grid *grid, const char *crs) {
    if (!GDALGetDriverByName("GTiff"))
        GDALAllRegister();
    CPLErrorReset();
    GDALDatasetH dataset =
        GDALCreate(GDALGetDriverByName("GTiff"), path, grid->columns, grid->rows, 1, GDT_Float32,
                   (char **)FVC_WORDS("COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"));
    double to_map[] = {grid->corner.x, grid->pixel_size, 0, grid->corner.y, 0, -grid->pixel_size};
    if (dataset)
        (void)GDALSetGeoTransform(dataset, to_map);
    if (dataset && *crs)
        (void)GDALSetProjection(dataset, crs);
    return dataset;
}

fvcsw_status fvc_geotiff_write(const char *path, const fvc_grid *grid, const fvcsw_mesh *mesh,
                               const double *values, const char *name, const char *unit) {
    int epsg;
    const char *crs, *draft;
    fvc_pool pool = {0};
    FVC_TRY(fvcsw_mesh_get_crs(mesh, &epsg, &crs));
    FVC_TRY(fvc_pool_print(&pool, &draft, "%s%s.part", *path == '/' ? "" : "./", path));
    GDALDatasetH dataset = create(draft, grid, crs);
    fvcsw_status status = FVCSW_OK;
    if (dataset) {
        GDALRasterBandH band = GDALGetRasterBand(dataset, 1);
        GDALSetDescription(band, name);
        (void)GDALSetRasterUnitType(band, unit);
        (void)GDALSetRasterNoDataValue(band, NO_DATA);
        status = write_rows(&pool, band, grid, mesh, values);
        GDALClose(dataset);
    }
    if (!dataset || CPLGetLastErrorType() >= CE_Failure)
        status = FVC_GDAL_FAIL(FVCSW_ERROR_FILE, path, "cannot be written");
    if (status == FVCSW_OK && rename(draft, path) != 0)
        status = FVC_FAIL(FVCSW_ERROR_FILE, "cannot replace %s: %s", path, VSIStrerror(errno));
    if (status != FVCSW_OK)
        (void)remove(draft);
    fvc_pool_release(&pool);
    return status;
}
