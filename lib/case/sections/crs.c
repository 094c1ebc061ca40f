/* crs: the map on which the case is solved. Longitude and latitude never pass for metres. */
#include "case/geo/crs.h"
#include "case/geo/raster.h"
#include "case/sections/sections.h"
#include "case/values/field.h"
#include "case/values/place.h"

static const char *const UNITS[] = {"is in metres", "is in longitude and latitude",
                                    "is not in metres", "stretches lengths"};

fvcsw_status fvc_read_crs(fvcsw_case *c, const fvc_node *node) {
    fvc_source_crs given;
    FVC_TRY(fvc_source_crs_of(c, c->root, NULL, &given));
    if (given.crs && fvc_crs_units_of(given.crs) != FVC_CRS_METRES)
        return FVC_REFUSE(
            node,
            "this CRS %s, and the flow must be solved in metres on the ground. Name "
            "a projected CRS here or leave the key out, and put this one in 'mesh.crs' "
            "or beside the input that uses it",
            UNITS[fvc_crs_units_of(given.crs)]);
    c->model.crs = given.crs;
    c->model.local = given.stated && !given.crs;
    return FVCSW_OK;
}

static fvcsw_status trace_footprint(fvcsw_case *c, const fvc_raster *raster,
                                    fvc_footprint *footprint) {
    enum { PER_SIDE = FVC_FOOTPRINT_POINTS / 4 };
    const fvc_xy corners[] = {
        {0, 0}, {raster->columns, 0}, {raster->columns, raster->rows}, {0, raster->rows}};
    for (int side = 0; side < 4; side++)
        for (int i = 0; i < PER_SIDE; i++)
            footprint->points[side * PER_SIDE + i] = fvc_raster_to_map(
                raster, fvc_xy_between(corners[side], corners[(side + 1) % 4], 1.0 * i / PER_SIDE));
    fvc_source_crs source;
    FVC_TRY(fvc_source_crs_of(c, footprint->layer, raster->crs, &source));
    footprint->crs = source.crs;
    footprint->stated = source.stated;
    return FVCSW_OK;
}

fvcsw_status fvc_bed_footprint(fvcsw_case *c, fvc_footprint *footprint) {
    *footprint = (fvc_footprint){0};
    for (const fvc_node *layer = fvc_first(fvc_child(c->root, "bed")); layer;
         layer = fvc_next(layer))
        if (!footprint->layer && !layer->faulty && fvc_layer_raster(layer))
            footprint->layer = layer;
    const fvc_node *layer = footprint->layer;
    if (!layer)
        return FVCSW_OK;
    const char *path;
    FVC_TRY(fvc_case_input_path(c, fvc_layer_raster(layer), &path));
    fvc_raster raster;
    const int band = (int)fvc_child_number(layer, "band", 0);
    fvcsw_status status = fvc_at(layer, fvc_raster_open(&c->model.pool, path, band, &raster));
    if (status == FVCSW_OK)
        status = trace_footprint(c, &raster, footprint);
    fvc_raster_close(&raster);
    return status;
}

/* A box with a corner at the origin is a flume, not a part of the Gulf of Guinea. */
static bool could_be_degrees(fvc_extent box) {
    return box.low.x >= -180 && box.high.x <= 360 && box.low.y >= -90 && box.high.y <= 90 &&
           !(box.low.x == 0 && box.low.y == 0);
}

/* Coordinates with no CRS are taken to be in that of the case, else in that of the bed. */
static fvcsw_status accept_as_metres(fvcsw_case *c, const fvc_node *node, bool stated,
                                     fvc_extent box) {
    fvc_model *model = &c->model;
    if (!stated && !model->local && could_be_degrees(box))
        return FVC_REFUSE(node,
                          "the coordinates, from (%g, %g) to (%g, %g), could be longitude and "
                          "latitude. If they are, add 'crs: EPSG:4326' here; if they are metres, "
                          "give the case 'crs: local'",
                          box.low.x, box.low.y, box.high.x, box.high.y);
    fvc_footprint bed;
    /* A fault in the raster is reported with the bed. */
    if (!model->crs && !model->local && fvc_bed_footprint(c, &bed) == FVCSW_OK && bed.crs &&
        fvc_crs_units_of(bed.crs) == FVC_CRS_METRES)
        model->crs = bed.crs;
    return FVCSW_OK;
}

fvcsw_status fvc_settle_crs(fvcsw_case *c, const fvc_node *node, const char *crs, bool stated,
                            int64_t count, fvc_xy *points) {
    fvc_model *model = &c->model;
    const fvc_extent box = fvc_extent_of(count, points);
    if (!crs)
        return accept_as_metres(c, node, stated, box);
    const fvc_crs_units units = fvc_crs_units_of(crs);
    if (model->local)
        return fvc_check_relatable(c, node, crs);
    if (!model->crs && units == FVC_CRS_METRES) {
        FVC_TRY(fvc_pool_print(&model->pool, &model->crs, "%s", crs));
    } else if (!model->crs) {
        const fvc_xy middle = fvc_xy_between(box.low, box.high, 0.5);
        FVC_TRY(fvc_at(node, fvc_crs_utm(&model->pool, crs, middle.x, middle.y, &model->crs)));
        FVC_TRY(FVC_NOTE(c, node, "its CRS %s, so the case is solved in UTM, EPSG:%d", UNITS[units],
                         fvc_crs_epsg(model->crs)));
    }
    return fvc_at(node, fvc_crs_transform(crs, model->crs, count, (double *)points));
}

fvcsw_status fvc_note_stretch(fvcsw_case *c, const fvc_node *node, int64_t count,
                              const fvc_xy *points) {
    if (!c->model.crs)
        return FVCSW_OK;
    const fvc_stretch worst = fvc_crs_stretch(c->model.crs, count, points);
    if (fabs(worst.factor - 1) <= 0.01)
        return FVCSW_OK;
    return FVC_NOTE(c, node,
                    "at (%.10g, %.10g), lengths in the case's CRS are %.3g times those on the "
                    "ground, and travel times are as far out; name a 'crs' that is centred on the "
                    "mesh",
                    worst.at.x, worst.at.y, worst.factor);
}
