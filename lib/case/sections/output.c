/* output: the results file, gauges, cross-sections, maps and checkpoints. Nothing is written here.
 */
#include "case/geo/crs.h"
#include "case/outputs.h"
#include "case/sections/sections.h"
#include "case/values/place.h"

#include <string.h>

const char *const fvc_field_names[FVC_FIELD_COUNT + 1] = {
    "bed",        "depth",           "level",        "discharge_x", "discharge_y",
    "velocity_x", "velocity_y",      "speed",        "max_depth",   "max_level",
    "max_speed",  "max_depth_speed", "arrival_time", "infiltrated", NULL};

#define FIELDS_KEY(name)                                                                           \
    { name, FVC_OR_LIST, .choices = fvc_field_names }
#define INTERVAL_KEY(name)                                                                         \
    { name, FVC_DURATION, .low = 1e-6, .high = FVC_LATEST }

static const fvc_key GAUGE_KEYS[] = {
    {"name", .forms = FVC_TEXT},
    FVC_POINT_KEY("at", 0),
    {.keys = fvc_shape_keys},
};

static const fvc_key SECTION_KEYS[] = {
    {"name", .forms = FVC_TEXT},
    FVC_SHAPES_KEY("line", 0),
    {0},
};

static const fvc_key MAP_KEYS[] = {
    FIELDS_KEY("fields"),
    {"pixel_size", FVC_NUMBER, .low = 1e-6, .high = 1e6},
    {"min_depth", FVC_NUMBER, .low = 0, .high = 1000},
    {0},
};

const fvc_key fvc_output_keys[] = {
    {"file", .forms = FVC_TEXT},
    INTERVAL_KEY("interval"),
    FIELDS_KEY("fields"),
    {"maxima", .forms = FVC_YES_NO},
    {"arrival_depth", FVC_NUMBER, .low = 0, .high = 1000},
    INTERVAL_KEY("table_interval"),
    {"gauges", FVC_TEXT | FVC_OR_LIST, .keys = GAUGE_KEYS},
    FIELDS_KEY("gauge_fields"),
    {"sections", FVC_OR_LIST, .keys = SECTION_KEYS},
    {"maps", .keys = MAP_KEYS},
    INTERVAL_KEY("checkpoint_interval"),
    {0},
};

/* The item's name if it has just one shape, else the shape's own, else a number. */
static fvcsw_status name_shape(fvcsw_case *c, const fvc_node *item, const fvc_shapes *shapes,
                               int64_t part, const char *kind, const char **name) {
    const char *given = fvc_child_text(item, "name", NULL);
    const char *own = shapes->shapes[shapes->parts[part].shape].name;
    if (given ? shapes->part_count == 1 : *own != '\0')
        return fvc_pool_print(&c->model.pool, name, "%s", given ? given : own);
    return fvc_pool_print(&c->model.pool, name, "%s_%lld", given ? given : kind,
                          (long long)part + 1);
}

static fvcsw_status add_flow(fvcsw_case *c, fvcsw_group kind, const char *name) {
    fvc_outputs *o = c->model.outputs;
    for (int64_t i = 0; i < o->flow_count; i++)
        if (strcmp(o->flows[i].name, name) == 0)
            return FVC_FAIL(FVCSW_ERROR_FORMAT,
                            "another section, weir or open boundary is called '%s'", name);
    FVC_GROW(&c->model.pool, o->flows, o->flow_count);
    o->flows[o->flow_count++] = (fvc_flow){kind, name};
    return FVCSW_OK;
}

static fvcsw_status trace_section(fvcsw_case *c, const fvc_node *item) {
    const fvc_node *line = fvc_child(item, "line"), *known = fvc_child(item, "name");
    if (!line) {
        if (!known)
            return FVC_REFUSE(item, "this needs a 'line', or the 'name' of a line in the mesh");
        FVC_TRY(fvc_check_group(c, known, FVCSW_GROUP_LINE));
        return fvc_at(item, add_flow(c, FVCSW_GROUP_LINE, known->text));
    }
    fvc_shapes lines;
    FVC_TRY(fvc_shapes_load(c, line, FVC_LINES, NULL, &lines));
    for (int64_t i = 0; i < lines.part_count; i++) {
        const char *name;
        FVC_TRY(name_shape(c, item, &lines, i, "section", &name));
        FVC_TRY(fvc_at(item, fvcsw_mesh_trace_line(c->model.mesh, name, lines.parts[i].count,
                                                   &lines.points[lines.parts[i].first].x)));
        FVC_TRY(fvc_at(item, add_flow(c, FVCSW_GROUP_LINE, name)));
    }
    return FVCSW_OK;
}

