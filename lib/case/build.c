/* The keys at the top of a case, and the order in which its sections make the model. */
#include "case/sections/sections.h"
#include "case/values/varying.h"
#include "mesh/private.h"

static const fvc_key CASE_KEYS[] = {
    {"version", .forms = FVC_WHOLE | FVC_REQUIRED},
    {"data_dir", .forms = FVC_TEXT},
    {"crs", .forms = FVC_TEXT},
    {"time", FVC_REQUIRED, .keys = fvc_time_keys},
    {"mesh", FVC_TEXT | FVC_REQUIRED, .keys = fvc_mesh_keys},
    FVC_FIELD_KEY("bed"),
    {"initial", .keys = fvc_initial_keys},
    {"friction", .keys = fvc_friction_keys},
    {"coriolis", FVC_YES_NO, .keys = fvc_coriolis_keys},
    {"viscosity", .keys = fvc_viscosity_keys},
    {"rain", FVC_OR_LIST, .keys = fvc_rain_keys},
    {"evaporation", FVC_OR_LIST, .keys = fvc_evaporation_keys},
    {"infiltration", .keys = fvc_infiltration_keys},
    {"wind", .keys = fvc_wind_keys},
    FVC_VARYING_KEY("air_pressure"),
    {"tracers", FVC_OR_LIST, .keys = fvc_tracer_keys},
    {"boundaries", FVC_OR_LIST, .keys = fvc_boundary_keys},
    {"sources", FVC_OR_LIST, .keys = fvc_source_keys},
    {"weirs", FVC_OR_LIST, .keys = fvc_weir_keys},
    {"culverts", FVC_OR_LIST, .keys = fvc_culvert_keys},
    {"pumps", FVC_OR_LIST, .keys = fvc_pump_keys},
    {"solver", .keys = fvc_solver_keys},
    {"output", .keys = fvc_output_keys},
    {0},
};

typedef struct {
    const char *key;
    fvc_step *run;
    bool vital; /* the steps after it cannot run without it */
} step;

/* These make the whole mesh and name its parts. */
static const step MESH_STEPS[] = {
    {"time", fvc_read_time, false},        {"crs", fvc_read_crs, true},
    {"mesh", fvc_make_mesh, true},         {"boundaries", fvc_name_boundaries, false},
    {"rain", fvc_name_zones, false},       {"evaporation", fvc_name_zones, false},
    {"sources", fvc_name_sources, false},  {"weirs", fvc_trace_weirs, false},
    {"output", fvc_trace_sections, false}, {0},
};

/* These work on whatever mesh the model then holds, which may be a part of the whole. */
static const step MODEL_STEPS[] = {
    {"bed", fvc_set_bed, false},
    {"", fvc_make_solver, true},
    {"solver", fvc_set_solver_options, false},
    {"initial", fvc_set_initial_water, false},
    {"friction", fvc_set_friction, false},
    {"coriolis", fvc_set_coriolis, false},
    {"viscosity", fvc_set_viscosity, false},
    {"rain", fvc_set_rain, false},
    {"evaporation", fvc_set_evaporation, false},
    {"infiltration", fvc_set_infiltration, false},
    {"wind", fvc_set_wind, false},
    {"air_pressure", fvc_set_air_pressure, false},
    {"tracers", fvc_set_tracers, false},
    {"boundaries", fvc_set_boundaries, false},
    {"sources", fvc_set_sources, false},
    {"weirs", fvc_set_weirs, false},
    {"culverts", fvc_set_culverts, false},
    {"pumps", fvc_set_pumps, false},
    {"output", fvc_plan_outputs, false},
    {0},
};

/* On a part, a fault may be one rank's alone. The ranks meet after each step and each item, so that
 * all go on with the same problems. */
static fvcsw_status meet(const fvcsw_case *c, fvcsw_status status) {
    return c->model.is_part ? fvcsw_private_await(c->model.mesh, status) : status;
}

fvcsw_status fvc_each_item(fvcsw_case *c, const fvc_node *list, fvc_step *run) {
    fvc_problems problems = {0};
    for (const fvc_node *item = fvc_first(list); item; item = fvc_next(item))
        fvc_problems_add(&problems, meet(c, run(c, item)));
    return fvc_problems_report(&problems);
}

/* Goes on after a fault wherever it can, to find the rest. Returns whether it reached the end. */
static bool run_steps(fvcsw_case *c, const step *steps, fvc_problems *problems) {
    for (const step *s = steps; s->run; s++) {
        const fvc_node *node = *s->key ? fvc_child(c->root, s->key) : NULL;
        const bool sound = !node || !node->faulty;
        const fvcsw_status status = meet(c, sound ? s->run(c, node) : FVCSW_OK);
        fvc_problems_add(problems, status);
        fvc_pool_release(&c->scratch);
        if (status == FVCSW_ERROR_MEMORY || (s->vital && (!sound || status != FVCSW_OK)))
            return false;
    }
    return true;
}

static bool make_mesh(fvcsw_case *c, fvc_problems *problems) {
    static const fvc_key whole = {"", .keys = CASE_KEYS};
    fvc_keys_check(c->root, &whole, problems);
    return fvc_child(c->root, "mesh") && run_steps(c, MESH_STEPS, problems);
}

static fvcsw_status conclude(fvcsw_case *c, const fvc_problems *problems) {
    if (problems->count)
        fvc_model_release(&c->model);
    return fvc_problems_report(problems);
}

fvcsw_status fvc_case_build(fvcsw_case *c) {
    fvc_problems problems = {0};
    if (make_mesh(c, &problems))
        (void)run_steps(c, MODEL_STEPS, &problems);
    return conclude(c, &problems);
}

fvcsw_status fvc_case_make_mesh(fvcsw_case *c) {
    fvc_problems problems = {0};
    (void)make_mesh(c, &problems);
    return conclude(c, &problems);
}

fvcsw_status fvc_case_build_part(fvcsw_case *c) {
    fvc_problems problems = {0};
    (void)run_steps(c, MODEL_STEPS, &problems);
    if (c->model.follows) {
        fvcsw_mesh_destroy(c->model.whole);
        c->model.whole = NULL;
    }
    return conclude(c, &problems);
}

fvcsw_status fvc_case_keep_note(fvcsw_case *c, const fvc_node *node) {
    fvc_model *model = &c->model;
    if (node)
        fvc_node_prefix(node);
    FVC_GROW(&model->pool, model->notes, model->note_count);
    FVC_TRY(
        fvc_pool_print(&model->pool, &model->notes[model->note_count], "%s", fvcsw_last_error()));
    model->note_count++;
    return FVCSW_OK;
}
