/* The keys at the top of a case, and the order in which its sections make the model. */
#include "case/sections/sections.h"
#include "case/values/field.h"

static const fvc_key CASE_KEYS[] = {
    {"version", .forms = FVC_WHOLE | FVC_REQUIRED},
    {"data_dir", .forms = FVC_TEXT},
    {"crs", .forms = FVC_TEXT},
    {"time", FVC_REQUIRED, .keys = fvc_time_keys},
    {"mesh", FVC_TEXT | FVC_REQUIRED, .keys = fvc_mesh_keys},
    FVC_FIELD_KEY("bed"),
    {"initial", .keys = fvc_initial_keys},
    {"friction", .keys = fvc_friction_keys},
    {"rain", .keys = fvc_rain_keys},
    {"boundaries", FVC_OR_LIST, .keys = fvc_boundary_keys},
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
    {"output", fvc_trace_sections, false}, {0},
};

/* These work on whatever mesh the model then holds, which may be a part of the whole. */
static const step MODEL_STEPS[] = {
    {"bed", fvc_set_bed, false},
    {"", fvc_make_solver, true},
    {"solver", fvc_set_solver_options, false},
    {"initial", fvc_set_initial_water, false},
    {"friction", fvc_set_friction, false},
    {"rain", fvc_set_rain, false},
    {"boundaries", fvc_set_boundaries, false},
    {"output", fvc_plan_outputs, false},
    {0},
};

/* Goes on after a fault wherever it can, to find the rest. Returns whether it reached the end. */
static bool run_steps(fvcsw_case *c, const step *steps, fvc_problems *problems) {
    for (const step *s = steps; s->run; s++) {
        const fvc_node *node = *s->key ? fvc_child(c->root, s->key) : NULL;
        const bool sound = !node || !node->faulty;
        const fvcsw_status status = sound ? s->run(c, node) : FVCSW_OK;
        fvc_problems_add(problems, status);
        fvc_pool_release(&c->scratch);
        if (status == FVCSW_ERROR_MEMORY || (s->vital && (!sound || status != FVCSW_OK)))
            return false;
    }
    return true;
}

fvcsw_status fvc_case_build(fvcsw_case *c) {
    static const fvc_key whole = {"", .keys = CASE_KEYS};
    fvc_problems problems = {0};
    fvc_keys_check(c->root, &whole, &problems);
    if (fvc_child(c->root, "mesh") && run_steps(c, MESH_STEPS, &problems))
        (void)run_steps(c, MODEL_STEPS, &problems);
    if (problems.count)
        fvc_model_release(&c->model);
    return fvc_problems_report(&problems);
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
