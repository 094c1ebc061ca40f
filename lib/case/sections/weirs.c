/* weirs: weirs and levees along lines, and their breaches. */
#include "case/sections/sections.h"
#include "case/values/curve.h"
#include "case/values/place.h"

#include <stdlib.h>

static const fvc_key BREACH_KEYS[] = {
    FVC_POINT_KEY("at", FVC_REQUIRED),
    {"width", FVC_NUMBER | FVC_REQUIRED, .low = 1e-6, .high = 1e6},
    {"level", FVC_NUMBER | FVC_REQUIRED, .low = -12000, .high = 12000},
    {"start", .forms = FVC_DURATION | FVC_DATE | FVC_REQUIRED},
    {"duration", FVC_DURATION | FVC_REQUIRED, .low = 1e-3, .high = 1e9},
    {0},
};

const fvc_key fvc_weir_keys[] = {
    {"name", .forms = FVC_TEXT | FVC_REQUIRED},
    FVC_SHAPES_KEY("line", 0),
    FVC_SERIES_KEY("crest"),
    FVC_CURVE_KEY("profile"),
    {"coefficient", FVC_NUMBER, .low = 0, .high = 1.5},
    {"breaches", FVC_OR_LIST, .keys = BREACH_KEYS},
    {0},
};

static const fvc_quantity_key CREST = {
    "crest", FVCSW_QUANTITY_CREST, {"the crest", "m", -12000, 12000}};

typedef struct {
    fvc_xy middle;
    double length;
    double distance; /* along the line that was drawn (m) */
    double share;    /* of its length that runs along that line */
} edge;

typedef struct {
    const char *name;
    int64_t count;
    edge *edges;
    double *crests; /* before any breach */
} weir;

static fvcsw_status load_line(fvcsw_case *c, const fvc_node *node, fvc_shapes *line) {
    FVC_TRY(fvc_shapes_load(c, node, FVC_LINES, NULL, line));
    if (line->part_count == 1)
        return FVCSW_OK;
    return FVC_REFUSE(node, "there are %lld lines, and a weir has one; choose it with 'where'",
                      (long long)line->part_count);
}

static fvcsw_status trace_weir(fvcsw_case *c, const fvc_node *item) {
    const fvc_node *name = fvc_child(item, "name");
    FVC_TRY(fvc_keys_unique(item));
    if (!fvc_child(item, "line")) {
        FVC_TRY(fvc_keys_forbid(item, FVC_WORDS("profile"), "without 'line'"));
        return fvc_check_group(c, name, FVCSW_GROUP_LINE);
    }
    fvc_shapes line;
    FVC_TRY(load_line(c, fvc_child(item, "line"), &line));
    return fvc_at(
        item, fvcsw_mesh_trace_line(c->model.mesh, name->text, line.point_count, &line.points->x));
}

fvcsw_status fvc_trace_weirs(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, trace_weir);
}

/* Edges zigzag about a line, so together they are longer than it. Each counts for the length that
 * it covers of the nearest segment. */
static void project(const fvc_shapes *line, fvc_xy side, edge *e) {
    double nearest = INFINITY, passed = 0;
    for (int64_t i = 1; i < line->point_count; i++) {
        const fvc_xy a = line->points[i - 1], b = line->points[i];
        const fvc_xy foot = fvc_xy_project(e->middle, a, b);
        const double length = fvc_xy_distance(a, b), gap = fvc_xy_distance(e->middle, foot);
        if (gap < nearest && length > 0) {
            nearest = gap;
            e->distance = passed + fvc_xy_distance(a, foot);
            e->share = fabs(fvc_xy_dot(side, fvc_xy_minus(b, a))) / (length * e->length);
        }
        passed += length;
    }
}

