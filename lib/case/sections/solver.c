/* solver: the scheme and its options. */
#include "case/sections/sections.h"

static const char *const SCHEMES[] = {"fvc", "fvc2", NULL};

const fvc_key fvc_solver_keys[] = {
    {"scheme", .choices = SCHEMES},
    {"cfl", .forms = FVC_NUMBER},
    {"alpha", .forms = FVC_NUMBER},
    {"gravity", .forms = FVC_NUMBER},
    {"water_density", FVC_NUMBER, .low = 500, .high = 3000},
    {"air_density", FVC_NUMBER, .low = 0.1, .high = 10},
    {"min_step", .forms = FVC_DURATION},
    {"threads", FVC_WHOLE, .low = 0, .high = 65536},
    {0},
};

fvcsw_status fvc_make_solver(fvcsw_case *c, const fvc_node *node) {
    fvc_model *model = &c->model;
    (void)node; /* this step runs even if the section has a fault */
    const fvc_node *scheme = fvc_child(fvc_child(c->root, "solver"), "scheme");
    FVC_TRY(fvcsw_state_create(model->mesh, &model->state));
    FVC_TRY(fvcsw_state_set_time(model->state, model->clock.start));
    return fvcsw_solver_create(model->mesh,
                               scheme && !scheme->faulty
                                   ? (fvcsw_scheme)(FVCSW_SCHEME_FVC + (int)scheme->number)
                                   : FVCSW_SCHEME_DEFAULT,
                               &model->solver);
}

static fvcsw_status set_threads(fvcsw_solver *solver, double threads) {
    return fvcsw_solver_set_threads(solver, (int)threads);
}

fvcsw_status fvc_set_solver_options(fvcsw_case *c, const fvc_node *node) {
    static const struct {
        const char *key;
        fvcsw_status (*set)(fvcsw_solver *, double);
    } options[] = {
        {"cfl", fvcsw_solver_set_cfl},
        {"alpha", fvcsw_solver_set_alpha},
        {"gravity", fvcsw_solver_set_gravity},
        {"min_step", fvcsw_solver_set_min_step},
        {"threads", set_threads},
    };
    fvc_problems problems = {0};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        const fvc_node *value = fvc_child(node, options[i].key);
        if (value)
            fvc_problems_add(&problems,
                             fvc_at(value, options[i].set(c->model.solver, value->number)));
    }
    const fvcsw_status status =
        fvcsw_solver_set_densities(c->model.solver, fvc_child_number(node, "water_density", 1000),
                                   fvc_child_number(node, "air_density", 1.225));
    fvc_problems_add(&problems, fvc_at(node ? node : c->root, status));
    return fvc_problems_report(&problems);
}