fvcsw_status fvc_trace_sections(fvcsw_case *c, const fvc_node *node) {
    FVC_TAKE(&c->model.pool, c->model.outputs, 1);
    const fvc_node *boundaries = fvc_child(c->root, "boundaries");
    const fvc_node *weirs = fvc_child(c->root, "weirs");
    fvc_problems problems = {0};
    for (const fvc_node *item = fvc_first(fvc_child(node, "sections")); item; item = fvc_next(item))
        fvc_problems_add(&problems, trace_section(c, item));
    for (const fvc_node *item = fvc_first(boundaries); item; item = fvc_next(item))
        if (!item->faulty && fvc_child_number(item, "type", 0) > FVCSW_BOUNDARY_NO_SLIP)
            fvc_problems_add(&problems, fvc_at(item, add_flow(c, FVCSW_GROUP_BOUNDARY,
                                                              fvc_child_text(item, "name", ""))));
    for (const fvc_node *item = fvc_first(weirs); item && !weirs->faulty; item = fvc_next(item))
        fvc_problems_add(&problems, fvc_at(item, add_flow(c, FVCSW_GROUP_LINE,
                                                          fvc_child_text(item, "name", ""))));
    return fvc_problems_report(&problems);
}

static fvcsw_status read_points(fvcsw_case *c, const fvc_node *item, fvc_shapes *points) {
    if (item->kind == FVC_NODE_MAP)
        FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("at", "file", "points"), true));
    const fvc_node *at = fvc_child(item, "at");
    if (!at)
        return fvc_shapes_load(c, item, FVC_POINTS, NULL, points);
    FVC_TRY(fvc_keys_forbid(item, FVC_WORDS("layer", "where", "id", "decimal"), "without a file"));
    double xy[2] = {0};
    fvc_source_crs source;
    FVC_TRY(fvc_numbers_read(at, 2, "[x, y]", xy));
    FVC_TRY(fvc_source_crs_of(c, item, NULL, &source));
    FVC_TRY(fvc_check_relatable(c, item, source.crs));
    FVC_TRY(fvc_at(at, fvc_crs_transform(source.crs, c->model.crs, 1, xy)));
    *points = (fvc_shapes){.pool = &c->scratch, .kind = FVC_POINTS};
    return fvc_shapes_add(points, "", 1, &(fvc_xy){xy[0], xy[1]});
}

static fvcsw_status add_gauges(fvcsw_case *c, const fvc_node *item) {
    fvc_outputs *o = c->model.outputs;
    fvc_shapes points;
    FVC_TRY(read_points(c, item, &points));
    for (int64_t i = 0; i < points.part_count; i++) {
        fvc_gauge gauge = {.place = points.points[i]};
        int64_t cell;
        FVC_TRY(name_shape(c, item, &points, i, "gauge", &gauge.name));
        FVC_TRY(fvcsw_mesh_locate(fvc_whole_mesh(c), 1, &gauge.place.x, &cell));
        if (cell < 0)
            return FVC_REFUSE(item, "the gauge '%s' at (%.10g, %.10g) is not on the mesh",
                              gauge.name, gauge.place.x, gauge.place.y);
        for (int64_t other = 0; other < o->gauge_count; other++)
            if (strcmp(o->gauges[other].name, gauge.name) == 0)
                return FVC_REFUSE(item, "two gauges are called '%s'; give a 'name'", gauge.name);
        FVC_GROW(&c->model.pool, o->gauges, o->gauge_count);
        o->gauges[o->gauge_count++] = gauge;
    }
    return FVCSW_OK;
}

/* Leaves the list as it is if there is no node. */
static fvcsw_status read_fields(const fvc_outputs *o, const fvc_node *node, fvc_field_list *list) {
    list->count *= !node;
    for (const fvc_node *item = fvc_first(node); item; item = fvc_next(item)) {
        const fvcsw_field field = (fvcsw_field)item->number;
        for (int64_t i = 0; i < list->count; i++)
            if (list->fields[i] == field)
                return FVC_REFUSE(item, "'%s' is listed twice", item->text);
        if (fvc_is_maximum(field) && !o->maxima)
            return FVC_REFUSE(item, "'%s' needs the maxima, which are turned off", item->text);
        list->fields[list->count++] = field;
    }
    return FVCSW_OK;
}

/* 1, 2 or 5 times a power of ten, and at least two pixels to the mean cell. */
static fvcsw_status usual_pixel_size(fvcsw_case *c, double *size) {
    const int64_t count = fvcsw_mesh_cell_count(fvc_whole_mesh(c));
    double *areas, log_sum = 0;
    FVC_TAKE(&c->scratch, areas, count);
    FVC_TRY(fvcsw_mesh_get_areas(fvc_whole_mesh(c), count, areas));
    for (int64_t cell = 0; cell < count; cell++)
        log_sum += log(areas[cell]);
    const double most = sqrt(exp(log_sum / (double)count) / 2),
                 decade = pow(10, floor(log10(most)));
    *size = decade * (most >= 5 * decade ? 5 : 1 + (most >= 2 * decade));
    return FVCSW_OK;
}

