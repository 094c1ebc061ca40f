#include "scene.h"

int my_rank(void) {
    int rank;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    return rank;
}

int rank_count(void) {
    int size;
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    return size;
}

void *allocate(int64_t count, size_t size) {
    void *memory = calloc((size_t)count + 1, size);
    check_that(memory, "out of memory");
    return memory;
}

double *on_cells(const fvcsw_mesh *mesh, double (*value)(double x, double y)) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *values = allocate(2 * count, sizeof(double));
    assert_ok(fvcsw_mesh_get_centroids(mesh, count, values));
    for (int64_t i = 0; i < count; i++)
        values[i] = value(values[2 * i] - WEST, values[2 * i + 1] - SOUTH);
    return values;
}

static double in_marsh(double x, double y) {
    return x > 70 && x < 110 && y > 3;
}

static void add_marsh(fvcsw_mesh *mesh) {
    double *inside = on_cells(mesh, in_marsh);
    int64_t *cells = allocate(fvcsw_mesh_cell_count(mesh), sizeof(int64_t)), count = 0;
    for (int64_t i = 0; i < fvcsw_mesh_cell_count(mesh); i++)
        if (inside[i] > 0)
            cells[count++] = i;
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, "marsh", count, cells));
    free(inside);
    free(cells);
}

/* Each long side is cut into three boundaries. */
static void add_boundaries(const fvcsw_mesh *plain, const double *xy, fvcsw_mesh *mesh) {
    static const char *const names[][2] = {
        {"left", "left"},   {"right", "right"},    {"top", "north 0"},    {"top", "north 1"},
        {"top", "north 2"}, {"bottom", "south 0"}, {"bottom", "south 1"}, {"bottom", "south 2"}};
    for (int b = 0; b < 8; b++) {
        const int64_t count = fvcsw_mesh_group_size(plain, FVCSW_GROUP_BOUNDARY, names[b][0]);
        int64_t *edges = allocate(2 * count, sizeof(int64_t)), kept = 0;
        assert_ok(fvcsw_mesh_get_group(plain, FVCSW_GROUP_BOUNDARY, names[b][0], count, edges));
        for (int64_t i = 0; i < count; i++)
            if (b < 2 || (int)((xy[2 * edges[2 * i]] - WEST) / 35) == (b - 2) % 3)
                memmove(&edges[2 * kept++], &edges[2 * i], 2 * sizeof *edges);
        assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, names[b][1], kept, edges));
        free(edges);
    }
}

static void add_lines(fvcsw_mesh *mesh) {
    const double levee[] = {WEST + 20, SOUTH - 1, WEST + 30, SOUTH + 8, WEST + 100, SOUTH + 9};
    const double breach[] = {WEST + 44, SOUTH + 8.2, WEST + 86, SOUTH + 8.8};
    const double section[] = {WEST + 10, SOUTH + 17, WEST + 150, SOUTH - 1};
    assert_ok(fvcsw_mesh_trace_line(mesh, "levee", 3, levee));
    assert_ok(fvcsw_mesh_trace_line(mesh, "breach", 2, breach));
    assert_ok(fvcsw_mesh_trace_line(mesh, "section", 2, section));
}

fvcsw_mesh *estuary(void) {
    fvcsw_mesh *plain, *mesh;
    assert_ok(fvcsw_mesh_create_rectangle(0, 0, LENGTH, WIDTH, 1, &plain));
    const int64_t nodes = fvcsw_mesh_node_count(plain), cells = fvcsw_mesh_cell_count(plain);
    double *xy = allocate(2 * (nodes + 1), sizeof(double)),
           *bed = allocate(nodes + 1, sizeof(double));
    int64_t(*corners)[3] = allocate(cells, sizeof *corners);
    assert_ok(fvcsw_mesh_get_nodes(plain, nodes, xy));
    assert_ok(fvcsw_mesh_get_cell_nodes(plain, cells, *corners));
    uint64_t seed = 7;
    for (int64_t i = 0; i <= nodes; i++) {
        const double x = xy[2 * i], y = xy[2 * i + 1];
        const double most = x > 0 && x < LENGTH && y > 0 && y < WIDTH ? 0.15 : 0;
        xy[2 * i] += WEST + random_between(&seed, -most, most);
        xy[2 * i + 1] += SOUTH + random_between(&seed, -most, most);
        bed[i] = x / 100 - 1 + 0.05 * sin(x / 3) * cos(y / 2);
    }
    for (int64_t i = cells - 1; i > 0; i--) {
        const int64_t other = (int64_t)random_between(&seed, 0, (double)i);
        const int64_t moved[3] = {corners[other][1], corners[other][0], corners[other][2]};
        memcpy(corners[other], corners[i], sizeof moved);
        memcpy(corners[i], moved, sizeof moved);
    }
    assert_ok(fvcsw_mesh_create(nodes + 1, xy, cells, *corners, &mesh));
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, nodes + 1, bed));
    assert_ok(fvcsw_mesh_set_crs(mesh, 32631, "PROJCS[\"UTM zone 31N\"]"));
    add_boundaries(plain, xy, mesh);
    add_marsh(mesh);
    add_lines(mesh);
    fvcsw_mesh_destroy(plain);
    free(xy);
    free(bed);
    free(corners);
    return mesh;
}

static double patch_of(double x, double y) {
    const double size = x > 40 && x < 50 ? 0.3 : 3.7;
    uint64_t seed = (uint64_t)(x / size) * 7919 + (uint64_t)(y / size) * 104729;
    (void)random_between(&seed, 0, 1);
    seed ^= seed >> 29;
    return random_between(&seed, 0, 1);
}

