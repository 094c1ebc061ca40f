/* bed: a field, laid over the bed of the mesh file if that has one. */
#include "case/sections/sections.h"
#include "case/values/field.h"

fvcsw_status fvc_set_bed(fvcsw_case *c, const fvc_node *node) {
    static const fvc_field_kind bed = {{"the bed", "m", -12000, 12000}, NAN, false};
    fvcsw_mesh *mesh = c->model.mesh;
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    const char *remark = c->model.bed_remark;
    double *values;
    if (fvcsw_mesh_has_bed(mesh)) {
        FVC_TAKE(&c->scratch, values, count);
        FVC_TRY(fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, count, values));
        FVC_TRY(fvc_field_lay(c, node, &bed, values));
    } else if (node) {
        FVC_TRY(fvc_field_read(c, node, &bed, &values));
    } else {
        return FVC_REFUSE(c->root, "the mesh brings no bed, so the case needs the key 'bed'%s%s",
                          remark ? "; in its file, " : "", remark ? remark : "");
    }
    return node ? fvcsw_mesh_set_bed(mesh, FVCSW_AT_CELLS, count, values) : FVCSW_OK;
}
