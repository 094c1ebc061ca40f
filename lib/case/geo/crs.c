#include "case/geo/crs.h"

#include "case/input/number.h"
#include "case/input/words.h"

#include <cpl_conv.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static OGRSpatialReferenceH open_crs(const char *crs) {
    OGRSpatialReferenceH reference = OSRNewSpatialReference(crs);
    if (reference)
        OSRSetAxisMappingStrategy(reference, OAMS_TRADITIONAL_GIS_ORDER);
    return reference;
}

fvcsw_status fvc_crs_import(fvc_pool *pool, OGRSpatialReferenceH reference, const char **crs) {
    *crs = NULL;
    if (!reference || !(OSRIsProjected(reference) || OSRIsGeographic(reference)))
        return FVCSW_OK;
    char *wkt = NULL;
    const fvcsw_status status =
        OSRExportToWkt(reference, &wkt) == OGRERR_NONE
            ? fvc_pool_print(pool, crs, "%s", wkt)
            : FVC_FAIL(FVCSW_ERROR_FORMAT, "the CRS cannot be used: %s", CPLGetLastErrorMsg());
    CPLFree(wkt);
    return status;
}

/* Not OSRSetFromUserInput, which would also open files and URLs. */
static OGRErr read_crs(OGRSpatialReferenceH reference, const char *text) {
    const bool esri = strncasecmp(text, "ESRI:", 5) == 0, epsg = strncasecmp(text, "EPSG:", 5) == 0;
    const char *rest = esri || epsg ? text + 5 + strspn(text + 5, " ") : text;
    double code;
    if (fvc_parse_plain(rest, &code) && code > 0 && code < 1e9 && code == floor(code))
        return esri ? OSRSetFromUserInput(reference, text)
                    : OSRImportFromEPSG(reference, (int)code);
    if (*text == '+')
        return strstr(text, "://") ? OGRERR_FAILURE : OSRImportFromProj4(reference, text);
    char *cursor = (char *)text;
    return OSRImportFromWkt(reference, &cursor);
}

fvcsw_status fvc_crs_parse(fvc_pool *pool, const char *text, const char **crs) {
    *crs = NULL;
    OGRSpatialReferenceH reference = open_crs(NULL);
    const fvcsw_status status =
        read_crs(reference, text) == OGRERR_NONE ? fvc_crs_import(pool, reference, crs) : FVCSW_OK;
    OSRRelease(reference);
    FVC_TRY(status);
    if (!*crs)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "'%.60s' is not a known CRS; give a code such as EPSG:27700, a PROJ string "
                        "or well-known text",
                        text);
    return FVCSW_OK;
}

fvc_crs_units fvc_crs_units_of(const char *crs) {
    OGRSpatialReferenceH reference = open_crs(crs);
    if (!reference)
        return FVC_CRS_METRES;
    fvc_crs_units units = FVC_CRS_METRES;
    if (OSRIsGeographic(reference))
        units = FVC_CRS_DEGREES;
    else if (fabs(OSRGetLinearUnits(reference, NULL) - 1) > 1e-4)
        units = FVC_CRS_FEET;
    else if (strstr(crs, "Pseudo-Mercator") || strstr(crs, "World Mercator") ||
             strstr(crs, "Web_Mercator") || strstr(crs, "Equirectangular"))
        units = FVC_CRS_STRETCHED;
    OSRRelease(reference);
    return units;
}

double fvc_metres_per_unit(const char *unit) {
    if (fvc_word_index(unit, FVC_WORDS("m", "metre", "meter", "metres", "meters")) >= 0)
        return 1;
    if (fvc_word_index(unit, FVC_WORDS("US survey foot", "ftUS", "us-ft", "Foot_US")) >= 0)
        return 1200.0 / 3937;
    if (fvc_word_index(unit, FVC_WORDS("ft", "foot", "feet")) >= 0)
        return 0.3048;
    return fvc_word_index(unit, FVC_WORDS("cm", "centimetre", "centimeter")) >= 0 ? 0.01 : 0;
}

/* From the centre of the ellipsoid (m), of a longitude and a latitude in the system's own unit. */
static void place_in_space(OGRSpatialReferenceH globe, fvc_xy angles, double xyz[3]) {
    const double a = OSRGetSemiMajor(globe, NULL), b = OSRGetSemiMinor(globe, NULL);
    const double longitude = angles.x * OSRGetAngularUnits(globe, NULL);
    const double latitude = angles.y * OSRGetAngularUnits(globe, NULL);
    const double radius = hypot(a * cos(latitude), b * sin(latitude));
    xyz[0] = a * a / radius * cos(latitude) * cos(longitude);
    xyz[1] = a * a / radius * cos(latitude) * sin(longitude);
    xyz[2] = b * b / radius * sin(latitude);
}

