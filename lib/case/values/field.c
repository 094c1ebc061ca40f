#include "case/values/field.h"

#include "case/geo/polygons.h"
#include "case/input/number.h"
#include "case/input/words.h"
#include "case/values/place.h"

#include <string.h>

enum { REPLACE, ADD, MULTIPLY, MINIMUM, MAXIMUM };
static const char *const COMBINATIONS[] = {"replace", "add", "multiply", "min", "max", NULL};
const char *const fvc_fill_names[] = {"nearest", "keep", NULL};

const fvc_key fvc_layer_keys[] = {
    {"value", .forms = FVC_NUMBER},
    {"raster", .forms = FVC_TEXT},
    {"attribute", .forms = FVC_TEXT},
    FVC_SHAPES_KEY("polygons", 0),
    {"region", .forms = FVC_TEXT | FVC_OR_LIST},
    {"combine", .choices = COMBINATIONS},
    {"classes", .forms = FVC_NUMBER | FVC_ANY_KEYS},
    {"scale", .forms = FVC_NUMBER},
    {"offset", .forms = FVC_NUMBER},
    {"band", FVC_WHOLE, .low = 1, .high = 1e6},
    {"crs", .forms = FVC_TEXT},
    {"fill", FVC_NUMBER, .choices = fvc_fill_names},
    {0},
};

/* One layer, before it is combined with those under it. */
typedef struct {
    int64_t count;
    fvc_xy *centroids;
    bool *chosen;
    double *values;
} sheet;

const fvc_node *fvc_layer_raster(const fvc_node *layer) {
    return layer->is_number ? NULL : fvc_main_value(layer, "raster");
}

fvcsw_status fvc_layer_class(const fvc_node *classes, const char *name, double *value) {
    fvc_hint hint = {.typed = name};
    double number, other;
    const bool is_number = fvc_parse_plain(name, &number);
    for (const fvc_node *class = classes->first; class; class = class->next) {
        if (strcmp(class->key, name) == 0 ||
            (is_number && fvc_parse_plain(class->key, &other) && other == number)) {
            *value = class->number;
            return FVCSW_OK;
        }
        fvc_hint_offer(&hint, class->key);
    }
    return FVC_REFUSE(classes, "the data hold the class '%.60s', which is not among these: %s",
                      name, hint.all);
}

static fvcsw_status check_layer(const fvc_node *layer) {
    if (layer->kind != FVC_NODE_MAP)
        return FVCSW_OK;
    FVC_TRY(fvc_keys_exclusive(layer, FVC_WORDS("value", "raster", "attribute"), true));
    FVC_TRY(fvc_keys_exclusive(layer, FVC_WORDS("polygons", "region"), false));
    FVC_TRY(fvc_keys_exclusive(layer, FVC_WORDS("value", "classes"), false));
    if (!fvc_child(layer, "polygons"))
        FVC_TRY(fvc_keys_forbid(layer, FVC_WORDS("attribute"), "without 'polygons'"));
    if (fvc_child(layer, "raster"))
        return FVCSW_OK;
    return fvc_keys_forbid(layer, FVC_WORDS("band", "crs", "fill"), "without 'raster'");
}

static fvcsw_status choose_regions(fvcsw_case *c, const fvc_node *regions, sheet *s) {
    for (const fvc_node *name = fvc_first(regions); name; name = fvc_next(name)) {
        FVC_TRY(fvc_check_group(c, name, FVCSW_GROUP_REGION));
        const int64_t count = fvcsw_mesh_group_size(c->model.mesh, FVCSW_GROUP_REGION, name->text);
        int64_t *cells;
        FVC_TAKE(&c->scratch, cells, count);
        FVC_TRY(fvcsw_mesh_get_group(c->model.mesh, FVCSW_GROUP_REGION, name->text, count, cells));
        for (int64_t i = 0; i < count; i++)
            s->chosen[cells[i]] = true;
    }
    return FVCSW_OK;
}

static fvcsw_status read_attribute(const fvc_node *layer, const fvc_shapes *shapes, int64_t shape,
                                   fvc_xy place, double *value) {
    const char *text = shapes->shapes[shape].attribute;
    if (fvc_child(layer, "classes"))
        return fvc_layer_class(fvc_child(layer, "classes"), text, value);
    if (fvc_parse_plain(text, value))
        return FVCSW_OK;
    return FVC_REFUSE(fvc_child(layer, "attribute"),
                      "it is '%.60s' in the polygon at (%.10g, %.10g); it must be a number, or be "
                      "given one in 'classes'",
                      text, place.x, place.y);
}

/* A cell belongs to the last polygon that holds its centroid. */
static fvcsw_status choose_polygons(fvcsw_case *c, const fvc_node *layer, sheet *s) {
    const fvc_node *node = fvc_child(layer, "polygons");
    const char *attribute = fvc_child_text(layer, "attribute", NULL);
    fvc_shapes shapes;
    fvc_polygons polygons;
    FVC_TRY(fvc_shapes_load(c, node, FVC_POLYGONS, attribute, &shapes));
    FVC_TRY(fvc_polygons_index(&c->scratch, &shapes, &polygons));
    FVC_TRY(fvc_check_on_mesh(node, polygons.box, c->model.extent));
    bool any = false;
    for (int64_t cell = 0; cell < s->count; cell++) {
        const int64_t shape = fvc_polygons_find(&polygons, s->centroids[cell]);
        s->chosen[cell] = shape >= 0;
        any |= shape >= 0;
        if (shape >= 0 && attribute)
            FVC_TRY(read_attribute(layer, &shapes, shape, s->centroids[cell], &s->values[cell]));
    }
    return fvc_case_on_any(c, any) ? FVCSW_OK
                                   : FVC_NOTE(c, node, "these polygons hold the centre of no cell");
}

