/* mesh: read from a file, or made from an extent, an outline or the raster of the bed. */
#include "case/geo/crs.h"
#include "case/mesh/mesher.h"
#include "case/mesh/ugrid.h"
#include "case/sections/sections.h"
#include "case/values/place.h"

static const fvc_key REFINE_KEYS[] = {
    FVC_SHAPES_KEY("polygons", FVC_REQUIRED),
    {"size", FVC_NUMBER | FVC_REQUIRED, .low = 1e-6, .high = 1e6},
    {0},
};

const fvc_key fvc_mesh_keys[] = {
    {"file", .forms = FVC_TEXT},
    {"bed_variable", .forms = FVC_TEXT},
    {"bed_scale", FVC_NUMBER, .low = -1000, .high = 1000},
    {"crs", .forms = FVC_TEXT},
    {"size", FVC_NUMBER, .low = 1e-6, .high = 1e6},
    {"extent", FVC_NUMBER | FVC_OR_LIST, .low = -1e12, .high = 1e12},
    FVC_SHAPES_KEY("outline", 0),
    FVC_SHAPES_KEY("holes", 0),
    {"refine", FVC_OR_LIST, .keys = REFINE_KEYS},
    {0},
};

/* As with a raster, heights on a map in feet are nearly always in feet too. */
static fvcsw_status check_bed_unit(fvcsw_case *c, const fvc_node *node, const char *crs) {
    if (!crs || fvc_crs_units_of(crs) != FVC_CRS_FEET || !fvcsw_mesh_has_bed(c->model.mesh) ||
        fvc_child(node, "bed_scale"))
        return FVCSW_OK;
    return FVC_REFUSE(node, "this is mapped in feet and gives no unit for its bed; add 'bed_scale: "
                            "0.3048' if that is in feet, or 'bed_scale: 1' if it is in metres");
}

static fvcsw_status read_file(fvcsw_case *c, const fvc_node *node) {
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("size", "extent", "outline", "holes", "refine"),
                            "for a mesh from a file"));
    fvc_model *model = &c->model;
    const char *path, *wkt;
    fvc_bed_report bed;
    int epsg;
    FVC_TRY(fvc_case_input_path(c, fvc_main_value(node, "file"), &path));
    FVC_TRY(fvc_at(node,
                   fvc_mesh_file_read(&c->scratch, path, fvc_child_text(node, "bed_variable", NULL),
                                      &model->mesh, &bed)));
    if (bed.remark)
        FVC_TRY(fvc_pool_print(&model->pool, &model->bed_remark, "%s", bed.remark));
    FVC_TRY(fvcsw_mesh_get_crs(model->mesh, &epsg, &wkt));
    fvc_source_crs source;
    FVC_TRY(fvc_source_crs_of(c, node, *wkt ? wkt : NULL, &source));
    if (!bed.has_unit)
        FVC_TRY(check_bed_unit(c, node, source.crs));
    fvc_triangles t;
    FVC_TRY(fvc_triangles_copy(&c->scratch, model->mesh, &t));
    const fvc_extent before = fvc_extent_of(t.node_count, t.nodes);
    FVC_TRY(fvc_settle_crs(c, node, source.crs, source.stated, t.node_count, t.nodes));
    const fvc_extent after = fvc_extent_of(t.node_count, t.nodes);
    if (fvc_xy_distance(before.low, after.low) + fvc_xy_distance(before.high, after.high) == 0)
        return FVCSW_OK;
    return fvc_at(node, fvc_triangles_move_mesh(&c->scratch, &t, &model->mesh));
}

static fvcsw_status read_extent(fvcsw_case *c, const fvc_node *node, fvc_shapes *outline) {
    const char *form = "[x_min, y_min, x_max, y_max]";
    const fvc_node *extent = fvc_child(node, "extent");
    double e[4] = {0};
    FVC_TRY(fvc_numbers_read(extent, 4, form, e));
    if (e[0] >= e[2] || e[1] >= e[3])
        return FVC_REFUSE(extent, "this box is empty; expected %s", form);
    fvc_xy corners[] = {{e[0], e[1]}, {e[2], e[1]}, {e[2], e[3]}, {e[0], e[3]}};
    fvc_source_crs source;
    FVC_TRY(fvc_source_crs_of(c, node, NULL, &source));
    FVC_TRY(fvc_settle_crs(c, node, source.crs, source.stated, 4, corners));
    return fvc_at(node, fvc_shapes_add(outline, "", 4, corners));
}