/* What a host would hold. `indices` gives 1 + the index of each node of the whole, or 0. */
typedef struct {
    int64_t node_count, cell_count;
    int64_t *node_numbers, *cell_numbers, *cell_nodes, *indices;
} holding;

static int64_t hold_node(holding *own, int64_t node) {
    if (!own->indices[node]) {
        own->node_numbers[own->node_count] = node;
        own->indices[node] = ++own->node_count;
    }
    return own->indices[node] - 1;
}

static bool has_edge(const holding *own, int64_t start, int64_t end) {
    for (int64_t i = 0; start >= 0 && end >= 0 && i < 3 * own->cell_count; i++) {
        const int64_t *corners = &own->cell_nodes[i - i % 3];
        if (corners[i % 3] == start && (corners[(i + 1) % 3] == end || corners[(i + 2) % 3] == end))
            return true;
    }
    return false;
}

/* In reverse order. */
static void copy_edges(const fvcsw_mesh *whole, const holding *own, fvcsw_group kind,
                       const char *name, fvcsw_mesh *part) {
    const int64_t count = fvcsw_mesh_group_size(whole, kind, name);
    int64_t *edges = allocate(4 * count, sizeof(int64_t)), *kept = edges + 2 * count, found = 0;
    assert_ok(fvcsw_mesh_get_group(whole, kind, name, count, edges));
    for (int64_t i = count - 1; i >= 0; i--) {
        kept[2 * found] = own->indices[edges[2 * i]] - 1;
        kept[2 * found + 1] = own->indices[edges[2 * i + 1]] - 1;
        found += has_edge(own, kept[2 * found], kept[2 * found + 1]);
    }
    assert_ok(fvcsw_mesh_add_group(part, kind, name, found, found ? kept : NULL));
    free(edges);
}

static fvcsw_mesh *make_part(const fvcsw_mesh *whole, MPI_Comm comm, const holding *own) {
    const int64_t nodes = fvcsw_mesh_node_count(whole);
    double *xy = allocate(6 * nodes, sizeof(double)), *bed = xy + 2 * nodes;
    double *own_xy = bed + nodes, *own_bed = own_xy + 2 * nodes;
    assert_ok(fvcsw_mesh_get_nodes(whole, nodes, xy));
    assert_ok(fvcsw_mesh_get_bed(whole, FVCSW_AT_NODES, nodes, bed));
    for (int64_t i = 0; i < own->node_count; i++) {
        memcpy(&own_xy[2 * i], &xy[2 * own->node_numbers[i]], 2 * sizeof(double));
        own_bed[i] = bed[own->node_numbers[i]];
    }
    fvcsw_mesh *part;
    assert_ok(fvcsw_mpi_create_part(comm, own->node_count, own->node_numbers, own_xy,
                                    own->cell_count, own->cell_numbers, own->cell_nodes, &part));
    assert_ok(fvcsw_mesh_set_bed(part, FVCSW_AT_NODES, own->node_count, own_bed));
    int epsg;
    const char *wkt;
    assert_ok(fvcsw_mesh_get_crs(whole, &epsg, &wkt));
    assert_ok(fvcsw_mesh_set_crs(part, epsg, wkt));
    for (int64_t i = 0; i < fvcsw_mesh_group_count(whole, FVCSW_GROUP_BOUNDARY); i++)
        copy_edges(whole, own, FVCSW_GROUP_BOUNDARY,
                   fvcsw_mesh_group_name(whole, FVCSW_GROUP_BOUNDARY, i), part);
    add_marsh(part);
    copy_edges(whole, own, FVCSW_GROUP_LINE, "levee", part);
    copy_edges(whole, own, FVCSW_GROUP_LINE, "breach", part);
    assert_ok(fvcsw_mesh_trace_line(part, "section", 2,
                                    (double[]){WEST + 10, SOUTH + 17, WEST + 150, SOUTH - 1}));
    free(xy);
    return part;
}

fvcsw_mesh *part_of(const fvcsw_mesh *whole, MPI_Comm comm, cutting how) {
    int rank, size;
    MPI_Comm_rank(comm, &rank);
    MPI_Comm_size(comm, &size);
    fvcsw_mesh *part;
    if (how == BY_METIS) {
        assert_ok(fvcsw_mpi_partition(comm, rank == 0 ? whole : NULL, &part));
        assert_int_equal(fvcsw_mesh_rank(part), rank);
        return part;
    }
    const int64_t nodes = fvcsw_mesh_node_count(whole), cells = fvcsw_mesh_cell_count(whole);
    int64_t *corners = allocate(7 * cells + 2 * nodes, sizeof(int64_t)),
            *rest = corners + 7 * cells;
    holding own = {0, 0, rest, corners + 3 * cells, corners + 4 * cells, rest + nodes};
    double *patches = on_cells(whole, patch_of);
    assert_ok(fvcsw_mesh_get_cell_nodes(whole, cells, corners));
    for (int64_t cell = cells - 1; cell >= 0; cell--) {
        if ((int)(patches[cell] * size) != rank)
            continue;
        for (int k = 0; k < 3; k++)
            own.cell_nodes[3 * own.cell_count + k] = hold_node(&own, corners[3 * cell + k]);
        own.cell_numbers[own.cell_count++] = cell;
    }
    /* All give the node that no cell uses, and one that only some use. */
    hold_node(&own, nodes - 1);
    hold_node(&own, nodes / 2);
    part = make_part(whole, comm, &own);
    free(patches);
    free(corners);
    return part;
}
