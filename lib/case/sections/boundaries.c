/* boundaries: which edges of the rim are open, and what the water does there. */
#include "case/mesh/rim.h"
#include "case/sections/sections.h"
#include "case/values/curve.h"
#include "case/values/place.h"
#include "case/values/series.h"

static const char *const SIDES[] = {"west", "east", "south", "north", NULL};
static const fvc_xy DIRECTIONS[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

/* In the order of fvcsw_boundary. */
static const char *const TYPES[] = {"wall",      "no_slip", "zero_gradient", "level",
                                    "discharge", "state",   "normal_depth",  "rating",
                                    "absorbing", NULL};

const fvc_key fvc_boundary_keys[] = {
    {"name", .forms = FVC_TEXT | FVC_REQUIRED},
    {"side", .choices = SIDES},
    FVC_SHAPES_KEY("line", 0),
    {"distance", FVC_NUMBER, .low = 1e-9, .high = 1e9},
    {"type", FVC_REQUIRED, .choices = TYPES},
    FVC_SERIES_KEY("level"),
    FVC_SERIES_KEY("depth"),
    FVC_SERIES_KEY("discharge"),
    FVC_SERIES_KEY("velocity_x"),
    FVC_SERIES_KEY("velocity_y"),
    FVC_SERIES_KEY("inflow_speed"),
    FVC_SERIES_KEY("slope"),
    FVC_SERIES_KEY("wave"),
    FVC_CURVE_KEY("rating"),
    FVC_CONCENTRATIONS_KEY,
    {0},
};

enum {
    LEVEL = 1 << FVCSW_BOUNDARY_LEVEL,
    DISCHARGE = 1 << FVCSW_BOUNDARY_DISCHARGE,
    STATE = 1 << FVCSW_BOUNDARY_STATE,
    NORMAL_DEPTH = 1 << FVCSW_BOUNDARY_NORMAL_DEPTH,
    RATING = 1 << FVCSW_BOUNDARY_RATING,
    ABSORBING = 1 << FVCSW_BOUNDARY_ABSORBING,
    WITH_LEVEL = LEVEL | STATE | ABSORBING,
    WITH_INFLOW = WITH_LEVEL | DISCHARGE
};

static const struct {
    fvc_quantity_key series;
    unsigned types; /* that take it */
} QUANTITIES[] = {
    {{"level", FVCSW_QUANTITY_LEVEL, {"the level", "m", -12000, 12000}}, WITH_INFLOW},
    {{"depth", FVCSW_QUANTITY_DEPTH, {"the depth", "m", 0, 12000}}, WITH_INFLOW},
    {{"discharge", FVCSW_QUANTITY_DISCHARGE, {"the discharge", "m3/s", -1e9, 1e9}}, DISCHARGE},
    {{"velocity_x", FVCSW_QUANTITY_VELOCITY_X, {"the velocity", "m/s", -1000, 1000}}, STATE},
    {{"velocity_y", FVCSW_QUANTITY_VELOCITY_Y, {"the velocity", "m/s", -1000, 1000}}, STATE},
    {{"inflow_speed", FVCSW_QUANTITY_INFLOW_SPEED, {"the speed", "m/s", 0, 1000}}, LEVEL},
    {{"slope", FVCSW_QUANTITY_SLOPE, {"the slope", "m/m", 1e-9, 1}}, NORMAL_DEPTH},
    {{"wave", FVCSW_QUANTITY_WAVE, {"the wave", "m", -1000, 1000}}, ABSORBING},
};

static fvcsw_status choose_edges(fvcsw_case *c, const fvc_node *item, const fvc_rim *rim,
                                 fvc_rim *chosen) {
    const fvc_node *side = fvc_child(item, "side"), *line = fvc_child(item, "line");
    if (side) {
        FVC_TRY(fvc_rim_facing(&c->scratch, rim, DIRECTIONS[(int)side->number], chosen));
        return chosen->count ? FVCSW_OK
                             : FVC_REFUSE(side, "no edge faces %s; give a 'line'", side->text);
    }
    fvc_shapes lines;
    FVC_TRY(fvc_shapes_load(c, line, FVC_LINES, NULL, &lines));
    FVC_TRY(
        fvc_rim_beside(&c->scratch, rim, &lines, fvc_child_number(item, "distance", 0), chosen));
    if (chosen->count)
        return FVCSW_OK;
    const fvc_xy start = lines.points[0], nearest = fvc_rim_nearest(rim, start);
    return FVC_REFUSE(
        line,
        "no edge of the rim runs beside this line. It starts at (%.10g, %.10g), and "
        "the nearest edge is at (%.10g, %.10g); move or lengthen it, or give a 'distance'",
        start.x, start.y, nearest.x, nearest.y);
}

static fvcsw_status name_boundary(fvcsw_case *c, const fvc_node *item, const fvc_rim *rim) {
    const fvc_node *name = fvc_child(item, "name");
    FVC_TRY(fvc_keys_unique(item));
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("side", "line"),
                               !fvc_main_value(fvc_child(c->root, "mesh"), "file")));
    if (!fvc_child(item, "line"))
        FVC_TRY(fvc_keys_forbid(item, FVC_WORDS("distance"), "without 'line'"));
    if (!fvc_child(item, "side") && !fvc_child(item, "line"))
        return fvc_check_group(c, name, FVCSW_GROUP_BOUNDARY);
    fvc_rim chosen;
    FVC_TRY(choose_edges(c, item, rim, &chosen));
    return fvc_at(name, fvcsw_mesh_add_group(c->model.mesh, FVCSW_GROUP_BOUNDARY, name->text,
                                             chosen.count, (const int64_t *)chosen.edges));
}

