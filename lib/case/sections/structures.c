/* sources, culverts and pumps: water that enters, leaves or moves at sites. */
#include "case/sections/sections.h"
#include "case/values/field.h"
#include "case/values/place.h"

#include <string.h>

#define NAME_KEY                                                                                   \
    { "name", .forms = FVC_TEXT | FVC_REQUIRED }
#define RADIUS_KEY                                                                                 \
    { "radius", FVC_NUMBER, .low = 0, .high = 1e6 }
#define NEEDED_SERIES_KEY(name)                                                                    \
    { name, FVC_SERIES_FORMS | FVC_REQUIRED, .keys = fvc_series_keys }

const fvc_key fvc_source_keys[] = {
    NAME_KEY,
    FVC_POINT_KEY("at", 0),
    RADIUS_KEY,
    FVC_SHAPES_KEY("polygons", 0),
    NEEDED_SERIES_KEY("discharge"),
    FVC_CONCENTRATIONS_KEY,
    {0},
};

static const fvc_key LINK_KEYS[] = {
    NAME_KEY, FVC_POINT_KEY("from", FVC_REQUIRED), FVC_POINT_KEY("to", FVC_REQUIRED), RADIUS_KEY,
    {0},
};

const fvc_key fvc_culvert_keys[] = {
    NEEDED_SERIES_KEY("invert"),   NEEDED_SERIES_KEY("width"), NEEDED_SERIES_KEY("height"),
    FVC_SERIES_KEY("coefficient"), {.keys = LINK_KEYS},
};

const fvc_key fvc_pump_keys[] = {
    NEEDED_SERIES_KEY("discharge"),
    FVC_SERIES_KEY("stop_level"),
    {.keys = LINK_KEYS},
};

/* Each list ends with an entry that has no key. */
static const fvc_quantity_key SOURCE[] = {
    {"discharge", FVCSW_QUANTITY_DISCHARGE, {"the discharge", "m3/s", -1e9, 1e9}},
    {0},
};

static const fvc_quantity_key CULVERT[] = {
    {"invert", FVCSW_QUANTITY_CREST, {"the invert", "m", -12000, 12000}},
    {"width", FVCSW_QUANTITY_WIDTH, {"the width", "m", 0, 1000}},
    {"height", FVCSW_QUANTITY_HEIGHT, {"the height", "m", 0, 1000}},
    {"coefficient", FVCSW_QUANTITY_COEFFICIENT, {"the coefficient", "", 0, 2}},
    {0},
};

static const fvc_quantity_key PUMP[] = {
    {"discharge", FVCSW_QUANTITY_DISCHARGE, {"the discharge", "m3/s", 0, 1e9}},
    {"stop_level", FVCSW_QUANTITY_LEVEL, {"the level", "m", -12000, 12000}},
    {0},
};

static fvcsw_status set_quantities(fvcsw_case *c, const fvc_node *item,
                                   const fvc_quantity_key *keys) {
    fvc_problems problems = {0};
    for (; keys->key; keys++)
        fvc_problems_add(&problems,
                         fvc_case_set_quantity(c, item, fvc_child_text(item, "name", ""), keys,
                                               fvcsw_solver_set_structure_forcing));
    return fvc_problems_report(&problems);
}

static fvcsw_status read_site(const fvc_node *item, const char *key, double site[3]) {
    site[2] = fvc_child_number(item, "radius", 0);
    return fvc_numbers_read(fvc_child(item, key), 2, "[x, y]", site);
}

static fvcsw_status name_source(fvcsw_case *c, const fvc_node *item) {
    const fvc_node *name = fvc_child(item, "name");
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("at", "polygons"),
                               !fvc_main_value(fvc_child(c->root, "mesh"), "file")));
    for (const fvc_node *boundary = fvc_first(fvc_child(c->root, "boundaries")); boundary;
         boundary = fvc_next(boundary))
        if (strcmp(fvc_child_text(boundary, "name", ""), name->text) == 0)
            return FVC_REFUSE(name, "a boundary has this name too");
    if (fvc_child(item, "at"))
        return FVCSW_OK;
    FVC_TRY(fvc_keys_forbid(item, FVC_WORDS("radius"), "without 'at'"));
    return fvc_child(item, "polygons") ? fvc_region_add(c, item, name->text)
                                       : fvc_check_group(c, name, FVCSW_GROUP_REGION);
}

fvcsw_status fvc_name_sources(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, name_source);
}

static fvcsw_status set_source(fvcsw_case *c, const fvc_node *item) {
    const char *name = fvc_child_text(item, "name", "");
    double site[3] = {0};
    if (fvc_child(item, "at")) {
        FVC_TRY(read_site(item, "at", site));
        FVC_TRY(fvc_at(item, fvcsw_solver_add_source(c->model.solver, name, site)));
    } else if (fvcsw_mesh_group_size(c->model.mesh, FVCSW_GROUP_REGION, name) >= 0) {
        FVC_TRY(fvc_at(item, fvcsw_solver_add_region_source(c->model.solver, name)));
    } else {
        return FVCSW_OK; /* it has been reported */
    }
    FVC_TRY(set_quantities(c, item, SOURCE));
    return fvc_set_concentrations(c, item, name);
}

typedef fvcsw_status link_adder(fvcsw_solver *solver, const char *name, const double from[3],
                                const double to[3]);

static fvcsw_status set_link(fvcsw_case *c, const fvc_node *item, link_adder *add,
                             const fvc_quantity_key *keys) {
    double from[3] = {0}, to[3] = {0};
    FVC_TRY(read_site(item, "from", from));
    FVC_TRY(read_site(item, "to", to));
    /* A culvert that draws on one small cell lowers it, and passes too little. */
    const double opening =
        fmax(fvc_child_number(item, "width", 0), fvc_child_number(item, "height", 0));
    if (!fvc_child(item, "radius"))
        from[2] = to[2] = fmin(opening, hypot(to[0] - from[0], to[1] - from[1]) / 3);
    FVC_TRY(fvc_at(item, add(c->model.solver, fvc_child_text(item, "name", ""), from, to)));
    return set_quantities(c, item, keys);
}

static fvcsw_status set_culvert(fvcsw_case *c, const fvc_node *item) {
    return set_link(c, item, fvcsw_solver_add_culvert, CULVERT);
}

static fvcsw_status set_pump(fvcsw_case *c, const fvc_node *item) {
    return set_link(c, item, fvcsw_solver_add_pump, PUMP);
}

fvcsw_status fvc_set_sources(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_source);
}

fvcsw_status fvc_set_culverts(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_culvert);
}

fvcsw_status fvc_set_pumps(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_pump);
}
