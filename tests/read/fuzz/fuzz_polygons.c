/* Each byte is a corner on a grid of 16 by 16. A polygon that is accepted keeps its area. */
#include "fuzz.h"

#include <fvcsw/mesh.h>
#include <math.h>

enum { MOST = 24 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const int64_t count = size < MOST ? (int64_t)size : MOST;
    double xy[2 * MOST], areas[MOST], area = 0;
    int64_t corners[MOST];
    for (int64_t k = 0; k < count; k++) {
        const uint8_t next = data[(k + 1) % count];
        corners[k] = k;
        xy[2 * k] = data[k] & 15;
        xy[2 * k + 1] = data[k] >> 4;
        area += (xy[2 * k] * (next >> 4) - xy[2 * k + 1] * (next & 15)) / 2;
    }
    fvcsw_mesh *mesh;
    if (fvcsw_mesh_create_polygons(count, xy, 1, (int64_t[]){0, count}, corners, &mesh) != FVCSW_OK)
        return 0;
    if (fvcsw_mesh_get_areas(mesh, count - 2, areas) != FVCSW_OK)
        abort();
    area = fabs(area);
    for (int64_t i = 0; i < count - 2; i++)
        area -= areas[i];
    if (area != 0)
        abort();
    fvcsw_mesh_destroy(mesh);
    return 0;
}
