#include "io/write/meters.h"

#include "base/memory.h"
#include "io/write/blocks.h"
#include "io/write/meter_rows.h"

#include <inttypes.h>
#include <string.h>

/* NULL for the rim. */
static const char *name_of(const fvcsw_mesh *mesh, int64_t run) {
    return fvcsw_mesh_group_name(mesh, FVCSW_GROUP_LINE, run);
}

static void name_line(int64_t index, char *name, size_t size) {
    (void)snprintf(name, size, "line_%" PRId64, index);
}

static fvc_slab all_of(fvc_meter_rows rows) {
    return (fvc_slab){{0, 0}, {(hsize_t)rows.count, FVC_METER_COLUMNS}};
}

static void put_run(fvc_store *store, const fvcsw_state *state, const char *array, int64_t run) {
    fvc_meter_rows rows;
    if (fvc_store_try(store, fvc_gather_meters(state, run, &rows))) {
        fvc_store_define(
            store, array,
            (fvc_array){FVC_DOUBLE, 2, .size = {(hsize_t)rows.count, FVC_METER_COLUMNS},
                        .chunk = {(hsize_t)fvc_block_size(rows.count), FVC_METER_COLUMNS},
                        .checksum = true});
        fvc_store_write(store, array, FVC_DOUBLE, all_of(rows), rows.each);
        fvc_store_put_text(store, array, "name", name_of(state->mesh, run));
    }
    free(rows.each);
}

void fvc_put_meters(fvc_store *store, const fvcsw_state *state) {
    const int64_t count = state->mesh->group_counts[FVCSW_GROUP_LINE];
    put_run(store, state, "rim", FVC_RIM_RUN);
    fvc_store_put_number(store, FVC_ROOT, "line_count", FVC_INT64, &count);
    for (int64_t i = 0; i < count && fvc_store_ok(store); i++) {
        char array[32];
        name_line(i, array, sizeof array);
        put_run(store, state, array, i);
    }
}

static void get_run(fvc_store *store, fvcsw_state *state, const char *array, int64_t run) {
    fvc_meter_rows rows = {fvc_store_length(store, array), NULL};
    bool matches = rows.count <= 3 * fvc_whole_cell_count(state->mesh);
    if (matches && fvc_store_ok(store)) {
        rows.each = FVC_NEW(fvc_meter_row, rows.count);
        fvc_store_try(store, rows.each ? FVCSW_OK : FVCSW_ERROR_MEMORY);
        fvc_store_read(store, array, FVC_DOUBLE, all_of(rows), rows.each);
        if (fvc_store_ok(store))
            fvc_store_try(store, fvc_scatter_meters(state, run, rows, &matches));
        free(rows.each);
    }
    if (!matches && run != FVC_RIM_RUN)
        FVC_STORE_REFUSE(store,
                         "has a line \"%s\" on other edges than this mesh's, or in the other "
                         "direction; give the new line another name",
                         name_of(state->mesh, run));
    else if (!matches)
        FVC_STORE_REFUSE(store, "belongs to another mesh: %s",
                         "the cells are the same, but the nodes on the rim are numbered otherwise");
}

void fvc_get_meters(fvc_store *store, fvcsw_state *state) {
    const fvcsw_mesh *mesh = state->mesh;
    get_run(store, state, "rim", FVC_RIM_RUN);
    int64_t count = 0;
    fvc_store_get_number(store, FVC_ROOT, "line_count", FVC_INT64, &count);
    for (int64_t i = 0; i < count && fvc_store_ok(store); i++) {
        char array[32];
        name_line(i, array, sizeof array);
        char *name = fvc_store_get_text(store, array, "name");
        for (int64_t line = 0; name && line < mesh->group_counts[FVCSW_GROUP_LINE]; line++)
            if (strcmp(name_of(mesh, line), name) == 0)
                get_run(store, state, array, line);
        free(name);
    }
}
