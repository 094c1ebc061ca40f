/* Checkpoints: the layers, totals, meters and clock of a state, whatever they mean. */
#include "base/host.h"
#include "base/memory.h"
#include "io/write/blocks.h"
#include "io/write/identity.h"
#include "io/write/meters.h"
#include "io/write/writer.h"
#include "mesh/halo.h"

#include <inttypes.h>
#include <string.h>

enum { ARRAY_NAME_SIZE = 32 };

/* A layer's own name may hold any character, so it is an attribute. */
static void name_layer(int64_t index, char name[ARRAY_NAME_SIZE]) {
    (void)snprintf(name, ARRAY_NAME_SIZE, "layer_%" PRId64, index);
}

static fvc_slab slab_of(fvc_block cells) {
    return (fvc_slab){{(hsize_t)cells.first}, {(hsize_t)cells.count}};
}

static void put_layer(fvc_store *store, const fvcsw_state *state, int64_t index, double *block) {
    const int64_t count = fvc_whole_cell_count(state->mesh);
    char array[ARRAY_NAME_SIZE];
    name_layer(index, array);
    fvc_store_define(store, array,
                     (fvc_array){FVC_DOUBLE, 1, .size = {(hsize_t)count},
                                 .chunk = {(hsize_t)fvc_block_size(count)}, .checksum = true});
    fvc_store_put_text(store, array, "name", state->layers[index].name);
    for (fvc_block cells = {0}; fvc_store_ok(store) && fvc_next_block(&cells, count);) {
        fvc_gather_layer(state, index, cells, block);
        fvc_store_write(store, array, FVC_DOUBLE, slab_of(cells), block);
    }
}

static void put_state(fvc_store *store, const fvcsw_state *state, double *block) {
    fvc_put_identity(store, "checkpoint", state->mesh);
    fvc_store_put_number(store, FVC_ROOT, "time", FVC_DOUBLE, &state->time);
    fvc_store_put_number(store, FVC_ROOT, "step_count", FVC_INT64, &state->step_count);
    fvc_store_put_number(store, FVC_ROOT, "arrival_depth", FVC_DOUBLE, &state->arrival_depth);
    fvc_store_put_number(store, FVC_ROOT, "layer_count", FVC_INT64, &state->layer_count);
    for (int64_t i = 0; i < state->layer_count; i++)
        put_layer(store, state, i, block);
    fvc_store_define(store, "totals",
                     (fvc_array){FVC_DOUBLE, 2, .size = {FVC_BUDGET_TERMS, 2},
                                 .chunk = {FVC_BUDGET_TERMS, 2}, .checksum = true});
    fvc_store_write(store, "totals", FVC_DOUBLE, (fvc_slab){{0, 0}, {FVC_BUDGET_TERMS, 2}},
                    state->totals);
    if (fvc_store_ok(store))
        fvc_put_meters(store, state);
}

static double *allocate_block(fvc_store *store, const fvcsw_mesh *mesh) {
    double *block = FVC_NEW(double, fvc_block_size(fvc_whole_cell_count(mesh)));
    if (!block)
        fvc_store_try(store, FVCSW_ERROR_MEMORY);
    return block;
}

static fvcsw_status save(const fvcsw_state *state, fvc_file *file, bool replace) {
    const fvc_float_mode host = fvc_float_enter();
    fvc_store store;
    fvc_store_open(&store, file, FVC_STORE_CREATE);
    double *block = allocate_block(&store, state->mesh);
    if (block)
        put_state(&store, state, block);
    free(block);
    const fvcsw_status status = fvc_store_close(&store);
    fvc_float_leave(host);
    return status == FVCSW_OK ? fvc_file_publish(file, replace, NULL) : status;
}

/* What the writer is to do. */
typedef struct {
    fvcsw_state *state;
    const char *path;
    fvcsw_file_mode mode;
} errand;

static fvcsw_status claim_and_save(void *context) {
    const errand *job = context;
    char *resolved;
    FVC_TRY(fvc_path_claim(job->path, job->mode, &resolved));
    fvc_file file;
    fvcsw_status status = fvc_file_draft(&file, resolved);
    if (status == FVCSW_OK)
        status = save(job->state, &file, job->mode == FVCSW_FILE_REPLACE);
    fvc_file_close(&file);
    free(resolved);
    return status;
}

fvcsw_status fvcsw_checkpoint_write(const fvcsw_state *state, const char *path,
                                    fvcsw_file_mode mode) {
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_REQUIRE_ALL(part, path);
    if (mode == FVCSW_FILE_CONTINUE)
        return fvc_conclude(part, FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                                           "a checkpoint can be replaced, but not continued"));
    FVC_TRY_ALL(part, FVC_AGREE(part));
    fvcsw_state with_totals = *state; /* it borrows the arrays */
    fvc_reduce(part, FVC_ADD_SUMS, FVC_BUDGET_TERMS, with_totals.totals);
    return fvc_as_writer(&with_totals, claim_and_save, &(errand){&with_totals, path, mode});
}

