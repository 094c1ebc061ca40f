#include "case/geo/gdal.h"

#include "case/input/keys.h"
#include "case/input/words.h"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <cpl_string.h>
#include <errno.h>
#include <strings.h>
#include <sys/stat.h>

/* A file can name others, so these shut the ways out that a choice of drivers leaves open. */
static const char *const OPTIONS[FVC_GDAL_OPTIONS][2] = {
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"},
    {"GDAL_HTTP_PROXY", "none://none"}, /* a scheme that curl refuses before it connects */
    {"GML_DOWNLOAD_WFS_SCHEMA", "NO"},
};

static CPLHTTPResult *refuse_fetch(const char *url, CSLConstList options, GDALProgressFunc progress,
                                   void *progress_user, CPLHTTPFetchWriteFunc write,
                                   void *write_user, void *user) {
    (void)url, (void)options, (void)progress, (void)progress_user;
    (void)write, (void)write_user, (void)user;
    CPLHTTPResult *result = CPLCalloc(1, sizeof *result);
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("a case reads local files only");
    return result;
}

fvc_gdal_host fvc_gdal_enter(void) {
    fvc_gdal_host host = {fvc_locale_enter(), fvc_float_enter(), {NULL}};
    CPLPushErrorHandler(CPLQuietErrorHandler);
    CPLHTTPPushFetchCallback(refuse_fetch, NULL);
    for (int i = 0; i < FVC_GDAL_OPTIONS; i++) {
        const char *theirs = CPLGetThreadLocalConfigOption(OPTIONS[i][0], NULL);
        host.options[i] = theirs ? CPLStrdup(theirs) : NULL;
        CPLSetThreadLocalConfigOption(OPTIONS[i][0], OPTIONS[i][1]);
    }
    return host;
}

void fvc_gdal_leave(fvc_gdal_host host) {
    for (int i = 0; i < FVC_GDAL_OPTIONS; i++) {
        CPLSetThreadLocalConfigOption(OPTIONS[i][0], host.options[i]);
        CPLFree(host.options[i]);
    }
    CPLHTTPPopFetchCallback();
    CPLPopErrorHandler();
    fvc_float_leave(host.float_mode);
    fvc_locale_leave(host.locale);
}

fvcsw_status fvc_check_local(const char *path) {
    if (strstr(path, "://") || strncmp(path, "/vsi", 4) == 0)
        return FVC_FAIL(FVCSW_ERROR_FILE, "%s is not a local file; download or unpack it first",
                        path);
    return FVCSW_OK;
}

fvcsw_status fvc_local_path(fvc_pool *pool, const char *path, const char **absolute) {
    FVC_TRY(fvc_check_local(path));
    struct stat about;
    if (stat(path, &about) != 0)
        return FVC_FAIL(FVCSW_ERROR_FILE, "cannot open %s: %s", path, VSIStrerror(errno));
    if (!S_ISREG(about.st_mode) && !S_ISDIR(about.st_mode))
        return FVC_FAIL(FVCSW_ERROR_FILE, "%s is not an ordinary file", path);
    if (*path == '/')
        return fvc_pool_print(pool, absolute, "%s", path);
    const char *folder = fvc_pool_adopt(pool, realpath(".", NULL));
    if (!folder)
        return FVC_FAIL(FVCSW_ERROR_FILE, "cannot find the working folder: %s", VSIStrerror(errno));
    return fvc_pool_print(pool, absolute, "%s/%s", folder, path);
}

/* Rasters that hold their own pixels; many other raster formats only point at data elsewhere. */
static const char *const RASTER_DRIVERS[] = {
    "GTiff",  "AAIGrid", "GRASSASCIIGrid", "XYZ",  "EHdr",     "ENVI", "HFA",     "AIG",
    "netCDF", "GPKG",    "GSAG",           "GSBG", "GS7BG",    "SAGA", "USGSDEM", "SRTMHGT",
    "DTED",   "BAG",     "GRIB",           "BT",   "PCRaster", "RST",  "ZMap",    NULL};

