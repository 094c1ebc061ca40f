/* Shapes from any vector file that GDAL reads. */
#include "case/geo/crs.h"
#include "case/geo/gdal.h"
#include "case/geo/shapes.h"
#include "case/input/keys.h"
#include "case/input/words.h"
#include "io/read/text.h"

#include <ogr_api.h>

/* NOLINTNEXTLINE(misc-no-recursion): GDAL bounds the nesting of collections */
static fvcsw_status add_geometry(fvc_shapes *set, OGRGeometryH geometry) {
    for (int i = 0; i < OGR_G_GetGeometryCount(geometry); i++)
        FVC_TRY(add_geometry(set, OGR_G_GetGeometryRef(geometry, i)));
    if (OGR_G_GetGeometryCount(geometry) || OGR_G_IsEmpty(geometry))
        return FVCSW_OK;
    FVC_TRY(fvc_shapes_add_part(set));
    const int count = OGR_G_GetPointCount(geometry);
    if (count < 1)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "a %s cannot be used", OGR_G_GetGeometryName(geometry));
    for (int i = 0; i < count; i++)
        FVC_TRY(
            fvc_shapes_add_point(set, (fvc_xy){OGR_G_GetX(geometry, i), OGR_G_GetY(geometry, i)}));
    const fvc_xy first = set->points[set->point_count - count];
    const bool closed = fvc_xy_distance(first, set->points[set->point_count - 1]) == 0;
    if (set->kind == FVC_POINTS ? count > 1 : set->kind == FVC_POLYGONS && !closed)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the shape at (%.10g, %.10g) is not a %s", first.x,
                        first.y, set->kind == FVC_POINTS ? "point" : "closed polygon");
    return FVCSW_OK;
}

static const char *field_text(OGRFeatureH feature, int field) {
    return field >= 0 ? OGR_F_GetFieldAsString(feature, field) : "";
}

static fvcsw_status add_feature(fvc_shapes *set, OGRFeatureH feature, int id, int attribute) {
    OGRGeometryH geometry = OGR_F_GetGeometryRef(feature);
    if (!geometry || OGR_G_IsEmpty(geometry))
        return FVCSW_OK;
    char name[200]; /* GDAL reuses the text of one field for the next */
    (void)snprintf(name, sizeof name, "%s", field_text(feature, id));
    FVC_TRY(fvc_shapes_add_shape(set, name, field_text(feature, attribute)));
    OGRGeometryH straight = OGR_G_GetLinearGeometry(geometry, 0, NULL);
    if (!straight)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "a curve cannot be read: %s", CPLGetLastErrorMsg());
    const fvcsw_status status = add_geometry(set, straight);
    OGR_G_DestroyGeometry(straight);
    return status;
}

static fvcsw_status find_field(OGRLayerH layer, const char *name, int *field) {
    OGRFeatureDefnH fields = OGR_L_GetLayerDefn(layer);
    *field = OGR_FD_GetFieldIndex(fields, name);
    if (*field >= 0)
        return FVCSW_OK;
    fvc_hint hint = {.typed = name};
    for (int i = 0; i < OGR_FD_GetFieldCount(fields); i++)
        fvc_hint_offer(&hint, OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(fields, i)));
    fvc_hint_report(&hint, "attribute");
    return FVCSW_ERROR_FORMAT;
}

static fvcsw_status find_layer(GDALDatasetH dataset, const char *name, OGRLayerH *layer) {
    const int count = GDALDatasetGetLayerCount(dataset);
    *layer = name ? GDALDatasetGetLayerByName(dataset, name) : GDALDatasetGetLayer(dataset, 0);
    if (*layer && (name || count == 1))
        return FVCSW_OK;
    fvc_hint hint = {.typed = name ? name : ""};
    for (int i = 0; i < count; i++)
        fvc_hint_offer(&hint, OGR_L_GetName(GDALDatasetGetLayer(dataset, i)));
    if (name)
        fvc_hint_report(&hint, "layer");
    else
        fvc_set_message("there are %d layers; choose one with 'layer' (%s)", count, hint.all);
    return FVCSW_ERROR_FORMAT;
}

static fvcsw_status read_dataset(fvc_shapes *set, GDALDatasetH dataset, fvc_shape_query query) {
    OGRLayerH layer;
    FVC_TRY(find_layer(dataset, query.layer, &layer));
    FVC_TRY(fvc_crs_import(set->pool, OGR_L_GetSpatialRef(layer), &set->crs));
    int id = OGR_FD_GetFieldIndex(OGR_L_GetLayerDefn(layer), "name"), attribute = -1;
    if (query.id)
        FVC_TRY(find_field(layer, query.id, &id));
    else if (id < 0)
        id = OGR_FD_GetFieldIndex(OGR_L_GetLayerDefn(layer), "id");
    if (query.attribute)
        FVC_TRY(find_field(layer, query.attribute, &attribute));
    CPLErrorReset();
    if (query.where && OGR_L_SetAttributeFilter(layer, query.where) != OGRERR_NONE)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "'where' is not valid: %s", CPLGetLastErrorMsg());
    for (OGRFeatureH feature; (feature = OGR_L_GetNextFeature(layer));) {
        const fvcsw_status status = add_feature(set, feature, id, attribute);
        OGR_F_Destroy(feature);
        FVC_TRY(status);
    }
    if (CPLGetLastErrorType() >= CE_Failure)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "it is damaged: %s", CPLGetLastErrorMsg());
    return FVCSW_OK;
}

/* Reads the file if it is a table of points, and says whether it was. */
static fvcsw_status try_table(fvc_shapes *set, const char *path, fvc_shape_query query,
                              bool *is_table) {
    const char *ending = strrchr(path, '.');
    *is_table = ending && fvc_word_index(ending, FVC_WORDS(".csv", ".tsv", ".txt", ".xy")) >= 0;
    if (!*is_table)
        return FVCSW_OK;
    fvc_text text;
    FVC_TRY(fvc_text_load(path, &text));
    if (!fvc_pool_adopt(set->pool, text.data))
        return FVCSW_ERROR_MEMORY;
    *is_table = !strstr(text.data, "((") && !strstr(text.data, "LINESTRING") &&
                !strstr(text.data, "POINT (") && !strstr(text.data, "POINT(");
    if (!*is_table)
        return FVCSW_OK;
    fvc_table table;
    FVC_TRY(fvc_table_parse(set->pool, path, text.data, query.decimal_mark, &table));
    return fvc_shapes_from_table(set, &table, query);
}

fvcsw_status fvc_shapes_read(fvc_shapes *set, const char *path, fvc_shape_query query) {
    bool is_table;
    FVC_TRY(try_table(set, path, query, &is_table));
    fvcsw_status status = FVCSW_OK;
    if (!is_table) {
        GDALDatasetH dataset;
        FVC_TRY(fvc_gdal_open(path, GDAL_OF_VECTOR, &dataset));
        status = read_dataset(set, dataset, query);
        GDALClose(dataset);
    }
    if (status == FVCSW_OK)
        status = fvc_shapes_check(set);
    if (status != FVCSW_OK)
        fvc_prefix_message("%s", path);
    return status;
}