static fvcsw_status read_outline(fvcsw_case *c, const fvc_node *node, fvc_shapes *outline) {
    *outline = (fvc_shapes){.pool = &c->scratch, .kind = FVC_POLYGONS};
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("extent", "outline"), false));
    if (fvc_child(node, "extent"))
        return read_extent(c, node, outline);
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("crs"),
                            "without 'file' or 'extent'; an outline or a raster takes its own"));
    const fvc_node *polygons = fvc_child(node, "outline");
    if (polygons) {
        FVC_TRY(fvc_shapes_load_raw(c, polygons, FVC_POLYGONS, NULL, outline));
        return fvc_settle_crs(c, polygons, outline->crs, outline->crs || fvc_child(polygons, "crs"),
                              outline->point_count, outline->points);
    }
    fvc_footprint bed;
    FVC_TRY(fvc_bed_footprint(c, &bed));
    if (!bed.layer)
        return FVC_REFUSE(node, "this needs an 'extent' or an 'outline', or a raster as the bed");
    FVC_TRY(fvc_settle_crs(c, bed.layer, bed.crs, bed.stated, FVC_FOOTPRINT_POINTS, bed.points));
    return fvc_at(bed.layer, fvc_shapes_add(outline, "", FVC_FOOTPRINT_POINTS, bed.points));
}

static fvcsw_status read_refinements(fvcsw_case *c, const fvc_node *list, fvc_domain *domain) {
    fvc_refinement *regions;
    FVC_TAKE(&c->scratch, regions, list ? list->count : 0);
    domain->refinements = regions;
    for (const fvc_node *item = fvc_first(list); item; item = fvc_next(item)) {
        fvc_refinement *region = &regions[domain->refinement_count++];
        const double size = fvc_child_number(item, "size", 0);
        region->halvings = (int)lround(log2(domain->size / size));
        if (region->halvings < 1 || region->halvings > 10)
            return FVC_REFUSE(item, "its size must be from 1/1024 to 1/2 of the mesh's, %g m",
                              domain->size);
        const double halved = ldexp(domain->size, -region->halvings);
        if (fabs(halved / size - 1) > 0.01)
            FVC_TRY(FVC_NOTE(c, item, "cells are refined by halving, so these are %g m", halved));
        fvc_shapes shapes;
        FVC_TRY(fvc_shapes_load(c, fvc_child(item, "polygons"), FVC_POLYGONS, NULL, &shapes));
        FVC_TRY(fvc_polygons_index(&c->scratch, &shapes, &region->polygons));
    }
    return FVCSW_OK;
}

static fvcsw_status generate(fvcsw_case *c, const fvc_node *node) {
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("file", "size"), true));
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("bed_variable", "bed_scale"), "without 'file'"));
    fvc_domain domain = {.size = fvc_child_number(node, "size", 0)};
    FVC_TRY(read_outline(c, node, &domain.shapes));
    domain.outline_count = domain.shapes.shape_count;
    domain.box = fvc_extent_of(domain.shapes.point_count, domain.shapes.points);
    const fvc_node *holes = fvc_child(node, "holes");
    if (holes) {
        fvc_shapes shapes;
        FVC_TRY(fvc_shapes_load(c, holes, FVC_POLYGONS, NULL, &shapes));
        FVC_TRY(
            fvc_check_on_mesh(holes, fvc_extent_of(shapes.point_count, shapes.points), domain.box));
        FVC_TRY(fvc_shapes_append(&domain.shapes, &shapes));
    }
    FVC_TRY(read_refinements(c, fvc_child(node, "refine"), &domain));
    FVC_TRY(fvc_at(node, fvc_mesh_domain(&c->scratch, &domain, &c->model.mesh)));
    if (!domain.lost_holes)
        return FVCSW_OK;
    return FVC_NOTE(c, holes,
                    "%lld of the holes are too small for the cells and were left out, the first at "
                    "(%.10g, %.10g)",
                    (long long)domain.lost_holes, domain.lost_hole.x, domain.lost_hole.y);
}

fvcsw_status fvc_make_mesh(fvcsw_case *c, const fvc_node *node) {
    fvc_model *model = &c->model;
    FVC_TRY(fvc_main_value(node, "file") ? read_file(c, node) : generate(c, node));
    const int64_t count = fvcsw_mesh_node_count(model->mesh);
    fvc_xy *nodes;
    FVC_TAKE(&c->scratch, nodes, count);
    FVC_TRY(fvcsw_mesh_get_nodes(model->mesh, count, (double *)nodes));
    model->extent = fvc_extent_of(count, nodes);
    FVC_TRY(fvc_note_stretch(c, node, count, nodes));
    return fvcsw_mesh_set_crs(model->mesh, fvc_crs_epsg(model->crs), model->crs);
}
