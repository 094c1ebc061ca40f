#include "meshes.h"

void *allocate(int64_t count, size_t size) {
    void *memory = calloc((size_t)count, size);
    check_that(memory, "out of memory");
    return memory;
}

typedef struct {
    int64_t node_count, cell_count;
    double *xy;
    int64_t *corners;
} arrays;

static arrays arrays_of(const fvcsw_mesh *mesh) {
    arrays parts = {fvcsw_mesh_node_count(mesh), fvcsw_mesh_cell_count(mesh), NULL, NULL};
    parts.xy = allocate(2 * parts.node_count, sizeof(double));
    parts.corners = allocate(3 * parts.cell_count, sizeof(int64_t));
    assert_ok(fvcsw_mesh_get_nodes(mesh, parts.node_count, parts.xy));
    assert_ok(fvcsw_mesh_get_cell_nodes(mesh, parts.cell_count, parts.corners));
    return parts;
}

/* Frees the arrays. */
static fvcsw_mesh *rebuild(arrays parts, const fvcsw_mesh *original) {
    const fvcsw_group kind = FVCSW_GROUP_BOUNDARY;
    fvcsw_mesh *mesh = NULL;
    assert_ok(
        fvcsw_mesh_create(parts.node_count, parts.xy, parts.cell_count, parts.corners, &mesh));
    for (int64_t i = 0; i < fvcsw_mesh_group_count(original, kind); i++) {
        const char *name = fvcsw_mesh_group_name(original, kind, i);
        const int64_t count = fvcsw_mesh_group_size(original, kind, name);
        assert_ok(fvcsw_mesh_get_group(original, kind, name, count, parts.corners));
        assert_ok(fvcsw_mesh_add_group(mesh, kind, name, count, parts.corners));
    }
    free(parts.xy);
    free(parts.corners);
    return mesh;
}

fvcsw_mesh *even_mesh(double length, double width, double size) {
    fvcsw_mesh *mesh = NULL;
    assert_ok(fvcsw_mesh_create_rectangle(0, 0, length, width, size, &mesh));
    return mesh;
}

fvcsw_mesh *uneven_mesh(double length, double width, double size) {
    fvcsw_mesh *even = even_mesh(length, width, size);
    const arrays parts = arrays_of(even);
    uint64_t seed = 1;
    for (double *node = parts.xy; node < parts.xy + 2 * parts.node_count; node += 2) {
        if (node[0] == 0 || node[0] == length || node[1] == 0 || node[1] == width)
            continue;
        node[0] += size * random_between(&seed, -0.15, 0.15);
        node[1] += size * random_between(&seed, -0.15, 0.15);
    }
    fvcsw_mesh *mesh = rebuild(parts, even);
    fvcsw_mesh_destroy(even);
    return mesh;
}

fvcsw_mesh *reordered_mesh(const fvcsw_mesh *mesh) {
    arrays parts = arrays_of(mesh);
    int64_t *corners = allocate(3 * parts.cell_count, sizeof *corners);
    for (int64_t cell = 0; cell < parts.cell_count; cell++)
        for (int k = 0; k < 3; k++)
            corners[3 * (parts.cell_count - 1 - cell) + k] =
                parts.corners[3 * cell + (k + cell) % 3];
    free(parts.corners);
    parts.corners = corners;
    return rebuild(parts, mesh);
}

void add_band(fvcsw_mesh *mesh, const char *name, double from, double to) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *xy = allocate(2 * count, sizeof *xy);
    int64_t *cells = allocate(count, sizeof *cells), found = 0;
    assert_ok(fvcsw_mesh_get_centroids(mesh, count, xy));
    for (int64_t cell = 0; cell < count; cell++)
        if (xy[2 * cell] >= from && xy[2 * cell] < to)
            cells[found++] = cell;
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, name, found, cells));
    free(xy);
    free(cells);
}

void add_line(fvcsw_mesh *mesh, const char *name, double x0, double y0, double x1, double y1) {
    assert_ok(fvcsw_mesh_trace_line(mesh, name, 2, (double[]){x0, y0, x1, y1}));
}