/* A checksum guards each chunk, but a chunk that the index has lost would read as FVC_FILL. */
static void check_present(fvc_store *store, const char *name, int64_t count, const double *values) {
    for (int64_t i = 0; i < count; i++)
        if (values[i] == FVC_FILL)
            FVC_STORE_REFUSE(store, "is damaged: values of %s are missing", name);
}

static void get_layer(fvc_store *store, fvcsw_state *state, int64_t index, double *block) {
    const int64_t count = fvc_whole_cell_count(state->mesh);
    char array[ARRAY_NAME_SIZE];
    name_layer(index, array);
    char *name = fvc_store_get_text(store, array, "name");
    if (name &&
        fvc_store_try(store, fvc_scatter_new_layer(state, name, (int64_t)strlen(name) + 1)) &&
        (index >= state->layer_count || strcmp(name, state->layers[index].name) != 0))
        FVC_STORE_REFUSE(store, "is damaged: the layer %s is out of place", name);
    for (fvc_block cells = {0}; fvc_store_ok(store) && fvc_next_block(&cells, count);) {
        fvc_store_read(store, array, FVC_DOUBLE, slab_of(cells), block);
        check_present(store, name, cells.count, block);
        fvc_scatter_layer(state, index, cells, block);
    }
    free(name);
}

/* A file from before a term of the budget existed has fewer. */
static void get_totals(fvc_store *store, fvcsw_state *state) {
    double totals[FVC_BUDGET_TERMS][2] = {{0}};
    const int64_t count = fvc_store_length(store, "totals");
    if (count > FVC_BUDGET_TERMS)
        FVC_STORE_REFUSE(store, "has a budget of %" PRId64 " terms; use a newer libfvcsw", count);
    fvc_store_read(store, "totals", FVC_DOUBLE, (fvc_slab){{0, 0}, {(hsize_t)count, 2}}, totals);
    for (int term = 0; term < FVC_BUDGET_TERMS; term++) {
        check_present(store, "the budget", 2, totals[term]);
        state->totals[term] = (fvc_sum){totals[term][0], totals[term][1]};
    }
}

static void get_state(fvc_store *store, fvcsw_state *state, double *block) {
    int64_t layer_count = 0;
    fvc_check_identity(store, "checkpoint", state->mesh);
    fvc_store_get_number(store, FVC_ROOT, "time", FVC_DOUBLE, &state->time);
    fvc_store_get_number(store, FVC_ROOT, "step_count", FVC_INT64, &state->step_count);
    fvc_store_get_number(store, FVC_ROOT, "arrival_depth", FVC_DOUBLE, &state->arrival_depth);
    fvc_store_get_number(store, FVC_ROOT, "layer_count", FVC_INT64, &layer_count);
    if (layer_count < FVC_BASE_LAYERS || !fvc_is_finite(state->time))
        FVC_STORE_REFUSE(store, "is damaged: it has %" PRId64 " layers at the time %g s",
                         layer_count, state->time);
    for (int64_t i = 0; i < layer_count && fvc_store_ok(store); i++)
        get_layer(store, state, i, block);
    get_totals(store, state);
    if (fvc_store_ok(store))
        fvc_get_meters(store, state);
}

static fvcsw_status load(void *context) {
    fvcsw_state *state = ((errand *)context)->state;
    const char *path = ((errand *)context)->path;
    fvc_file file;
    FVC_TRY(fvc_file_reopen(&file, path, false));
    const fvc_float_mode host = fvc_float_enter();
    fvc_store store;
    fvc_store_open(&store, &file, FVC_STORE_READ);
    double *block = allocate_block(&store, state->mesh);
    if (block)
        get_state(&store, state, block);
    free(block);
    const fvcsw_status status = fvc_store_close(&store);
    fvc_float_leave(host);
    fvc_file_close(&file);
    return status;
}

/* The totals stay with the writer, since the budget is the sum over the ranks. */
static void share_the_rest(fvcsw_state *state) {
    const fvc_part *part = state->mesh->part;
    fvc_broadcast(part, sizeof state->time, &state->time);
    fvc_broadcast(part, sizeof state->step_count, &state->step_count);
    fvc_broadcast(part, sizeof state->arrival_depth, &state->arrival_depth);
    fvc_refresh_cells(part, state->layers[FVC_BED].values);
    fvc_state_touch(state);
}

fvcsw_status fvcsw_checkpoint_read(fvcsw_state *state, const char *path) {
    FVC_REQUIRE(state);
    fvc_part *part = state->mesh->part;
    FVC_REQUIRE_ALL(part, path);
    FVC_TRY_ALL(part, FVC_AGREE(part));
    fvcsw_state *saved;
    FVC_TRY(fvcsw_state_create(state->mesh, &saved));
    fvcsw_status status = fvc_as_writer(saved, load, &(errand){.state = saved, .path = path});
    if (status == FVCSW_OK) {
        share_the_rest(saved);
        status = fvcsw_state_copy(state, saved);
    }
    fvcsw_state_destroy(saved);
    return status;
}
