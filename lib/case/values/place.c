#include "case/values/place.h"

#include "case/geo/crs.h"
#include "case/input/words.h"

#include <strings.h>

const char *const fvc_decimal_names[] = {"point", "comma", NULL};

const fvc_key fvc_shape_keys[] = {
    {"file", .forms = FVC_TEXT},
    {"points", .forms = FVC_PAIRS},
    {"crs", .forms = FVC_TEXT},
    {"layer", .forms = FVC_TEXT},
    {"where", .forms = FVC_TEXT},
    {"id", .forms = FVC_TEXT},
    FVC_DECIMAL_KEY,
    {0},
};

char fvc_decimal_mark(const fvc_node *map) {
    return "\0.,"[1 + (int)fvc_child_number(map, "decimal", -1)];
}

fvcsw_status fvc_source_crs_of(fvcsw_case *c, const fvc_node *map, const char *own,
                               fvc_source_crs *source) {
    const fvc_node *key = fvc_child(map, "crs");
    *source = (fvc_source_crs){key ? NULL : own, key || own};
    if (!key || strcasecmp(key->text, "local") == 0)
        return FVCSW_OK;
    return fvc_at(key, fvc_crs_parse(&c->model.pool, key->text, &source->crs));
}

fvcsw_status fvc_check_relatable(const fvcsw_case *c, const fvc_node *node, const char *crs) {
    if (!crs || c->model.crs || (c->model.local && fvc_crs_units_of(crs) == FVC_CRS_METRES))
        return FVCSW_OK;
    return FVC_REFUSE(node,
                      "this input %s, but the mesh has no CRS to bring it into; give the case a "
                      "'crs', or give this input 'crs: local' if its coordinates are the mesh's",
                      fvc_crs_units_of(crs) == FVC_CRS_DEGREES ? "is in longitude and latitude"
                                                               : "has a CRS");
}

static fvcsw_status add_listed_points(const fvc_node *list, fvc_shapes *shapes) {
    for (const fvc_node *pair = list->first; pair; pair = pair->next) {
        if (pair == list->first || shapes->kind == FVC_POINTS) {
            FVC_TRY(fvc_shapes_add_shape(shapes, "", ""));
            FVC_TRY(fvc_shapes_add_part(shapes));
        }
        FVC_TRY(
            fvc_shapes_add_point(shapes, (fvc_xy){pair->first->number, pair->first->next->number}));
    }
    return fvc_shapes_check(shapes);
}

fvcsw_status fvc_shapes_load_raw(fvcsw_case *c, const fvc_node *node, fvc_shape_kind kind,
                                 const char *attribute, fvc_shapes *shapes) {
    *shapes = (fvc_shapes){.pool = &c->scratch, .kind = kind};
    if (node->kind == FVC_NODE_MAP)
        FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("file", "points"), true));
    const fvc_node *value = fvc_main_value(node, fvc_child(node, "file") ? "file" : "points");
    if (value->kind == FVC_NODE_LIST) {
        FVC_TRY(
            fvc_keys_forbid(node, FVC_WORDS("layer", "where", "id", "decimal"), "without a file"));
        if (attribute)
            return FVC_REFUSE(node, "a list of points has no attribute '%s'", attribute);
        FVC_TRY(fvc_at(node, add_listed_points(value, shapes)));
    } else {
        const char *path;
        FVC_TRY(fvc_case_input_path(c, value, &path));
        const fvc_shape_query query = {
            fvc_child_text(node, "layer", NULL), fvc_child_text(node, "where", NULL),
            fvc_child_text(node, "id", NULL), attribute, fvc_decimal_mark(node)};
        FVC_TRY(fvc_at(node, fvc_shapes_read(shapes, path, query)));
    }
    fvc_source_crs source;
    FVC_TRY(fvc_source_crs_of(c, node, shapes->crs, &source));
    shapes->crs = source.crs;
    return FVCSW_OK;
}

fvcsw_status fvc_shapes_load(fvcsw_case *c, const fvc_node *node, fvc_shape_kind kind,
                             const char *attribute, fvc_shapes *shapes) {
    FVC_TRY(fvc_shapes_load_raw(c, node, kind, attribute, shapes));
    FVC_TRY(fvc_check_relatable(c, node, shapes->crs));
    const char *from = shapes->crs;
    shapes->crs = c->model.crs;
    return fvc_at(
        node, fvc_crs_transform(from, c->model.crs, shapes->point_count, (double *)shapes->points));
}

fvcsw_status fvc_check_on_mesh(const fvc_node *node, fvc_extent box, fvc_extent mesh) {
    if (box.low.x <= mesh.high.x && mesh.low.x <= box.high.x && box.low.y <= mesh.high.y &&
        mesh.low.y <= box.high.y)
        return FVCSW_OK;
    const fvc_xy own = fvc_xy_between(box.low, box.high, 0.5);
    const fvc_xy middle = fvc_xy_between(mesh.low, mesh.high, 0.5);
    return FVC_REFUSE(node,
                      "these shapes lie around (%.10g, %.10g), off the mesh around (%.10g, %.10g); "
                      "check their 'crs'",
                      own.x, own.y, middle.x, middle.y);
}

fvcsw_status fvc_numbers_read(const fvc_node *list, int count, const char *form, double *numbers) {
    if (list->count != count)
        return FVC_REFUSE(list, "expected %s", form);
    for (const fvc_node *item = list->first; item; item = item->next)
        *numbers++ = item->number;
    return FVCSW_OK;
}

fvcsw_status fvc_check_group(const fvcsw_case *c, const fvc_node *name, fvcsw_group kind) {
    static const char *const things[] = {"boundary in the mesh called", "line in the mesh called",
                                         "region in the mesh called"};
    if (fvcsw_mesh_group_size(c->model.mesh, kind, name->text) >= 0)
        return FVCSW_OK;
    fvc_hint hint = {.typed = name->text};
    for (int64_t i = 0; i < fvcsw_mesh_group_count(c->model.mesh, kind); i++)
        fvc_hint_offer(&hint, fvcsw_mesh_group_name(c->model.mesh, kind, i));
    fvc_hint_report(&hint, things[kind]);
    return fvc_at(name, FVCSW_ERROR_FORMAT);
}
