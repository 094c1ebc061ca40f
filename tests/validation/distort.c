#include "distort.h"

#include "meshing.h"
#include "program.h"

#include <math.h>
#include <stdlib.h>

typedef void node_mover(const flow *setup, double size, int64_t count, double *xy);

static void copy_boundaries(fvcsw_mesh *to, const fvcsw_mesh *from) {
    const fvcsw_group kind = FVCSW_GROUP_BOUNDARY;
    for (int64_t i = 0; i < fvcsw_mesh_group_count(from, kind); i++) {
        const char *name = fvcsw_mesh_group_name(from, kind, i);
        const int64_t count = fvcsw_mesh_group_size(from, kind, name);
        int64_t *nodes = allocate(2 * count, sizeof *nodes);
        require(fvcsw_mesh_get_group(from, kind, name, count, nodes));
        require(fvcsw_mesh_add_group(to, kind, name, count, nodes));
        free(nodes);
    }
}

static fvcsw_mesh *distorted_mesh(const flow *setup, double size, node_mover *move) {
    fvcsw_mesh *regular = rectangle_mesh(setup, size), *mesh = NULL;
    const int64_t node_count = fvcsw_mesh_node_count(regular);
    const int64_t cell_count = fvcsw_mesh_cell_count(regular);
    double *xy = allocate(2 * node_count, sizeof *xy);
    int64_t *cell_nodes = allocate(3 * cell_count, sizeof *cell_nodes);
    require(fvcsw_mesh_get_nodes(regular, node_count, xy));
    require(fvcsw_mesh_get_cell_nodes(regular, cell_count, cell_nodes));
    move(setup, size, node_count, xy);
    require(fvcsw_mesh_create(node_count, xy, cell_count, cell_nodes, &mesh));
    copy_boundaries(mesh, regular);
    fvcsw_mesh_destroy(regular);
    free(xy);
    free(cell_nodes);
    return mesh;
}

static void jitter(const flow *setup, double size, int64_t count, double *xy) {
    unsigned short seed[] = {1, 2, 3};
    for (double *node = xy; node < xy + 2 * count; node += 2) {
        const double margin = fmin(fmin(node[0] - setup->x_min, setup->x_max - node[0]),
                                   fmin(node[1] - setup->y_min, setup->y_max - node[1]));
        for (int axis = 0; axis < 2 && margin > size / 4; axis++)
            node[axis] += size / 5 * (2 * erand48(seed) - 1);
    }
}

static double stretch(double x, double low, double high) {
    return low + (high - low) * (pow(4, (x - low) / (high - low)) - 1) / 3;
}

static void grade(const flow *setup, double size, int64_t count, double *xy) {
    (void)size;
    for (double *node = xy; node < xy + 2 * count; node += 2) {
        node[0] = stretch(node[0], setup->x_min, setup->x_max);
        node[1] = stretch(node[1], setup->y_min, setup->y_max);
    }
}

fvcsw_mesh *jittered_mesh(const flow *setup, double size) {
    return distorted_mesh(setup, size, jitter);
}

fvcsw_mesh *graded_mesh(const flow *setup, double size) {
    return distorted_mesh(setup, size, grade);
}
