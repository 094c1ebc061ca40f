/* Pairs of bytes are the corners of an outline, a refined region and holes, which may cross
 * themselves and each other. They give a valid mesh, or no cell at all. */
#include "fuzz.h"

#include "case/mesh/mesher.h"
#include "case/mesh/rim.h"

static fvcsw_status mesh_shapes(fvc_pool *pool, const uint8_t *data, size_t size,
                                fvcsw_mesh **mesh) {
    enum { CORNERS = 5 };
    fvc_refinement refinement = {.halvings = 1 + (int)size % 2};
    fvc_domain domain = {{pool, .kind = FVC_POLYGONS}, 1, .size = 24, .refinements = &refinement};
    fvc_shapes region = {pool, .kind = FVC_POLYGONS};
    for (size_t shape = 0; shape < size / 2 / CORNERS && shape < 12; shape++) {
        fvc_xy corners[CORNERS];
        for (int k = 0; k < CORNERS; k++, data += 2)
            corners[k] = (fvc_xy){data[0], data[1]};
        FVC_TRY(fvc_shapes_add(shape == 3 ? &region : &domain.shapes, "", CORNERS, corners));
        domain.box = shape ? domain.box : fvc_extent_of(CORNERS, corners);
    }
    FVC_TRY(fvc_shapes_check(&domain.shapes));
    domain.refinement_count = region.shape_count;
    if (region.shape_count)
        FVC_TRY(fvc_polygons_index(pool, &region, &refinement.polygons));
    FVC_TRY(fvc_mesh_domain(pool, &domain, mesh));
    fvc_rim rim, chosen;
    FVC_TRY(fvc_rim_of(pool, *mesh, &rim));
    FVC_TRY(fvc_rim_facing(pool, &rim, (fvc_xy){0, 1}, &chosen));
    return fvc_rim_beside(pool, &rim, &domain.shapes, 0, &chosen);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fvc_pool pool = {0};
    fvcsw_mesh *mesh = NULL;
    const fvcsw_status status = mesh_shapes(&pool, data, size, &mesh);
    if (status == FVCSW_ERROR_MESH || status == FVCSW_ERROR_MEMORY)
        abort();
    fvcsw_mesh_destroy(mesh);
    fvc_pool_release(&pool);
    return 0;
}
