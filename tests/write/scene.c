#include "scene.h"

#include "state/state.h"

#include <dirent.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

int enter_folder(void **path) {
    char folder[] = "scratch-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return -1;
    *path = realpath(".", NULL);
    return 0;
}

static int visit_files(bool remove_them) {
    DIR *folder = opendir(".");
    check_that(folder, "cannot list the folder");
    int count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));)
        count += entry->d_name[0] != '.' && (!remove_them || remove(entry->d_name) == 0);
    closedir(folder);
    return count;
}

int leave_folder(void **path) {
    char *folder = *path;
    const bool removed =
        chdir(folder) == 0 && visit_files(true) >= 0 && chdir("..") == 0 && rmdir(folder) == 0;
    free(folder);
    return removed ? 0 : -1;
}

int count_files(void) {
    return visit_files(false);
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

char *load_file(const char *path, size_t *size) {
    struct stat about;
    FILE *stream = fopen(path, "rb");
    check_that(stream && stat(path, &about) == 0, "cannot open %s", path);
    const size_t length = (size_t)about.st_size;
    char *bytes = calloc(length + 1, 1);
    check_that(bytes && fread(bytes, 1, length, stream) == length, "cannot read %s", path);
    fclose(stream);
    if (size)
        *size = length;
    return bytes;
}

void save_file(const char *path, const void *bytes, size_t size) {
    (void)remove(path);
    FILE *stream = fopen(path, "wb");
    check_that(stream && fwrite(bytes, 1, size, stream) == size && fclose(stream) == 0,
               "cannot write %s", path);
}

void copy_file(const char *from, const char *to) {
    size_t size;
    char *bytes = load_file(from, &size);
    save_file(to, bytes, size);
    free(bytes);
}

void assert_same_file(const char *first, const char *second) {
    size_t sizes[2];
    char *a = load_file(first, &sizes[0]), *b = load_file(second, &sizes[1]);
    check_that(sizes[0] == sizes[1] && memcmp(a, b, sizes[0]) == 0, "%s and %s differ", first,
               second);
    free(a);
    free(b);
}

fvcsw_mesh *beach_mesh(double x, double y, double size) {
    fvcsw_mesh *mesh;
    assert_ok(fvcsw_mesh_create_rectangle(x, y, x + 40, y + 10, size, &mesh));
    double *bed = calloc((size_t)mesh->node_count, sizeof *bed);
    check_that(bed, "out of memory");
    for (int32_t node = 0; node < mesh->node_count; node++)
        bed[node] = (mesh->nodes[node].x - x) / 20 - 1;
    assert_ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, mesh->node_count, bed));
    assert_ok(fvcsw_mesh_trace_line(mesh, "section", 2, (double[]){x + 9, y - 1, x + 9, y + 11}));
    free(bed);
    return mesh;
}

fvcsw_state *state_on(const fvcsw_mesh *mesh) {
    fvcsw_state *state;
    assert_ok(fvcsw_state_create(mesh, &state));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_LEVEL, 1, &(double){0}));
    assert_ok(fvcsw_state_track_maxima(state, 0.05));
    return state;
}

fvcsw_state *beach_state(double size) {
    fvcsw_mesh *mesh = beach_mesh(0, 0, size);
    fvcsw_state *state = state_on(mesh);
    fvcsw_mesh_destroy(mesh);
    return state;
}

fvcsw_solver *beach_solver(const fvcsw_mesh *mesh) {
    fvcsw_solver *solver;
    fvcsw_forcing *tide;
    assert_ok(fvcsw_solver_create(mesh, FVCSW_SCHEME_DEFAULT, &solver));
    assert_ok(fvcsw_solver_set_threads(solver, 1));
    assert_ok(fvcsw_solver_set_manning(solver, 1, &(double){0.03}));
    assert_ok(fvcsw_solver_set_rain(solver, 1, &(double){1e-5}));
    assert_ok(fvcsw_forcing_create_harmonic(0, 1, &(double){0.3}, &(double){60},
                                            &(double){M_PI / 2}, &tide));
    assert_ok(fvcsw_solver_set_boundary(solver, "left", FVCSW_BOUNDARY_LEVEL));
    assert_ok(fvcsw_solver_set_boundary_forcing(solver, "left", FVCSW_QUANTITY_LEVEL, tide));
    fvcsw_forcing_destroy(tide);
    return solver;
}

double pattern_depth(double time, int64_t cell) {
    return 1 + time + (double)cell / 1048576;
}

void set_pattern(fvcsw_state *state, double time) {
    double *depths = field_of(state, FVCSW_FIELD_DEPTH);
    for (int32_t cell = 0; cell < state->mesh->cell_count; cell++)
        depths[cell] = pattern_depth(time, cell);
    assert_ok(fvcsw_state_set_time(state, time));
    assert_ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, state->mesh->cell_count, depths));
    free(depths);
}

void write_patterns(fvcsw_output *output, fvcsw_state *state, int first, int last) {
    for (int time = first; time <= last; time++) {
        set_pattern(state, time);
        assert_ok(fvcsw_output_write(output, state));
    }
    assert_ok(fvcsw_output_close(output));
}

fvcsw_output *open_results(fvcsw_state *state, double time, const char *path,
                           fvcsw_file_mode mode) {
    fvcsw_output *output;
    set_pattern(state, time);
    assert_ok(fvcsw_output_create(state, path, mode, &output));
    return output;
}

fvcsw_output *open_table(fvcsw_state *state, double time, const char *path, fvcsw_file_mode mode) {
    fvcsw_output *output;
    set_pattern(state, time);
    assert_ok(fvcsw_output_create_table(state, path, mode, &output));
    assert_ok(fvcsw_output_add_gauge(output, "pier", 5, 4));
    return output;
}

double *field_of(const fvcsw_state *state, fvcsw_field field) {
    double *values = calloc((size_t)state->mesh->cell_count, sizeof *values);
    check_that(values, "out of memory");
    assert_ok(fvcsw_state_get(state, field, state->mesh->cell_count, values));
    return values;
}

void assert_same_state(const fvcsw_state *first, const fvcsw_state *second) {
    const fvcsw_mesh *mesh = first->mesh;
    assert_near(first->time, second->time, 0);
    assert_near(first->arrival_depth, second->arrival_depth, 0);
    assert_int_equal(first->step_count, second->step_count);
    assert_int_equal(first->layer_count, second->layer_count);
    for (int64_t i = 0; i < first->layer_count; i++) {
        assert_string_equal(first->layers[i].name, second->layers[i].name);
        assert_memory_equal(first->layers[i].values, second->layers[i].values,
                            (size_t)mesh->cell_count * sizeof(double));
    }
    assert_memory_equal(first->totals, second->totals, sizeof first->totals);
    assert_memory_equal(first->meters, second->meters,
                        (size_t)mesh->meter_count * sizeof(fvc_meter));
}
