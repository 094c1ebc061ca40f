#include "case/geo/raster.h"

#include "base/memory.h"
#include "case/geo/crs.h"
#include "case/input/keys.h"

/* Pixels. A box up to the first is read at once; no window may be beyond the second. */
static const double AT_ONCE = 16e6, LARGEST_WINDOW = 256e6;

fvcsw_status fvc_raster_open(fvc_pool *pool, const char *path, int band, fvc_raster *raster) {
    *raster = (fvc_raster){.path = path};
    FVC_TRY(fvc_gdal_open(path, GDAL_OF_RASTER, &raster->dataset));
    const int bands = GDALGetRasterCount(raster->dataset);
    if (band ? band > bands : bands != 1)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s has %d bands; %s", path, bands,
                        bands ? "choose one of them with 'band'"
                              : "take one grid out of it with gdal_translate");
    raster->band = GDALGetRasterBand(raster->dataset, band ? band : 1);
    raster->columns = GDALGetRasterXSize(raster->dataset);
    raster->rows = GDALGetRasterYSize(raster->dataset);
    raster->metres_per_unit = fvc_metres_per_unit(GDALGetRasterUnitType(raster->band));
    if (GDALGetGeoTransform(raster->dataset, raster->to_map) != CE_None ||
        !GDALInvGeoTransform(raster->to_map, raster->to_pixels))
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s does not say where its pixels are", path);
    return fvc_crs_import(pool, GDALGetSpatialRef(raster->dataset), &raster->crs);
}

void fvc_raster_close(fvc_raster *raster) {
    if (raster->dataset)
        GDALClose(raster->dataset);
    free(raster->values);
    *raster = (fvc_raster){0};
}

static fvc_xy apply(const double affine[6], fvc_xy p) {
    return (fvc_xy){affine[0] + affine[1] * p.x + affine[2] * p.y,
                    affine[3] + affine[4] * p.x + affine[5] * p.y};
}

fvc_xy fvc_raster_to_map(const fvc_raster *raster, fvc_xy place) {
    return apply(raster->to_map, place);
}

fvc_xy fvc_raster_to_pixels(const fvc_raster *raster, fvc_xy point) {
    return apply(raster->to_pixels, point);
}

bool fvc_marks_missing(double value) {
    return !(fabs(value) < 1e30) || value == -9999 || value == -99999 || value == -32767 ||
           value == -32768;
}

static fvcsw_status read_window(fvc_raster *r, unsigned char *valid) {
    CPLErrorReset();
    if (GDALRasterIO(r->band, GF_Read, r->left, r->top, r->width, r->height, r->values, r->width,
                     r->height, GDT_Float64, 0, 0) != CE_None ||
        GDALRasterIO(GDALGetMaskBand(r->band), GF_Read, r->left, r->top, r->width, r->height, valid,
                     r->width, r->height, GDT_Byte, 0, 0) != CE_None)
        return FVC_GDAL_FAIL(FVCSW_ERROR_FORMAT, r->path, "it is damaged or cut short");
    const double scale = GDALGetRasterScale(r->band, NULL);
    const double offset = GDALGetRasterOffset(r->band, NULL);
    for (int64_t i = 0; i < (int64_t)r->width * r->height; i++)
        r->values[i] =
            !valid[i] || fvc_marks_missing(r->values[i]) ? NAN : offset + scale * r->values[i];
    return FVCSW_OK;
}

static int clamp(double place, int count) {
    return place >= 1 ? (place < count ? (int)place : count - 1) : 0;
}

/* Brings into memory the pixels that places in a box need, unless they are more than `most`. */
static fvcsw_status load(fvc_raster *r, fvc_extent box, double most, bool *loaded) {
    enum { MARGIN = 16 };
    *loaded = clamp(box.low.x - 1, r->columns) >= r->left &&
              clamp(box.low.y - 1, r->rows) >= r->top &&
              clamp(box.high.x + 1, r->columns) < r->left + r->width &&
              clamp(box.high.y + 1, r->rows) < r->top + r->height;
    const int left = clamp(box.low.x - MARGIN, r->columns),
              top = clamp(box.low.y - MARGIN, r->rows);
    const int width = clamp(box.high.x + MARGIN, r->columns) - left + 1;
    const int height = clamp(box.high.y + MARGIN, r->rows) - top + 1;
    if (*loaded || (double)width * height > most)
        return FVCSW_OK;
    FVC_TRY(fvc_reserve(&r->values, &r->capacity, (int64_t)width * height, sizeof(double)));
    unsigned char *valid = FVC_NEW(unsigned char, (int64_t)width *height);
    r->left = left, r->top = top, r->width = width, r->height = height;
    const fvcsw_status status = valid ? read_window(r, valid) : FVCSW_ERROR_MEMORY;
    free(valid);
    *loaded = status == FVCSW_OK;
    r->width *= *loaded;
    return status;
}

