/* Calling GDAL and PROJ quietly, and on local files only. */
#ifndef FVC_GDAL_H
#define FVC_GDAL_H

#include "base/host.h"
#include "case/input/pool.h"

#include <gdal.h>

enum { FVC_GDAL_OPTIONS = 3 };

/* What fvc_gdal_enter() replaced on this thread. */
typedef struct {
    fvc_locale locale;
    fvc_float_mode float_mode;
    char *options[FVC_GDAL_OPTIONS];
} fvc_gdal_host;

/* Between these two calls this thread has the C locale and no floating-point traps, and GDAL
 * prints nothing and fetches nothing. All the rest of lib/case runs between them. */
fvc_gdal_host fvc_gdal_enter(void);
void fvc_gdal_leave(fvc_gdal_host host);

/* Refuses a URL or one of GDAL's virtual paths. */
fvcsw_status fvc_check_local(const char *path);

/* The absolute path of a file or folder that exists, which no library can take for a URL or a
 * connection string. */
fvcsw_status fvc_local_path(fvc_pool *pool, const char *path, const char **absolute);

/* Opens with GDAL_OF_RASTER or GDAL_OF_VECTOR, by a driver that reads local files only. */
fvcsw_status fvc_gdal_open(const char *path, unsigned kind, GDALDatasetH *dataset);

/* Records "path: what: GDAL's last message". */
void fvc_gdal_report(const char *path, const char *what);
#define FVC_GDAL_FAIL(status, path, what) (fvc_gdal_report(path, what), (status))

#endif
