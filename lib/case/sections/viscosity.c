/* viscosity: the mixing of momentum by eddies. */
#include "case/sections/sections.h"
#include "case/values/varying.h"

const fvc_key fvc_viscosity_keys[] = {
    FVC_FIELD_KEY("constant"),
    FVC_FIELD_KEY("smagorinsky"),
    {0},
};

fvcsw_status fvc_set_viscosity(fvcsw_case *c, const fvc_node *node) {
    static const fvc_property_kind constant = {
        FVCSW_PROPERTY_VISCOSITY, {{"the viscosity", "m2/s", 0, 1e6}, .to_si = 1}, 0};
    static const fvc_property_kind smagorinsky = {
        FVCSW_PROPERTY_SMAGORINSKY, {{"Smagorinsky's coefficient", "", 0, 2}, .to_si = 1}, 0};
    if (node && !node->count)
        return FVC_REFUSE(node, "this needs 'constant', 'smagorinsky' or both");
    FVC_TRY(fvc_case_set_property(c, fvc_child(node, "constant"), NULL, &constant));
    return fvc_case_set_property(c, fvc_child(node, "smagorinsky"), NULL, &smagorinsky);
}