static fvcsw_status find_edges(fvcsw_case *c, const fvc_node *item, const fvcsw_mesh *mesh,
                               weir *w) {
    w->count = fvcsw_mesh_group_size(mesh, FVCSW_GROUP_LINE, w->name);
    fvc_shapes line = {0};
    if (fvc_child(item, "line"))
        FVC_TRY(load_line(c, fvc_child(item, "line"), &line));
    fvc_xy *nodes;
    int64_t *ends;
    FVC_TAKE(&c->scratch, nodes, fvcsw_mesh_node_count(mesh));
    FVC_TAKE(&c->scratch, ends, 2 * w->count);
    FVC_TAKE(&c->scratch, w->edges, w->count);
    FVC_TRY(fvcsw_mesh_get_nodes(mesh, fvcsw_mesh_node_count(mesh), (double *)nodes));
    FVC_TRY(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_LINE, w->name, w->count, ends));
    for (int64_t i = 0; i < w->count; i++) {
        const fvc_xy a = nodes[ends[2 * i]], b = nodes[ends[2 * i + 1]];
        w->edges[i] = (edge){fvc_xy_between(a, b, 0.5), fvc_xy_distance(a, b), .share = 1};
        project(&line, fvc_xy_minus(b, a), &w->edges[i]);
    }
    return FVCSW_OK;
}

static fvcsw_status set_coefficients(fvcsw_case *c, const fvc_node *item, const weir *w) {
    double *values;
    FVC_TAKE(&c->scratch, values, w->count);
    for (int64_t i = 0; i < w->count; i++)
        values[i] = w->edges[i].share * fvc_child_number(item, "coefficient", 1);
    return fvc_at(item,
                  fvcsw_solver_set_structure_values(c->model.solver, w->name,
                                                    FVCSW_QUANTITY_COEFFICIENT, w->count, values));
}

static fvcsw_status read_crests(fvcsw_case *c, const fvc_node *item, weir *w) {
    const fvc_node *profile = fvc_child(item, "profile");
    double level = fvc_child_number(item, "crest", 0), start = 0;
    fvc_curve curve = {1, &start, &level};
    if (profile)
        FVC_TRY(fvc_curve_read(c, profile, FVC_PROFILE, &curve));
    FVC_TAKE(&c->scratch, w->crests, w->count);
    for (int64_t i = 0; i < w->count; i++) {
        const edge *e = &w->edges[i];
        if (profile && (e->distance + e->length < curve.x[0] ||
                        e->distance - e->length > curve.x[curve.count - 1]))
            return FVC_REFUSE(profile,
                              "this runs from %g to %g m, but the weir has an edge at %g m",
                              curve.x[0], curve.x[curve.count - 1], e->distance);
        w->crests[i] = fvc_curve_at(&curve, e->distance);
    }
    return FVCSW_OK;
}

typedef struct {
    const fvc_node *node;
    fvc_xy at;
    double start, end;
} breach;

static bool is_in(const breach *b, const edge *e) {
    return fvc_xy_distance(e->middle, b->at) <= fvc_child_number(b->node, "width", 0) / 2;
}

static fvcsw_status read_breach(fvcsw_case *c, const fvc_node *node, const weir *w, breach *b) {
    double at[2] = {0}, width = 0;
    FVC_TRY(fvc_numbers_read(fvc_child(node, "at"), 2, "[x, y]", at));
    *b = (breach){node, .at = {at[0], at[1]}};
    FVC_TRY(fvc_case_time(c, fvc_child(node, "start"), &b->start));
    b->end = b->start + fvc_child_number(node, "duration", 0);
    for (int64_t i = 0; i < w->count; i++)
        if (is_in(b, &w->edges[i]) && fvc_child_number(node, "level", 0) < w->crests[i])
            width += w->edges[i].share * w->edges[i].length;
    if (width == 0)
        return FVC_REFUSE(node, "this lowers no edge of the weir; it must be on it, below its "
                                "crest, and as wide as a cell");
    if (fabs(width / fvc_child_number(node, "width", 0) - 1) > 0.1)
        return FVC_NOTE(c, node, "a breach takes whole edges, so this is %.3g m wide", width);
    return FVCSW_OK;
}

