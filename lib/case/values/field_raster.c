/* The layer of a field that comes from a raster. */
#include "case/geo/crs.h"
#include "case/geo/raster.h"
#include "case/mesh/triangles.h"
#include "case/values/field.h"
#include "case/values/place.h"

typedef struct {
    const fvc_node *layer, *fill, *classes;
    fvc_raster raster;
    fvc_triangles mesh;
    fvc_xy *places; /* of the nodes, in pixels */
    double scale, offset;
    int64_t gaps, hits;    /* cells that lack data, and that have some */
    fvc_xy gap, gap_place; /* the first, in the case's coordinates and in pixels */
} sampler;

/* Heights in a raster whose map is in feet are nearly always in feet too, but it seldom says so. */
static fvcsw_status find_scale(sampler *s, const fvc_field_kind *kind, const char *crs) {
    const bool is_length = strcmp(kind->range.unit, "m") == 0 && !s->classes;
    const double declared = is_length ? s->raster.metres_per_unit : 1;
    s->scale = fvc_child_number(s->layer, "scale", declared > 0 ? declared : 1);
    s->offset = fvc_child_number(s->layer, "offset", 0);
    if (declared == 0 && !fvc_child(s->layer, "scale") && crs &&
        fvc_crs_units_of(crs) == FVC_CRS_FEET)
        return FVC_REFUSE(s->layer,
                          "%s is mapped in feet and gives no unit for its values; add 'scale: "
                          "0.3048' if they are feet, or 'scale: 1' if they are metres",
                          s->raster.path);
    return FVCSW_OK;
}

static fvcsw_status prepare(fvcsw_case *c, fvc_band band, const fvc_field_kind *kind, sampler *s) {
    const char *path;
    fvc_source_crs source;
    FVC_TRY(fvc_case_input_path(c, band.file, &path));
    FVC_TRY(fvc_at(s->layer, fvc_raster_open(&c->scratch, path, band.band, &s->raster)));
    FVC_TRY(fvc_source_crs_of(c, s->layer, s->raster.crs, &source));
    FVC_TRY(fvc_check_relatable(c, s->layer, source.crs));
    FVC_TRY(find_scale(s, kind, source.crs));
    FVC_TRY(fvc_triangles_copy(&c->scratch, c->model.mesh, &s->mesh));
    const int64_t count = s->mesh.node_count;
    FVC_TAKE(&c->scratch, s->places, count);
    memcpy(s->places, s->mesh.nodes, (size_t)count * sizeof *s->places);
    FVC_TRY(
        fvc_at(s->layer, fvc_crs_transform(c->model.crs, source.crs, count, (double *)s->places)));
    for (int64_t node = 0; node < count; node++)
        s->places[node] = fvc_raster_to_pixels(&s->raster, s->places[node]);
    return fvc_at(s->layer, fvc_raster_expect(&s->raster, fvc_extent_of(count, s->places)));
}

/* Notes a place without data, which it carries back to the map by its weights in the cell. */
static void note_gap(sampler *s, int64_t cell, const fvc_xy corners[3], fvc_xy place) {
    if (s->gaps++)
        return;
    const fvc_xy b = fvc_xy_minus(corners[1], corners[0]), c = fvc_xy_minus(corners[2], corners[0]);
    const fvc_xy p = fvc_xy_minus(place, corners[0]), *nodes = s->mesh.nodes;
    const int64_t *own = s->mesh.corners[cell];
    const double area = fvc_xy_cross(b, c);
    s->gap = fvc_xy_add(fvc_xy_between(nodes[own[0]], nodes[own[1]], fvc_xy_cross(p, c) / area),
                        fvc_xy_cross(b, p) / area, fvc_xy_minus(nodes[own[2]], nodes[own[0]]));
    s->gap_place = place;
}

static fvcsw_status convert(void *user, double pixel, double *value) {
    char name[32];
    (void)snprintf(name, sizeof name, "%.9g", pixel);
    return fvc_layer_class(((const sampler *)user)->classes, name, value);
}

/* With a fill, a cell that has some data takes the mean of that. */
static fvcsw_status sample_cell(sampler *s, int64_t cell, bool *chosen, double *value) {
    const int64_t *own = s->mesh.corners[cell];
    const fvc_xy corners[] = {s->places[own[0]], s->places[own[1]], s->places[own[2]]};
    const fvc_raster_classes classes = {convert, s};
    fvc_raster_mean result;
    FVC_TRY(fvc_raster_average(&s->raster, corners, s->classes ? &classes : NULL, &result));
    s->hits += !isnan(result.mean);
    const bool nearest = s->fill && !s->fill->is_number && s->fill->number == FVC_FILL_NEAREST;
    if (isnan(result.mean) && nearest) {
        FVC_TRY(fvc_raster_nearest(&s->raster, fvc_xy_centroid(corners[0], corners[1], corners[2]),
                                   &result.mean));
        if (s->classes && !isnan(result.mean))
            FVC_TRY(convert(s, result.mean, &result.mean));
    }
    *value = s->scale * result.mean + s->offset;
    if (s->fill ? nearest && isnan(*value) : !result.complete)
        note_gap(s, cell, corners, result.gap);
    else if (isnan(*value) && s->fill && s->fill->is_number)
        *value = s->fill->number;
    else if (isnan(*value))
        *chosen = false;
    return FVCSW_OK;
}

static fvcsw_status refuse_gaps(const sampler *s) {
    const fvc_raster *raster = &s->raster;
    const fvc_xy place = s->gap_place;
    char where[80] = "outside the raster";
    if (place.x >= 0 && place.y >= 0 && place.x < raster->columns && place.y < raster->rows)
        (void)snprintf(where, sizeof where, "in its column %d, row %d", (int)place.x + 1,
                       (int)place.y + 1);
    const char *advice = "add 'fill: nearest', 'fill: keep' or 'fill:' and a number";
    if (!s->hits)
        advice = "it covers none of the mesh, so check its 'crs'";
    else if (s->fill)
        advice = "the nearest data are over 256 pixels away, so give 'fill' a number";
    return FVC_REFUSE(s->layer, "%s has no data under %lld cell%s, first at (%.10g, %.10g), %s; %s",
                      raster->path, (long long)s->gaps, s->gaps == 1 ? "" : "s", s->gap.x, s->gap.y,
                      where, advice);
}

static fvcsw_status sample(fvcsw_case *c, sampler *s, bool *chosen, double *values) {
    for (int64_t cell = 0; cell < s->mesh.cell_count; cell++) {
        const fvcsw_status status =
            chosen[cell] ? sample_cell(s, cell, &chosen[cell], &values[cell]) : FVCSW_OK;
        if (status != FVCSW_OK)
            return s->classes ? status : fvc_at(s->layer, status);
    }
    s->hits = fvc_case_on_any(c, s->hits > 0);
    if (s->gaps)
        return refuse_gaps(s);
    return s->hits ? FVCSW_OK
                   : FVC_NOTE(c, s->layer, "%s has no data under any cell; check its 'crs'",
                              s->raster.path);
}

fvcsw_status fvc_band_sample(fvcsw_case *c, fvc_band band, const fvc_field_kind *kind, bool *chosen,
                             double *values) {
    const fvc_node *layer = band.layer;
    sampler s = {layer, fvc_child(layer, "fill"), .classes = fvc_child(layer, "classes")};
    fvcsw_status status = prepare(c, band, kind, &s);
    if (status == FVCSW_OK)
        status = sample(c, &s, chosen, values);
    fvc_raster_close(&s.raster);
    return status;
}
