/* friction: the law, and the roughness of the bed. */
#include "case/sections/sections.h"
#include "case/values/field.h"

/* Both are in the order of fvcsw_friction. */
const fvc_key fvc_friction_keys[] = {
    FVC_FIELD_KEY("manning"),
    FVC_FIELD_KEY("chezy"),
    FVC_FIELD_KEY("darcy"),
    FVC_FIELD_KEY("linear"),
    {0},
};

static const fvc_range RANGES[] = {
    {"Manning's n", "s/m^(1/3)", 0, 10},
    {"Chezy's C", "m^(1/2)/s", 1, 1000},
    {"the Darcy-Weisbach factor", "", 0, 1000},
    {"the linear friction", "m/s", 0, 10},
};

fvcsw_status fvc_set_friction(fvcsw_case *c, const fvc_node *node) {
    if (!node)
        return FVCSW_OK;
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("manning", "chezy", "darcy", "linear"), true));
    fvcsw_friction law = FVCSW_FRICTION_MANNING;
    while (law < FVCSW_FRICTION_LINEAR && !fvc_child(node, fvc_friction_keys[law].name))
        law++;
    double *values;
    FVC_TRY(fvc_field_read(c, node->first, &(fvc_field_kind){RANGES[law], NAN, false}, &values));
    return fvc_at(node, fvcsw_solver_set_friction(c->model.solver, law,
                                                  fvcsw_mesh_cell_count(c->model.mesh), values));
}
