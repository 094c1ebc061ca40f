#include "arrays.h"

#include "measure.h"

#include <stdlib.h>

enum { WORD_SIZE = 8, WATER_FIELD_COUNT = 4 };

static const fvcsw_field water_fields[WATER_FIELD_COUNT] = {
    FVCSW_FIELD_BED, FVCSW_FIELD_DEPTH, FVCSW_FIELD_DISCHARGE_X, FVCSW_FIELD_DISCHARGE_Y};

static void read_words(FILE *file, const char *path, int64_t count, void *words) {
    if (fread(words, WORD_SIZE, (size_t)count, file) != (size_t)count) {
        fprintf(stderr, "error: %s is cut short\n", path);
        exit(EXIT_FAILURE);
    }
}

static void write_words(FILE *file, const char *path, int64_t count, const void *words) {
    if (fwrite(words, WORD_SIZE, (size_t)count, file) != (size_t)count) {
        perror(path);
        exit(EXIT_FAILURE);
    }
}

fvcsw_mesh *load_mesh(const char *path, double *seconds) {
    FILE *file = open_file(path, "rb");
    int64_t node_count = 0, cell_count = 0;
    read_words(file, path, 1, &node_count);
    read_words(file, path, 1, &cell_count);
    double *xy = allocate(node_count, 2 * sizeof *xy);
    int64_t *cell_nodes = allocate(cell_count, 3 * sizeof *cell_nodes);
    read_words(file, path, 2 * node_count, xy);
    read_words(file, path, 3 * cell_count, cell_nodes);
    close_file(file, path);

    fvcsw_mesh *mesh = NULL;
    const double start = wall_time();
    require(fvcsw_mesh_create(node_count, xy, cell_count, cell_nodes, &mesh));
    *seconds = wall_time() - start;
    free(xy);
    free(cell_nodes);
    return mesh;
}

void save_mesh(const fvcsw_mesh *mesh, const char *path) {
    const int64_t node_count = fvcsw_mesh_node_count(mesh);
    const int64_t cell_count = fvcsw_mesh_cell_count(mesh);
    double *xy = allocate(node_count, 2 * sizeof *xy);
    int64_t *cell_nodes = allocate(cell_count, 3 * sizeof *cell_nodes);
    require(fvcsw_mesh_get_nodes(mesh, node_count, xy));
    require(fvcsw_mesh_get_cell_nodes(mesh, cell_count, cell_nodes));

    FILE *file = open_file(path, "wb");
    write_words(file, path, 1, &node_count);
    write_words(file, path, 1, &cell_count);
    write_words(file, path, 2 * node_count, xy);
    write_words(file, path, 3 * cell_count, cell_nodes);
    close_file(file, path);
    free(xy);
    free(cell_nodes);
}

void load_water(simulation *run, const char *path) {
    FILE *file = open_file(path, "rb");
    double *values = run->depth;
    for (int i = 0; i < WATER_FIELD_COUNT; i++) {
        read_words(file, path, run->cell_count, values);
        require(fvcsw_state_set(run->state, water_fields[i], run->cell_count, values));
    }
    close_file(file, path);
    require(fvcsw_state_set_time(run->state, 0));
}

void save_water(simulation *run, const char *path) {
    FILE *file = open_file(path, "wb");
    double *values = run->depth;
    for (int i = 0; i < WATER_FIELD_COUNT; i++) {
        require(fvcsw_state_get(run->state, water_fields[i], run->cell_count, values));
        write_words(file, path, run->cell_count, values);
    }
    close_file(file, path);
}