/* Along x and along y, whichever is further from 1; 1 for a point that is not on the map. */
static double stretch_at(OGRCoordinateTransformationH to_globe, OGRSpatialReferenceH globe,
                         fvc_xy point) {
    const double step = 100; /* m */
    double x[] = {point.x, point.x + step, point.x}, y[] = {point.y, point.y, point.y + step};
    double xyz[3][3], worst = 1;
    int moved[3] = {0};
    if (!OCTTransformEx(to_globe, 3, x, y, NULL, moved) || !moved[0] || !moved[1] || !moved[2])
        return 1;
    for (int i = 0; i < 3; i++)
        place_in_space(globe, (fvc_xy){x[i], y[i]}, xyz[i]);
    for (int i = 1; i < 3; i++) {
        const double stretch = step / hypot(hypot(xyz[i][0] - xyz[0][0], xyz[i][1] - xyz[0][1]),
                                            xyz[i][2] - xyz[0][2]);
        worst = fabs(stretch - 1) > fabs(worst - 1) ? stretch : worst;
    }
    return worst;
}

fvc_stretch fvc_crs_stretch(const char *crs, int64_t count, const fvc_xy *points) {
    enum { SAMPLES = 1000 };
    fvc_stretch worst = {1, points[0]};
    OGRSpatialReferenceH map = open_crs(crs), globe = map ? OSRCloneGeogCS(map) : NULL;
    if (globe)
        OSRSetAxisMappingStrategy(globe, OAMS_TRADITIONAL_GIS_ORDER);
    OGRCoordinateTransformationH to_globe =
        globe ? OCTNewCoordinateTransformation(map, globe) : NULL;
    for (int64_t i = 0; to_globe && i < count; i += 1 + count / SAMPLES) {
        const double factor = stretch_at(to_globe, globe, points[i]);
        if (fabs(factor - 1) > fabs(worst.factor - 1))
            worst = (fvc_stretch){factor, points[i]};
    }
    OCTDestroyCoordinateTransformation(to_globe);
    OSRDestroySpatialReference(globe);
    OSRDestroySpatialReference(map);
    return worst;
}

int fvc_crs_epsg(const char *crs) {
    OGRSpatialReferenceH reference = crs ? open_crs(crs) : NULL;
    if (!reference)
        return 0;
    if (!OSRGetAuthorityName(reference, NULL))
        (void)OSRAutoIdentifyEPSG(reference);
    const char *authority = OSRGetAuthorityName(reference, NULL);
    double code = 0;
    if (!authority || strcasecmp(authority, "EPSG") != 0 ||
        !fvc_parse_plain(OSRGetAuthorityCode(reference, NULL), &code) || code < 0 || code > 1e9)
        code = 0;
    OSRRelease(reference);
    return (int)code;
}

fvcsw_status fvc_crs_utm(fvc_pool *pool, const char *from, double x, double y, const char **crs) {
    const char *degrees, *code;
    double place[] = {x, y};
    FVC_TRY(fvc_crs_parse(pool, "EPSG:4326", &degrees));
    FVC_TRY(fvc_crs_transform(from, degrees, 1, place));
    if (!(fabs(place[1]) <= 84 && fabs(place[0]) <= 360))
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "longitude %g, latitude %g is in no UTM zone; give the case a 'crs'",
                        place[0], place[1]);
    const int zone = (int)((place[0] + 540) / 6) % 60 + 1;
    FVC_TRY(fvc_pool_print(pool, &code, "EPSG:%d", (place[1] < 0 ? 32700 : 32600) + zone));
    return fvc_crs_parse(pool, code, crs);
}

static fvcsw_status move_points(OGRCoordinateTransformationH transform, int64_t count, double *xy) {
    enum { BATCH = 512 };
    for (int64_t start = 0; start < count; start += BATCH, xy += 2 * (int64_t)BATCH) {
        const int64_t size = count - start < BATCH ? count - start : BATCH;
        double x[BATCH], y[BATCH];
        int moved[BATCH] = {0};
        for (int64_t i = 0; i < size; i++) {
            x[i] = xy[2 * i];
            y[i] = xy[2 * i + 1];
        }
        (void)OCTTransformEx(transform, (int)size, x, y, NULL, moved);
        for (int64_t i = 0; i < size; i++) {
            if (!moved[i] || !isfinite(x[i]) || !isfinite(y[i]))
                return FVC_FAIL(FVCSW_ERROR_FORMAT,
                                "the point (%.10g, %.10g) cannot be reprojected; check each 'crs'",
                                xy[2 * i], xy[2 * i + 1]);
            xy[2 * i] = x[i];
            xy[2 * i + 1] = y[i];
        }
    }
    return FVCSW_OK;
}

fvcsw_status fvc_crs_transform(const char *from, const char *to, int64_t count, double *xy) {
    if (!from || !to || strcmp(from, to) == 0)
        return FVCSW_OK;
    OGRSpatialReferenceH source = open_crs(from), target = open_crs(to);
    fvcsw_status status = FVCSW_OK;
    if (!source || !target || !OSRIsSame(source, target)) {
        OGRCoordinateTransformationH transform =
            source && target ? OCTNewCoordinateTransformation(source, target) : NULL;
        status = transform
                     ? move_points(transform, count, xy)
                     : FVC_FAIL(FVCSW_ERROR_FORMAT, "cannot reproject: %s", CPLGetLastErrorMsg());
        OCTDestroyCoordinateTransformation(transform);
    }
    OSRDestroySpatialReference(source);
    OSRDestroySpatialReference(target);
    return status;
}
