/* infiltration: at a given rate, or by Green and Ampt. */
#include "case/sections/sections.h"
#include "case/values/varying.h"

const fvc_key fvc_infiltration_keys[] = {
    FVC_VARYING_KEY("rate"),
    FVC_FIELD_KEY("conductivity"),
    FVC_FIELD_KEY("suction"),
    FVC_FIELD_KEY("deficit"),
    {0},
};

static const fvc_property_kind RATE = {
    FVCSW_PROPERTY_INFILTRATION,
    {{"the infiltration", "mm/h", 0, 1e5}, FVC_MM_AN_HOUR, FVCSW_SERIES_LINEAR},
    0};

static fvcsw_status set_green_ampt(fvcsw_case *c, const fvc_node *node) {
    static const fvc_field_kind head = {{"the suction head", "mm", 0, 1e4}, NAN, false};
    static const fvc_field_kind deficit = {{"the moisture deficit", "", 0, 1}, NAN, false};
    FVC_TRY(fvc_keys_need(node, FVC_WORDS("suction", "deficit")));
    FVC_TRY(fvc_case_set_property(c, fvc_child(node, "conductivity"), NULL, &RATE));
    const int64_t count = fvcsw_mesh_cell_count(c->model.mesh);
    double *suctions, *deficits;
    FVC_TRY(fvc_field_read(c, fvc_child(node, "suction"), &head, &suctions));
    FVC_TRY(fvc_field_read(c, fvc_child(node, "deficit"), &deficit, &deficits));
    for (int64_t cell = 0; cell < count; cell++)
        suctions[cell] *= 1e-3 * deficits[cell];
    return fvc_at(node, fvcsw_solver_set_cell_values(c->model.solver, NULL, FVCSW_PROPERTY_SUCTION,
                                                     count, suctions));
}

fvcsw_status fvc_set_infiltration(fvcsw_case *c, const fvc_node *node) {
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("rate", "conductivity"), node != NULL));
    if (fvc_child(node, "conductivity"))
        return set_green_ampt(c, node);
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("suction", "deficit"), "without 'conductivity'"));
    return fvc_case_set_property(c, fvc_child(node, "rate"), NULL, &RATE);
}