fvcsw_status fvc_raster_expect(fvc_raster *raster, fvc_extent box) {
    bool loaded;
    return load(raster, box, AT_ONCE, &loaded);
}

static fvcsw_status need(fvc_raster *raster, fvc_extent box) {
    bool loaded;
    FVC_TRY(load(raster, box, LARGEST_WINDOW, &loaded));
    if (!loaded)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s has more than %.0f million pixels under one cell",
                        raster->path, LARGEST_WINDOW / 1e6);
    return FVCSW_OK;
}

static double pixel(const fvc_raster *r, double x, double y) {
    return r
        ->values[(int64_t)(clamp(y, r->rows) - r->top) * r->width + clamp(x, r->columns) - r->left];
}

/* Missing only if its own pixel is. It blends differences, so that a level area stays exact. */
static double value_at(const fvc_raster *r, fvc_xy p, bool smooth) {
    if (!(p.x >= -0.5 && p.y >= -0.5 && p.x <= r->columns + 0.5 && p.y <= r->rows + 0.5))
        return NAN;
    const double own = pixel(r, p.x, p.y);
    if (!smooth || isnan(own))
        return own;
    const double x = floor(p.x - 0.5), y = floor(p.y - 0.5), u = p.x - 0.5 - x, v = p.y - 0.5 - y;
    double sum = 0;
    for (int j = 0; j < 2; j++)
        for (int i = 0; i < 2; i++) {
            const double value = pixel(r, x + i, y + j);
            if (!isnan(value))
                sum += (i ? u : 1 - u) * (j ? v : 1 - v) * (value - own);
        }
    return own + sum;
}

/* Cuts the triangle into n^2 equal ones, with sides under a pixel so that none is missed, and
 * takes the mean of their centroids. */
fvcsw_status fvc_raster_average(fvc_raster *raster, const fvc_xy corners[3],
                                const fvc_raster_classes *classes, fvc_raster_mean *result) {
    enum { FINEST = 20000 };
    FVC_TRY(need(raster, fvc_extent_of(3, corners)));
    const fvc_xy a = corners[0], b = corners[1], c = corners[2];
    const double longest =
        fmax(fvc_xy_distance(a, b), fmax(fvc_xy_distance(b, c), fvc_xy_distance(c, a)));
    const int n = (int)fmin(FINEST, floor(longest) + 1);
    const fvc_xy along = fvc_xy_minus(b, a), across = fvc_xy_minus(c, a);
    double first = NAN, sum = 0, count = 0, class = NAN, converted = NAN;
    result->complete = true;
    for (int j = 0; j < n; j++)
        for (int k = 0; k < 2 * (n - j) - 1; k++) {
            const int i = k / 2;
            const double shift = (1 + k % 2) / 3.0;
            const fvc_xy p =
                fvc_xy_add(fvc_xy_add(a, (i + shift) / n, along), (j + shift) / n, across);
            double value = value_at(raster, p, !classes);
            if (isnan(value)) {
                *result = (fvc_raster_mean){.complete = false, .gap = p};
                continue;
            }
            if (classes && value != class)
                FVC_TRY(classes->convert(classes->user, value, &converted));
            class = value;
            value = classes ? converted : value;
            first = count++ ? first : value;
            sum += value - first;
        }
    result->mean = count ? first + sum / count : NAN;
    return FVCSW_OK;
}

/* Searches squares of doubling size, until one holds a pixel within its inscribed circle. */
fvcsw_status fvc_raster_nearest(fvc_raster *raster, fvc_xy place, double *value) {
    *value = NAN;
    for (int reach = 2; reach <= FVC_RASTER_REACH && isnan(*value); reach *= 2) {
        const fvc_extent box = {{place.x - reach, place.y - reach},
                                {place.x + reach, place.y + reach}};
        FVC_TRY(need(raster, box));
        const int right = clamp(box.high.x, raster->columns);
        double nearest = reach;
        for (int y = clamp(box.low.y, raster->rows); y <= clamp(box.high.y, raster->rows); y++)
            for (int x = clamp(box.low.x, raster->columns); x <= right; x++) {
                const fvc_xy centre = {x + 0.5, y + 0.5};
                if (!isnan(pixel(raster, x, y)) && fvc_xy_distance(centre, place) < nearest) {
                    nearest = fvc_xy_distance(centre, place);
                    *value = pixel(raster, x, y);
                }
            }
    }
    return FVCSW_OK;
}
