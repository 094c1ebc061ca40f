#include "io/write/meters.h"

#include "base/memory.h"
#include "io/write/blocks.h"

#include <inttypes.h>
#include <string.h>

/* A row of the file; node numbers are exact as doubles. The file leaves out the meter's index. */
enum { FROM, TO, DISCHARGE, ROUNDED, LOST, COLUMNS };

typedef struct {
    int32_t from, to, meter;
} key;

/* The rim, or a line. */
typedef struct {
    const char *name; /* NULL for the rim */
    int32_t count, first_meter;
    const int32_t *members;
} meter_run;

static meter_run rim_of(const fvcsw_mesh *mesh) {
    return (meter_run){NULL, mesh->rim_count, 0, mesh->rim};
}

static meter_run line_of(const fvcsw_mesh *mesh, int64_t index) {
    const fvc_group *line = &mesh->groups[FVCSW_GROUP_LINE][index];
    return (meter_run){line->name, line->count, line->first_meter, line->members};
}

static void name_line(int64_t index, char *name, size_t size) {
    (void)snprintf(name, size, "line_%" PRId64, index);
}

static int by_nodes(const void *first, const void *second) {
    const key *a = first, *b = second;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return (a->to > b->to) - (a->to < b->to);
}

/* Allocates the keys, in rising order, and room for their rows. Free both. */
static bool prepare(fvc_store *store, const fvcsw_mesh *mesh, meter_run run, key **keys,
                    double **rows) {
    *keys = FVC_NEW(key, run.count);
    *rows = FVC_NEW(double, (int64_t)COLUMNS *run.count);
    if (!*keys || !*rows) {
        fvc_store_try(store, FVCSW_ERROR_MEMORY);
        return false;
    }
    for (int32_t i = 0; i < run.count; i++) {
        const int32_t side = fvc_member_side(run.members[i]);
        (*keys)[i] =
            (key){mesh->corners[side], mesh->corners[fvc_next_side(side)], run.first_meter + i};
    }
    qsort(*keys, (size_t)run.count, sizeof(key), by_nodes);
    return true;
}

static fvc_slab all_rows(meter_run run) {
    return (fvc_slab){{0, 0}, {(hsize_t)run.count, COLUMNS}};
}

static void put_run(fvc_store *store, const fvcsw_state *state, const char *array, meter_run run) {
    key *keys;
    double *rows;
    if (prepare(store, state->mesh, run, &keys, &rows)) {
        for (int64_t i = 0; i < run.count; i++) {
            const fvc_meter *meter = &state->meters[keys[i].meter];
            const double row[COLUMNS] = {keys[i].from, keys[i].to, meter->discharge,
                                         meter->volume.rounded, meter->volume.lost};
            memcpy(&rows[COLUMNS * i], row, sizeof row);
        }
        fvc_store_define(store, array,
                         (fvc_array){FVC_DOUBLE, 2, .size = {(hsize_t)run.count, COLUMNS},
                                     .chunk = {(hsize_t)fvc_block_size(run.count), COLUMNS},
                                     .checksum = true});
        fvc_store_write(store, array, FVC_DOUBLE, all_rows(run), rows);
        fvc_store_put_text(store, array, "name", run.name);
    }
    free(keys);
    free(rows);
}

void fvc_put_meters(fvc_store *store, const fvcsw_state *state) {
    const int64_t count = state->mesh->group_counts[FVCSW_GROUP_LINE];
    put_run(store, state, "rim", rim_of(state->mesh));
    fvc_store_put_number(store, FVC_ROOT, "line_count", FVC_INT64, &count);
    for (int64_t i = 0; i < count && fvc_store_ok(store); i++) {
        char array[32];
        name_line(i, array, sizeof array);
        put_run(store, state, array, line_of(state->mesh, i));
    }
}

static void get_run(fvc_store *store, fvcsw_state *state, const char *array, meter_run run) {
    key *keys;
    double *rows;
    bool matches = fvc_store_length(store, array) == run.count;
    if (prepare(store, state->mesh, run, &keys, &rows) && matches) {
        fvc_store_read(store, array, FVC_DOUBLE, all_rows(run), rows);
        for (int64_t i = 0; i < run.count && matches; i++) {
            const double *row = &rows[COLUMNS * i];
            matches = row[FROM] == keys[i].from && row[TO] == keys[i].to;
            state->meters[keys[i].meter] = (fvc_meter){row[DISCHARGE], {row[ROUNDED], row[LOST]}};
        }
    }
    if (!matches && run.name)
        FVC_STORE_REFUSE(store,
                         "has a line \"%s\" on other edges than this mesh's, or in the other "
                         "direction; give the new line another name",
                         run.name);
    else if (!matches)
        FVC_STORE_REFUSE(store, "belongs to another mesh: %s",
                         "the cells are the same, but the nodes on the rim are numbered otherwise");
    free(keys);
    free(rows);
}

void fvc_get_meters(fvc_store *store, fvcsw_state *state) {
    const fvcsw_mesh *mesh = state->mesh;
    get_run(store, state, "rim", rim_of(mesh));
    int64_t count = 0;
    fvc_store_get_number(store, FVC_ROOT, "line_count", FVC_INT64, &count);
    for (int64_t i = 0; i < count && fvc_store_ok(store); i++) {
        char array[32];
        name_line(i, array, sizeof array);
        char *name = fvc_store_get_text(store, array, "name");
        for (int64_t line = 0; name && line < mesh->group_counts[FVCSW_GROUP_LINE]; line++)
            if (strcmp(line_of(mesh, line).name, name) == 0)
                get_run(store, state, array, line_of(mesh, line));
        free(name);
    }
}