fvcsw_status fvc_name_boundaries(fvcsw_case *c, const fvc_node *node) {
    if (!node)
        return FVCSW_OK;
    fvc_rim rim;
    FVC_TRY(fvc_rim_of(&c->scratch, c->model.mesh, &rim));
    fvc_problems problems = {0};
    for (const fvc_node *item = fvc_first(node); item; item = fvc_next(item))
        fvc_problems_add(&problems, name_boundary(c, item, &rim));
    return fvc_problems_report(&problems);
}

static fvcsw_status check_taken(const fvc_node *item, const char *key, unsigned types) {
    const fvc_node *node = fvc_child(item, key), *type = fvc_child(item, "type");
    if (node && !(types & 1U << (int)type->number))
        return FVC_REFUSE(node, "a boundary of type '%s' does not take this", type->text);
    return FVCSW_OK;
}

static fvcsw_status check_type(const fvcsw_case *c, const fvc_node *item, unsigned type) {
    for (size_t i = 0; i < sizeof QUANTITIES / sizeof *QUANTITIES; i++)
        FVC_TRY(check_taken(item, QUANTITIES[i].series.key, QUANTITIES[i].types));
    FVC_TRY(check_taken(item, "rating", RATING));
    FVC_TRY(check_taken(item, "tracers", WITH_INFLOW));
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("level", "depth"), type & WITH_LEVEL));
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("discharge"), type & DISCHARGE));
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("slope"), type & NORMAL_DEPTH));
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("rating"), type & RATING));
    if (type & NORMAL_DEPTH && !fvc_child(c->root, "friction"))
        return FVC_REFUSE(fvc_child(item, "type"), "there is no normal depth without 'friction'");
    return FVCSW_OK;
}

static fvcsw_status set_rating(fvcsw_case *c, const fvc_node *node, const char *name) {
    fvc_curve curve;
    FVC_TRY(fvc_curve_read(c, node, FVC_RATING, &curve));
    if (!name)
        return FVCSW_OK;
    return fvc_at(node, fvcsw_solver_set_boundary_rating(c->model.solver, name, curve.count,
                                                         curve.x, curve.y));
}

/* A boundary whose edges were not found has no `name` here: its values are only checked. */
static fvcsw_status set_boundary(fvcsw_case *c, const fvc_node *item) {
    const fvcsw_boundary type = (fvcsw_boundary)fvc_child_number(item, "type", 0);
    FVC_TRY(check_type(c, item, 1U << type));
    const char *name = fvc_child_text(item, "name", "");
    if (fvcsw_mesh_group_size(c->model.mesh, FVCSW_GROUP_BOUNDARY, name) < 0)
        name = NULL;
    else
        FVC_TRY(fvc_at(item, fvcsw_solver_set_boundary(c->model.solver, name, type)));
    fvc_problems problems = {0};
    for (size_t i = 0; i < sizeof QUANTITIES / sizeof *QUANTITIES; i++)
        fvc_problems_add(&problems, fvc_case_set_quantity(c, item, name, &QUANTITIES[i].series,
                                                          fvcsw_solver_set_boundary_forcing));
    if (type == FVCSW_BOUNDARY_RATING)
        fvc_problems_add(&problems, set_rating(c, fvc_child(item, "rating"), name));
    fvc_problems_add(&problems, fvc_set_concentrations(c, item, name));
    return fvc_problems_report(&problems);
}

fvcsw_status fvc_set_boundaries(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_boundary);
}
