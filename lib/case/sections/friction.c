/* friction: the roughness of the bed. */
#include "case/sections/sections.h"
#include "case/values/field.h"

const fvc_key fvc_friction_keys[] = {
    FVC_FIELD_KEY("manning"),
    {0},
};

fvcsw_status fvc_set_friction(fvcsw_case *c, const fvc_node *node) {
    static const fvc_field_kind manning = {{"Manning's n", "s/m^(1/3)", 0, 10}, NAN, false};
    if (!node)
        return FVCSW_OK;
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("manning"), true));
    double *values;
    FVC_TRY(fvc_field_read(c, fvc_child(node, "manning"), &manning, &values));
    return fvc_at(node, fvcsw_solver_set_manning(c->model.solver,
                                                 fvcsw_mesh_cell_count(c->model.mesh), values));
}
