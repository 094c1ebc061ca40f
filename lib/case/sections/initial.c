/* initial: the water at the start. Cells that no layer reaches are dry and still. */
#include "case/sections/sections.h"
#include "case/values/field.h"

const fvc_key fvc_initial_keys[] = {
    FVC_FIELD_KEY("level"),
    FVC_FIELD_KEY("depth"),
    FVC_FIELD_KEY("velocity_x"),
    FVC_FIELD_KEY("velocity_y"),
    {0},
};

typedef struct {
    const char *key;
    fvcsw_field field;
    fvc_field_kind kind;
} initial_field;

static const initial_field FIELDS[] = {
    {"level", FVCSW_FIELD_LEVEL, {{"the level", "m", -12000, 12000}, NAN, true}},
    {"depth", FVCSW_FIELD_DEPTH, {{"the depth", "m", 0, 12000}, 0, false}},
    {"velocity_x", FVCSW_FIELD_VELOCITY_X, {{"the velocity", "m/s", -1000, 1000}, 0, false}},
    {"velocity_y", FVCSW_FIELD_VELOCITY_Y, {{"the velocity", "m/s", -1000, 1000}, 0, false}},
};

static fvcsw_status set_field(fvcsw_case *c, const fvc_node *node, const initial_field *f) {
    const int64_t count = fvcsw_mesh_cell_count(c->model.mesh);
    double *values, *present;
    FVC_TRY(fvc_field_read(c, node, &f->kind, &values));
    FVC_TAKE(&c->scratch, present, count);
    FVC_TRY(fvcsw_state_get(c->model.state, f->field, count, present));
    for (int64_t cell = 0; cell < count; cell++)
        if (isnan(values[cell]))
            values[cell] = present[cell];
    return fvc_at(node, fvcsw_state_set(c->model.state, f->field, count, values));
}

fvcsw_status fvc_set_initial_water(fvcsw_case *c, const fvc_node *node) {
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("level", "depth"), node != NULL));
    fvc_problems problems = {0};
    for (size_t i = 0; i < sizeof FIELDS / sizeof *FIELDS; i++)
        if (fvc_child(node, FIELDS[i].key))
            fvc_problems_add(&problems, set_field(c, fvc_child(node, FIELDS[i].key), &FIELDS[i]));
    FVC_TRY(fvc_problems_report(&problems));
    double volume;
    FVC_TRY(fvcsw_state_get_budget(c->model.state, FVCSW_BUDGET_VOLUME, &volume));
    if (volume == 0 && fvc_child(node, "level"))
        return FVC_NOTE(c, fvc_child(node, "level"),
                        "this is nowhere above the bed, so all is dry");
    return FVCSW_OK;
}
