#include "files.h"

#include <stdio.h>
#include <unistd.h>

bytes load_sample(const char *name) {
    char path[4096];
    (void)snprintf(path, sizeof path, "%s/%s", SAMPLES, name);
    FILE *stream = fopen(path, "rb");
    check_that(stream, "cannot open %s", path);
    bytes file = {0};
    file.size = fread(file.data, 1, MAX_SAMPLE, stream);
    assert_int_equal(fclose(stream), 0);
    check_that(file.size < MAX_SAMPLE, "%s is too long", path);
    return file;
}

void put_text(bytes *file, const char *text) {
    for (; *text; text++)
        put_integer(file, *text, 1);
}

void put_integer(bytes *file, int64_t value, int width) {
    check_that(file->size + (size_t)width < MAX_SAMPLE, "the file is too long");
    for (int i = 0; i < width; i++)
        file->data[file->size++] =
            (char)((uint64_t)value >> 8 * (file->big_endian ? width - 1 - i : i));
}

void put_real(bytes *file, double value, int width) {
    const float single = (float)value;
    int32_t half;
    int64_t whole;
    memcpy(&half, &single, sizeof half);
    memcpy(&whole, &value, sizeof whole);
    put_integer(file, width == 4 ? half : whole, width);
}

bytes replace(const bytes *file, const char *old, const char *replacement) {
    const char *place = strstr(file->data, old);
    check_that(place, "there is no '%s'", old);
    bytes changed = {.size = (size_t)(place - file->data)};
    memcpy(changed.data, file->data, changed.size);
    put_text(&changed, replacement);
    put_text(&changed, place + strlen(old));
    return changed;
}

fvcsw_status read_bytes(const bytes *file, fvcsw_mesh **mesh) {
    char path[] = "scratch-mesh-XXXXXX";
    const int descriptor = mkstemp(path);
    check_that(descriptor >= 0, "cannot make a scratch file");
    assert_int_equal(write(descriptor, file->data, file->size), file->size);
    assert_int_equal(close(descriptor), 0);
    const fvcsw_status status = fvcsw_mesh_read(path, mesh);
    assert_int_equal(unlink(path), 0);
    check_that(status == FVCSW_OK || (strstr(fvcsw_last_error(), path) && !*mesh),
               "a failure must name the file and give no mesh: %s", fvcsw_last_error());
    return status;
}

fvcsw_mesh *read_text(const char *text) {
    bytes file = {0};
    put_text(&file, text);
    fvcsw_mesh *mesh;
    assert_ok(read_bytes(&file, &mesh));
    return mesh;
}

void assert_refused(bytes file, fvcsw_status status, const char *words) {
    fvcsw_mesh *mesh;
    assert_fails(read_bytes(&file, &mesh), status, words);
}

double total_area(const fvcsw_mesh *mesh) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *areas = test_calloc((size_t)count, sizeof *areas), total = 0;
    assert_ok(fvcsw_mesh_get_areas(mesh, count, areas));
    for (int64_t i = 0; i < count; i++)
        total += areas[i];
    test_free(areas);
    return total;
}

void assert_bed(const fvcsw_mesh *mesh, double offset, double slope) {
    const int64_t count = fvcsw_mesh_node_count(mesh);
    double *xy = test_calloc(3 * (size_t)count, sizeof *xy), *bed = xy + 2 * count;
    assert_true(fvcsw_mesh_has_bed(mesh));
    assert_ok(fvcsw_mesh_get_nodes(mesh, count, xy));
    assert_ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, count, bed));
    for (int64_t i = 0; i < count; i++)
        assert_near(bed[i], offset + slope * xy[2 * i], 0);
    test_free(xy);
}

void assert_members(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name, int64_t count,
                    const int64_t *expected) {
    int64_t members[64];
    assert_ok(fvcsw_mesh_get_group(mesh, kind, name, count, members));
    for (int64_t i = 0; i < (kind == FVCSW_GROUP_REGION ? count : 2 * count); i++)
        assert_int_equal(members[i], expected[i]);
}
