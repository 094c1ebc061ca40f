/* tracers: what the water carries, and its concentration where water enters. */
#include "case/input/words.h"
#include "case/sections/sections.h"
#include "case/values/field.h"

#include <string.h>

const fvc_key fvc_tracer_keys[] = {
    {"name", .forms = FVC_TEXT | FVC_REQUIRED},
    FVC_FIELD_KEY("initial"),
    {"diffusivity", FVC_NUMBER, .low = 0, .high = 1e6},
    {"half_life", FVC_DURATION, .low = 1e-3, .high = FVC_LATEST},
    {0},
};

static const fvc_range CONCENTRATION = {"the concentration", "", -1e15, 1e15};

static fvcsw_status set_tracer(fvcsw_case *c, const fvc_node *item) {
    const fvc_node *name = fvc_child(item, "name");
    double *values;
    FVC_TRY(fvc_keys_unique(item));
    FVC_TRY(fvc_field_read(c, fvc_child(item, "initial"),
                           &(fvc_field_kind){CONCENTRATION, 0, false}, &values));
    FVC_TRY(fvc_at(name, fvcsw_state_set_tracer(c->model.state, name->text,
                                                fvcsw_mesh_cell_count(c->model.mesh), values)));
    const double diffusivity = fvc_child_number(item, "diffusivity", 0);
    const double decay = M_LN2 / fvc_child_number(item, "half_life", INFINITY);
    return fvc_at(item,
                  fvcsw_solver_set_tracer_rates(c->model.solver, name->text, diffusivity, decay));
}

fvcsw_status fvc_set_tracers(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_tracer);
}

static fvcsw_status check_declared(const fvcsw_case *c, const fvc_node *node) {
    fvc_hint hint = {.typed = node->key};
    for (const fvc_node *item = fvc_first(fvc_child(c->root, "tracers")); item;
         item = fvc_next(item)) {
        if (strcmp(fvc_child_text(item, "name", ""), node->key) == 0)
            return FVCSW_OK;
        fvc_hint_offer(&hint, fvc_child_text(item, "name", ""));
    }
    fvc_hint_report(&hint, "tracer in the case called");
    return fvc_at(node, FVCSW_ERROR_FORMAT);
}

fvcsw_status fvc_set_concentrations(fvcsw_case *c, const fvc_node *item, const char *name) {
    const fvc_series_kind kind = {CONCENTRATION, 1, FVCSW_SERIES_LINEAR};
    const fvc_node *map = fvc_child(item, "tracers");
    for (const fvc_node *node = map ? map->first : NULL; node; node = node->next) {
        fvcsw_forcing *forcing;
        FVC_TRY(check_declared(c, node));
        FVC_TRY(fvc_series_read(c, node, &kind, &forcing));
        const fvcsw_status status =
            name ? fvcsw_solver_set_tracer_forcing(c->model.solver, name, node->key, forcing)
                 : FVCSW_OK;
        fvcsw_forcing_destroy(forcing);
        FVC_TRY(fvc_at(node, status));
    }
    return FVCSW_OK;
}
