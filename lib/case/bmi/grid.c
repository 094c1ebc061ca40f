/* The Basic Model Interface: the mesh as an unstructured grid. */
#include "model.h"

#include <stdlib.h>

/* How every call here begins: the mesh, once all is in order. */
static const fvcsw_mesh *begin(Bmi *self, int grid, const void *result) {
    const fvc_bmi_model *model = fvc_bmi_model_of(self);
    if (!model || !fvc_bmi_given(result))
        return NULL;
    if (grid != 0)
        fvc_bmi_refuse("there is no grid %d; the only one is 0", grid);
    return grid == 0 ? model->mesh : NULL;
}

static int get_grid_rank(Bmi *self, int grid, int *rank) {
    return fvc_bmi_outcome(begin(self, grid, rank) && fvc_bmi_give_int(rank, 2));
}

static int get_grid_type(Bmi *self, int grid, char *type) {
    return fvc_bmi_outcome(begin(self, grid, type) && fvc_bmi_give_text(type, "unstructured"));
}

static int give_count(Bmi *self, int grid, int64_t (*count_of)(const fvcsw_mesh *), int *count) {
    const fvcsw_mesh *mesh = begin(self, grid, count);
    return fvc_bmi_outcome(mesh && fvc_bmi_give_int(count, count_of(mesh)));
}

static int get_grid_node_count(Bmi *self, int grid, int *count) {
    return give_count(self, grid, fvcsw_mesh_node_count, count);
}

static int get_grid_edge_count(Bmi *self, int grid, int *count) {
    return give_count(self, grid, fvcsw_mesh_edge_count, count);
}

static int get_grid_face_count(Bmi *self, int grid, int *count) {
    return give_count(self, grid, fvcsw_mesh_cell_count, count);
}

static int refuse_other_grids(Bmi *self, int grid, const void *result) {
    if (begin(self, grid, result))
        fvc_bmi_refuse("the grid is unstructured and of rank 2: it has no shape, spacing, origin "
                       "or z");
    return BMI_FAILURE;
}

static int get_no_ints(Bmi *self, int grid, int *result) {
    return refuse_other_grids(self, grid, result);
}

static int get_no_doubles(Bmi *self, int grid, double *result) {
    return refuse_other_grids(self, grid, result);
}

static int give_coordinate(Bmi *self, int grid, int axis, double *result) {
    const fvcsw_mesh *mesh = begin(self, grid, result);
    const int64_t count = fvcsw_mesh_node_count(mesh);
    double *xy = mesh ? fvc_bmi_allocate(2 * count, sizeof *xy) : NULL;
    const bool good = xy && fvcsw_mesh_get_nodes(mesh, count, xy) == FVCSW_OK;
    for (int64_t i = 0; good && i < count; i++)
        result[i] = xy[2 * i + axis];
    free(xy);
    return fvc_bmi_outcome(good);
}

static int get_grid_x(Bmi *self, int grid, double *x) {
    return give_coordinate(self, grid, 0, x);
}

static int get_grid_y(Bmi *self, int grid, double *y) {
    return give_coordinate(self, grid, 1, y);
}

typedef struct {
    int64_t cells, edges;
    int64_t *cell_nodes, *edge_nodes, *edge_cells; /* one block */
} topology;

/* The caller frees `cell_nodes`, whatever the outcome. */
static bool get_topology(const fvcsw_mesh *mesh, topology *t) {
    *t = (topology){.cells = fvcsw_mesh_cell_count(mesh), .edges = fvcsw_mesh_edge_count(mesh)};
    t->cell_nodes = mesh ? fvc_bmi_allocate(3 * t->cells + 4 * t->edges, sizeof(int64_t)) : NULL;
    if (!t->cell_nodes)
        return false;
    t->edge_nodes = t->cell_nodes + 3 * t->cells;
    t->edge_cells = t->edge_nodes + 2 * t->edges;
    return fvcsw_mesh_get_cell_nodes(mesh, t->cells, t->cell_nodes) == FVCSW_OK &&
           fvcsw_mesh_get_edges(mesh, t->edges, t->edge_nodes, t->edge_cells, NULL, NULL) ==
               FVCSW_OK;
}

static int give_topology(Bmi *self, int grid, void (*fill)(const topology *, int *), int *result) {
    topology t;
    const bool good = get_topology(begin(self, grid, result), &t);
    if (good)
        fill(&t, result);
    free(t.cell_nodes);
    return fvc_bmi_outcome(good);
}

static void fill_edge_nodes(const topology *t, int *nodes) {
    for (int64_t i = 0; i < 2 * t->edges; i++)
        nodes[i] = (int)t->edge_nodes[i];
}

static void fill_face_nodes(const topology *t, int *nodes) {
    for (int64_t i = 0; i < 3 * t->cells; i++)
        nodes[i] = (int)t->cell_nodes[i];
}

/* Going counter-clockwise, an edge's first cell meets it at its first node, and its second cell at
 * its second. */
static void fill_face_edges(const topology *t, int *edges) {
    for (int64_t end = 0; end < 2 * t->edges; end++) {
        const int64_t cell = t->edge_cells[end];
        for (int corner = 0; cell >= 0 && corner < 3; corner++)
            if (t->cell_nodes[3 * cell + corner] == t->edge_nodes[end])
                edges[3 * cell + corner] = (int)(end / 2);
    }
}

static int get_grid_edge_nodes(Bmi *self, int grid, int *nodes) {
    return give_topology(self, grid, fill_edge_nodes, nodes);
}

static int get_grid_face_nodes(Bmi *self, int grid, int *nodes) {
    return give_topology(self, grid, fill_face_nodes, nodes);
}

static int get_grid_face_edges(Bmi *self, int grid, int *edges) {
    return give_topology(self, grid, fill_face_edges, edges);
}

static int get_grid_nodes_per_face(Bmi *self, int grid, int *counts) {
    const fvcsw_mesh *mesh = begin(self, grid, counts);
    const int64_t cells = fvcsw_mesh_cell_count(mesh);
    for (int64_t i = 0; i < cells; i++)
        counts[i] = 3;
    return fvc_bmi_outcome(mesh != NULL);
}

void fvc_bmi_register_grid(Bmi *self) {
    self->get_grid_rank = get_grid_rank;
    self->get_grid_size = get_grid_node_count;
    self->get_grid_type = get_grid_type;
    self->get_grid_shape = get_no_ints;
    self->get_grid_spacing = get_no_doubles;
    self->get_grid_origin = get_no_doubles;
    self->get_grid_x = get_grid_x;
    self->get_grid_y = get_grid_y;
    self->get_grid_z = get_no_doubles;
    self->get_grid_node_count = get_grid_node_count;
    self->get_grid_edge_count = get_grid_edge_count;
    self->get_grid_face_count = get_grid_face_count;
    self->get_grid_edge_nodes = get_grid_edge_nodes;
    self->get_grid_face_edges = get_grid_face_edges;
    self->get_grid_face_nodes = get_grid_face_nodes;
    self->get_grid_nodes_per_face = get_grid_nodes_per_face;
}
