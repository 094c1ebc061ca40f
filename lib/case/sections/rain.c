/* rain: water that falls on the mesh. */
#include "case/sections/sections.h"
#include "case/values/field.h"

const fvc_key fvc_rain_keys[] = {
    FVC_FIELD_KEY("rate"),
    {0},
};

fvcsw_status fvc_set_rain(fvcsw_case *c, const fvc_node *node) {
    static const fvc_field_kind rate = {{"the rain", "mm/h", 0, 10000}, 0, false};
    const double millimetres_an_hour = 1e-3 / 3600; /* m/s */
    if (!node)
        return FVCSW_OK;
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("rate"), true));
    const int64_t count = fvcsw_mesh_cell_count(c->model.mesh);
    double *values;
    FVC_TRY(fvc_field_read(c, fvc_child(node, "rate"), &rate, &values));
    for (int64_t cell = 0; cell < count; cell++)
        values[cell] *= millimetres_an_hour;
    return fvc_at(node, fvcsw_solver_set_rain(c->model.solver, count, values));
}