static fvcsw_status draw(fvcsw_case *c, const fvc_node *layer, const fvc_field_kind *kind,
                         sheet *s) {
    FVC_TRY(check_layer(layer));
    const fvc_node *regions = fvc_child(layer, "region"), *value = fvc_main_value(layer, "value");
    for (int64_t cell = 0; cell < s->count; cell++) {
        s->chosen[cell] = !regions;
        s->values[cell] = value ? value->number : 0;
    }
    FVC_TRY(choose_regions(c, regions, s));
    if (fvc_child(layer, "polygons"))
        FVC_TRY(choose_polygons(c, layer, s));
    const fvc_band band = {layer, fvc_layer_raster(layer), (int)fvc_child_number(layer, "band", 0)};
    if (band.file)
        return fvc_band_sample(c, band, kind, s->chosen, s->values);
    const double scale = fvc_child_number(layer, "scale", 1);
    const double offset = fvc_child_number(layer, "offset", 0);
    for (int64_t cell = 0; cell < s->count; cell++)
        s->values[cell] = scale * s->values[cell] + offset;
    return FVCSW_OK;
}

static double combine(int how, double under, double over) {
    switch (how) {
    case ADD:
        return under + over;
    case MULTIPLY:
        return under * over;
    case MINIMUM:
        return fmin(under, over);
    case MAXIMUM:
        return fmax(under, over);
    default:
        return over;
    }
}

static fvcsw_status check_values(const fvc_node *node, const fvc_field_kind *kind, const sheet *s,
                                 const double *values) {
    const fvc_range *range = &kind->range;
    for (int64_t cell = 0; cell < s->count; cell++) {
        const fvc_xy at = s->centroids[cell];
        if (isnan(values[cell]) && !kind->partial)
            return FVC_REFUSE(node,
                              "no layer gives %s at (%.10g, %.10g); put a number or a raster first",
                              range->name, at.x, at.y);
        if (values[cell] < range->low || values[cell] > range->high)
            return FVC_REFUSE(node, "%s is %g at (%.10g, %.10g), but must be from %g to %g %s",
                              range->name, values[cell], at.x, at.y, range->low, range->high,
                              range->unit);
    }
    return FVCSW_OK;
}

static fvcsw_status start_sheet(fvcsw_case *c, sheet *s) {
    *s = (sheet){.count = fvcsw_mesh_cell_count(c->model.mesh)};
    FVC_TAKE(&c->scratch, s->centroids, s->count);
    FVC_TAKE(&c->scratch, s->chosen, s->count);
    FVC_TAKE(&c->scratch, s->values, s->count);
    return fvcsw_mesh_get_centroids(c->model.mesh, s->count, (double *)s->centroids);
}

fvcsw_status fvc_field_lay(fvcsw_case *c, const fvc_node *node, const fvc_field_kind *kind,
                           double *values) {
    sheet s;
    FVC_TRY(start_sheet(c, &s));
    fvc_problems problems = {0};
    for (const fvc_node *layer = fvc_first(node); layer; layer = fvc_next(layer)) {
        fvc_problems_add(&problems, draw(c, layer, kind, &s));
        const int how = (int)fvc_child_number(layer, "combine", REPLACE);
        for (int64_t cell = 0; cell < s.count && !problems.count; cell++)
            if (s.chosen[cell])
                values[cell] = combine(how, values[cell], s.values[cell]);
    }
    const fvcsw_status status = problems.count
                                    ? fvc_problems_report(&problems)
                                    : check_values(node ? node : c->root, kind, &s, values);
    return fvcsw_mesh_agree(c->model.mesh, status);
}

fvcsw_status fvc_field_read(fvcsw_case *c, const fvc_node *node, const fvc_field_kind *kind,
                            double **values) {
    const int64_t count = fvcsw_mesh_cell_count(c->model.mesh);
    FVC_TAKE(&c->scratch, *values, count);
    for (int64_t cell = 0; cell < count; cell++)
        (*values)[cell] = kind->start;
    return fvc_field_lay(c, node, kind, *values);
}

fvcsw_status fvc_field_of_band(fvcsw_case *c, fvc_band band, const fvc_field_kind *kind,
                               double *values) {
    sheet s;
    FVC_TRY(start_sheet(c, &s));
    for (int64_t cell = 0; cell < s.count; cell++)
        s.chosen[cell] = true;
    FVC_TRY(fvc_band_sample(c, band, kind, s.chosen, s.values));
    for (int64_t cell = 0; cell < s.count; cell++)
        values[cell] = s.chosen[cell] ? s.values[cell] : kind->start;
    return check_values(band.file, kind, &s, values);
}

fvcsw_status fvc_region_add(fvcsw_case *c, const fvc_node *item, const char *name) {
    sheet s;
    FVC_TRY(start_sheet(c, &s));
    FVC_TRY(choose_polygons(c, item, &s));
    int64_t count = 0, *cells;
    FVC_TAKE(&c->scratch, cells, s.count);
    for (int64_t cell = 0; cell < s.count; cell++)
        if (s.chosen[cell])
            cells[count++] = cell;
    if (!count)
        return FVC_REFUSE(fvc_child(item, "polygons"),
                          "these hold the centre of no cell; widen them, or refine the mesh");
    return fvc_at(item,
                  fvcsw_mesh_add_group(c->model.mesh, FVCSW_GROUP_REGION, name, count, cells));
}