/* Every vector format that is a file, less those that describe a service or run a program. */
static bool reads_vector_files(GDALDriverH driver) {
    const char *const *indirect =
        FVC_WORDS("OGR_VRT", "VRT", "GMLAS", "NAS", "GPSBabel", "LIBKML", "PGeo", "ODBC", "WFS");
    const char *endings = GDALGetMetadataItem(driver, GDAL_DMD_EXTENSIONS, NULL);
    return GDALGetMetadataItem(driver, GDAL_DCAP_VECTOR, NULL) && endings && *endings &&
           !GDALGetMetadataItem(driver, GDAL_DMD_CONNECTION_PREFIX, NULL) &&
           fvc_word_index(GDALGetDriverShortName(driver), indirect) < 0;
}

static GDALDatasetH open_local(const char *path, unsigned kind) {
    if (!GDALGetDriverByName("GTiff"))
        GDALAllRegister();
    CPLErrorReset();
    const unsigned flags = kind | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR;
    if (kind == GDAL_OF_RASTER) /* ASCII grids would be rounded to single precision */
        return GDALOpenEx(path, flags, RASTER_DRIVERS, FVC_WORDS("@DATATYPE=Float64"), NULL);
    char **drivers = NULL;
    for (int i = 0; i < GDALGetDriverCount(); i++)
        if (reads_vector_files(GDALGetDriver(i)))
            drivers = CSLAddString(drivers, GDALGetDriverShortName(GDALGetDriver(i)));
    GDALDatasetH dataset = GDALOpenEx(path, flags, (const char *const *)drivers, NULL, NULL);
    CSLDestroy(drivers);
    return dataset;
}

static bool names_an_overview(GDALDatasetH dataset) {
    return GDALGetMetadataItem(dataset, "OVERVIEW_FILE", "OVERVIEWS") != NULL;
}

/* GDAL opens the masks and overviews beside a raster with any driver, so look at them first. */
static bool has_local_companions(const char *path, GDALDatasetH dataset) {
    const char *name = strrchr(path, '/') + 1;
    char **neighbours = VSIReadDir(CPLGetDirname(path));
    bool local = !names_an_overview(dataset);
    for (char **other = neighbours; local && other && *other; other++) {
        if (strncasecmp(*other, name, strlen(name)) != 0 ||
            fvc_word_index(CPLGetExtension(*other), FVC_WORDS("msk", "ovr")) < 0)
            continue;
        char *full = CPLStrdup(CPLFormFilename(CPLGetDirname(path), *other, NULL));
        GDALDatasetH companion =
            GDALOpenEx(full, GDAL_OF_RASTER, FVC_WORDS("GTiff", "HFA"), NULL, NULL);
        local = companion && !names_an_overview(companion);
        if (companion)
            GDALClose(companion);
        CPLFree(full);
    }
    CSLDestroy(neighbours);
    return local;
}

fvcsw_status fvc_gdal_open(const char *path, unsigned kind, GDALDatasetH *dataset) {
    fvc_pool pool = {0};
    const char *absolute = NULL;
    fvcsw_status status = fvc_local_path(&pool, path, &absolute);
    *dataset = status == FVCSW_OK ? open_local(absolute, kind) : NULL;
    if (*dataset && kind == GDAL_OF_RASTER && !has_local_companions(absolute, *dataset)) {
        GDALClose(*dataset);
        *dataset = NULL;
        status =
            FVC_FAIL(FVCSW_ERROR_FORMAT,
                     "%s has a mask or overviews (.msk, .ovr) that are not a TIFF beside it", path);
    }
    fvc_pool_release(&pool);
    FVC_TRY(status);
    if (*dataset)
        return FVCSW_OK;
    return FVC_GDAL_FAIL(
        FVCSW_ERROR_FORMAT, path,
        kind == GDAL_OF_RASTER
            ? "cannot be read as a raster that holds its own pixels (gdal_translate "
              "turns a VRT or another format into GeoTIFF)"
            : "cannot be read as a vector file that holds its own shapes");
}

void fvc_gdal_report(const char *path, const char *what) {
    const char *reason = CPLGetLastErrorMsg();
    fvc_set_message("%s: %s%s%s", path, what, *reason ? ": " : "", reason);
}