static fvcsw_status plan_maps(fvcsw_case *c, const fvc_node *node) {
    fvc_outputs *o = c->model.outputs;
    if (!node)
        return FVCSW_OK;
    o->maps.list = (fvc_field_list){1, {o->maxima ? FVCSW_FIELD_MAX_DEPTH : FVCSW_FIELD_DEPTH}};
    o->maps.min_depth = fvc_child_number(node, "min_depth", o->arrival_depth);
    FVC_TRY(read_fields(o, fvc_child(node, "fields"), &o->maps.list));
    double size = fvc_child_number(node, "pixel_size", 0);
    if (size == 0)
        FVC_TRY(usual_pixel_size(c, &size));
    return fvc_at(node, fvc_grid_cover(c->model.extent, size, &o->maps.grid));
}

/* Adds the results file's path, less its ".nc", with another ending. */
static fvcsw_status add_file(fvcsw_case *c, const char *join, const char *name, const char *ending,
                             const char **path) {
    fvc_outputs *o = c->model.outputs;
    const char *results = o->paths[FVC_RESULTS];
    FVC_TRY(fvc_pool_print(&c->model.pool, path, "%.*s%s%s%s", (int)strlen(results) - 3, results,
                           join, name, ending));
    if (fvc_case_reads(c, *path))
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "%s is an input, and would be written over; choose another 'output.file'",
                        *path);
    FVC_GROW(&c->model.pool, o->files, o->file_count);
    o->files[o->file_count++] = *path;
    return FVCSW_OK;
}

static fvcsw_status plan_files(fvcsw_case *c, const char *name) {
    fvc_outputs *o = c->model.outputs;
    if (!name)
        FVC_TRY(fvc_pool_print(&c->scratch, &name, "%s.nc", c->stem));
    if (strlen(name) < 3 || strcmp(name + strlen(name) - 3, ".nc") != 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the name of the results file, %s, must end in .nc",
                        name);
    const char *for_paraview;
    FVC_TRY(fvc_case_output_path(c, name, &o->paths[FVC_RESULTS]));
    FVC_TRY(add_file(c, "", "", ".nc", &o->paths[FVC_RESULTS]));
    FVC_TRY(add_file(c, "_", "checkpoint", ".h5", &o->checkpoint));
    FVC_TRY(add_file(c, "", "", ".xmf2", &for_paraview));
    if (o->gauge_count)
        FVC_TRY(add_file(c, "_", "gauges", ".csv", &o->paths[FVC_GAUGES]));
    if (o->flow_count)
        FVC_TRY(add_file(c, "_", "flows", ".csv", &o->paths[FVC_FLOWS]));
    FVC_TRY(add_file(c, "_", "budget", ".csv", &o->paths[FVC_BUDGET]));
    for (int64_t i = 0; i < o->maps.list.count; i++)
        FVC_TRY(
            add_file(c, "_", fvc_field_names[o->maps.list.fields[i]], ".tif", &o->maps.paths[i]));
    return FVCSW_OK;
}

fvcsw_status fvc_plan_outputs(fvcsw_case *c, const fvc_node *node) {
    fvc_outputs *o = c->model.outputs;
    o->interval = fvc_child_number(node, "interval", 0);
    o->table_interval = fvc_child_number(node, "table_interval", o->interval);
    o->checkpoint_interval = fvc_child_number(node, "checkpoint_interval", 0);
    o->maxima = fvc_child_number(node, "maxima", 1) != 0;
    o->arrival_depth = fvc_child_number(node, "arrival_depth", 0.01);
    o->record_fields = o->gauge_fields = (fvc_field_list){
        4, {FVCSW_FIELD_DEPTH, FVCSW_FIELD_LEVEL, FVCSW_FIELD_VELOCITY_X, FVCSW_FIELD_VELOCITY_Y}};
    fvc_problems problems = {0};
    fvc_problems_add(&problems, read_fields(o, fvc_child(node, "fields"), &o->record_fields));
    fvc_problems_add(&problems, read_fields(o, fvc_child(node, "gauge_fields"), &o->gauge_fields));
    for (const fvc_node *item = fvc_first(fvc_child(node, "gauges")); item; item = fvc_next(item))
        fvc_problems_add(&problems, add_gauges(c, item));
    fvc_problems_add(&problems, plan_maps(c, fvc_child(node, "maps")));
    const fvc_node *file = fvc_child(node, "file");
    fvc_problems_add(&problems,
                     fvc_at(file ? file : c->root, plan_files(c, file ? file->text : NULL)));
    FVC_TRY(fvc_problems_report(&problems));
    return o->maxima ? fvcsw_state_track_maxima(c->model.state, o->arrival_depth) : FVCSW_OK;
}