/* The crest falls at a steady rate; where breaches overlap, the lowest holds. */
static void lower(const weir *w, const breach *b, double time, double *crests) {
    const double part = fmin(1, fmax(0, (time - b->start) / (b->end - b->start)));
    const double level = fvc_child_number(b->node, "level", 0);
    for (int64_t i = 0; i < w->count; i++)
        if (is_in(b, &w->edges[i]))
            crests[i] = fmin(crests[i], w->crests[i] + part * (level - w->crests[i]));
}

static int by_value(const void *first, const void *second) {
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

/* On a part, a breach is checked against the whole weir, and lowers the edges that are here. */
static fvcsw_status make_breaches(fvcsw_case *c, const fvc_node *list, const weir *w,
                                  fvcsw_forcing **forcing) {
    weir whole = *w;
    if (c->model.is_part) {
        FVC_TRY(find_edges(c, list->parent, c->model.whole, &whole));
        FVC_TRY(read_crests(c, list->parent, &whole));
    }
    breach *breaches;
    double *times, *crests;
    int64_t count = 0, rows = 0;
    FVC_TAKE(&c->scratch, breaches, list->count);
    FVC_TAKE(&c->scratch, times, 2 * list->count + 2);
    for (const fvc_node *item = fvc_first(list); item; item = fvc_next(item), count++) {
        FVC_TRY(read_breach(c, item, &whole, &breaches[count]));
        times[2 * count] = breaches[count].start;
        times[2 * count + 1] = breaches[count].end;
    }
    times[2 * count] = -FVC_LATEST;
    times[2 * count + 1] = FVC_LATEST;
    qsort(times, 2 * (size_t)count + 2, sizeof *times, by_value);
    for (int64_t i = 0; i < 2 * count + 2; i++)
        if (!rows || times[i] > times[rows - 1])
            times[rows++] = times[i];
    const int64_t width = w->count > 0 ? w->count : 1; /* a series needs a value */
    FVC_TAKE(&c->scratch, crests, rows * width);
    for (int64_t i = 0; i < rows * w->count; i++)
        crests[i] = w->crests[i % w->count];
    for (int64_t row = 0; row < rows; row++)
        for (int64_t i = 0; i < count; i++)
            lower(w, &breaches[i], times[row], &crests[row * w->count]);
    return fvc_at(list, fvcsw_forcing_create_series(FVCSW_SERIES_LINEAR, rows, times, width, crests,
                                                    forcing));
}

static fvcsw_status set_crests(fvcsw_case *c, const fvc_node *item, weir *w) {
    const fvc_node *crest = fvc_child(item, "crest"), *breaches = fvc_child(item, "breaches");
    if (crest && !crest->is_number) {
        FVC_TRY(fvc_keys_forbid(item, FVC_WORDS("breaches"), "with a crest that is a series"));
        return fvc_case_set_quantity(c, item, w->name, &CREST, fvcsw_solver_set_structure_forcing);
    }
    FVC_TRY(read_crests(c, item, w));
    FVC_TRY(fvc_at(item, fvcsw_solver_set_structure_values(c->model.solver, w->name, CREST.quantity,
                                                           w->count, w->crests)));
    if (!breaches)
        return FVCSW_OK;
    fvcsw_forcing *forcing;
    FVC_TRY(make_breaches(c, breaches, w, &forcing));
    const fvcsw_status status =
        fvcsw_solver_set_structure_forcing(c->model.solver, w->name, CREST.quantity, forcing);
    fvcsw_forcing_destroy(forcing);
    return fvc_at(breaches, status);
}

static fvcsw_status set_weir(fvcsw_case *c, const fvc_node *item) {
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("crest", "profile"), true));
    weir w = {.name = fvc_child_text(item, "name", "")};
    if (fvcsw_mesh_group_size(c->model.mesh, FVCSW_GROUP_LINE, w.name) < 0)
        return FVCSW_OK; /* it has been reported */
    FVC_TRY(find_edges(c, item, c->model.mesh, &w));
    FVC_TRY(fvc_at(item, fvcsw_solver_add_weir(c->model.solver, w.name)));
    FVC_TRY(set_coefficients(c, item, &w));
    return set_crests(c, item, &w);
}

fvcsw_status fvc_set_weirs(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_weir);
}
