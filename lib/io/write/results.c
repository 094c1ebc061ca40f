/* The records of a results file, and continuing one after a restart.
 *
 * A record is finished when it has a time. Its values go in first, under a time that is marked as
 * missing, and the time follows in a visit of its own. */
#include "base/memory.h"
#include "io/write/identity.h"
#include "io/write/output.h"
#include "io/write/ugrid.h"
#include "io/write/xdmf.h"

#include <string.h>

typedef struct {
    double *times; /* of the finished records */
    int64_t count, capacity;
    char *names; /* of the variables, as the file lists them */
    fvc_xdmf xdmf;
} results;

/* What one write works with. */
typedef struct {
    fvcsw_output *output;
    results *content;
    const fvcsw_state *state;
    const fvc_variables *variables;
    char *names;
    double *ours, *theirs; /* a block each */
} job;

static fvc_slab slab_of(const fvc_variable *variable, int64_t record, fvc_block cells) {
    if (variable->is_maximum)
        return (fvc_slab){{(hsize_t)cells.first}, {(hsize_t)cells.count}};
    return (fvc_slab){{(hsize_t)record, (hsize_t)cells.first}, {1, (hsize_t)cells.count}};
}

/* Writes either the maxima or the others. */
static void put_variables(const job *work, fvc_store *store, int64_t record, bool maxima) {
    const int64_t count = fvc_whole_cell_count(work->state->mesh);
    for (int64_t i = 0; i < work->variables->count; i++) {
        const fvc_variable *variable = &work->variables->items[i];
        for (fvc_block cells = {0}; variable->is_maximum == maxima && fvc_store_ok(store) &&
                                    fvc_next_block(&cells, count);) {
            fvc_gather_variable(work->state, variable, cells, work->ours);
            fvc_store_write(store, variable->name, FVC_DOUBLE, slab_of(variable, record, cells),
                            work->ours);
        }
    }
}

static bool record_matches(const job *work, fvc_store *store, int64_t record) {
    const int64_t count = fvc_whole_cell_count(work->state->mesh);
    for (int64_t i = 0; i < work->variables->count; i++) {
        const fvc_variable *variable = &work->variables->items[i];
        for (fvc_block cells = {0}; !variable->is_maximum && fvc_next_block(&cells, count);) {
            fvc_gather_variable(work->state, variable, cells, work->ours);
            fvc_store_read(store, variable->name, FVC_DOUBLE, slab_of(variable, record, cells),
                           work->theirs);
            if (memcmp(work->ours, work->theirs, (size_t)cells.count * sizeof(double)) != 0)
                return false;
        }
    }
    return true;
}

/* The name of each array that runs along time, for an index from 0; NULL after the last. */
static const char *timed_array(const job *work, int64_t index) {
    if (index <= FVC_BUDGET_TERMS)
        return index == 0 ? "time" : fvc_budget_names[index - 1].name;
    int64_t reached = FVC_BUDGET_TERMS;
    for (int64_t i = 0; i < work->variables->count; i++)
        if (!work->variables->items[i].is_maximum && ++reached == index)
            return work->variables->items[i].name;
    return NULL;
}

static void set_record_count(const job *work, fvc_store *store, int64_t count) {
    for (int64_t i = 0; timed_array(work, i); i++)
        fvc_store_set_length(store, timed_array(work, i), count);
}

static void put_value(fvc_store *store, const char *name, int64_t record, double value) {
    fvc_store_write(store, name, FVC_DOUBLE, (fvc_slab){{(hsize_t)record}, {1}}, &value);
}

/* The maxima are overwritten in place, so they wait until the record has found room. */
static fvcsw_status finish_record(const job *work, int64_t record) {
    fvc_store store;
    fvc_store_open(&store, &work->output->file, FVC_STORE_UPDATE);
    put_variables(work, &store, record, true);
    put_value(&store, "time", record, work->state->time);
    return fvc_store_close(&store);
}

static fvcsw_status add_record(const job *work) {
    results *content = work->content;
    const int64_t record = content->count;
    FVC_TRY(fvc_reserve(&content->times, &content->capacity, record + 1, sizeof(double)));
    fvc_store store;
    fvc_store_open(&store, &work->output->file, FVC_STORE_UPDATE);
    set_record_count(work, &store, record + 1);
    put_value(&store, "time", record, FVC_FILL);
    put_variables(work, &store, record, false);
    double budget[FVC_BUDGET_TERMS] = {0};
    fvc_gather_budget(work->state, budget);
    for (int term = 0; term < FVC_BUDGET_TERMS; term++)
        put_value(&store, fvc_budget_names[term].name, record, budget[term]);
    FVC_TRY(fvc_store_close(&store));
    FVC_TRY(finish_record(work, record));
    content->times[content->count++] = work->state->time;
    return FVCSW_OK;
}

static fvcsw_status begin(const job *work) {
    fvcsw_output *output = work->output;
    FVC_TRY(fvc_file_draft(&output->file, output->path));
    fvc_store store;
    fvc_store_open(&store, &output->file, FVC_STORE_CREATE);
    fvc_ugrid_define(&store, work->state, work->variables, output->date);
    fvc_put_identity(&store, "results", output->mesh);
    fvc_store_put_text(&store, FVC_ROOT, "fvcsw_variables", work->names);
    FVC_TRY(fvc_store_close(&store));
    FVC_TRY(add_record(work));
    return fvc_file_publish(&output->file, output->mode == FVCSW_FILE_REPLACE, NULL);
}

static void check_text(fvc_store *store, const char *object, const char *name, const char *ours) {
    char *theirs = fvc_store_get_text(store, object, name);
    if (theirs && strcmp(theirs, ours) != 0)
        FVC_STORE_REFUSE(store, "cannot be continued: it holds \"%s\", but this run writes \"%s\"",
                         theirs, ours);
    free(theirs);
}

/* What an existing file holds besides the records that stay. */
typedef struct {
    bool later_records, partial_record;
} surplus;

/* Reads the times of the records that stay. */
static surplus survey(const job *work, fvc_store *store) {
    results *content = work->content;
    surplus found = {false, false};
    const int64_t length = fvc_store_length(store, "time");
    for (int64_t record = 0; record < length && !found.later_records; record++) {
        double time = FVC_FILL;
        fvc_store_read(store, "time", FVC_DOUBLE, (fvc_slab){{(hsize_t)record}, {1}}, &time);
        if (!fvc_store_ok(store) || (time == FVC_FILL && record == length - 1))
            break;
        found.later_records = !(time <= work->output->last_time) ||
                              (time == work->state->time && !record_matches(work, store, record));
        if (!found.later_records &&
            fvc_store_try(store, fvc_reserve(&content->times, &content->capacity, record + 1,
                                             sizeof(double))))
            content->times[content->count++] = time;
    }
    for (int64_t i = 0; timed_array(work, i); i++)
        found.partial_record |= fvc_store_length(store, timed_array(work, i)) > content->count;
    return found;
}

static bool has_record(const job *work) {
    const results *content = work->content;
    return content->count > 0 && content->times[content->count - 1] == work->state->time;
}

/* Taking records out reuses their space, which a kill could leave half done; so it is done to a
 * copy. */
static fvcsw_status resume(const job *work) {
    fvcsw_output *output = work->output;
    char units[FVC_TIME_UNITS_SIZE];
    fvc_time_units(output->date, units);
    FVC_TRY(fvc_file_reopen(&output->file, output->path, true));
    fvc_store store;
    fvc_store_open(&store, &output->file, FVC_STORE_READ);
    fvc_check_identity(&store, "results", output->mesh);
    check_text(&store, FVC_ROOT, "fvcsw_variables", work->names);
    check_text(&store, "time", "units", units);
    const surplus found = survey(work, &store);
    FVC_TRY(fvc_store_close(&store));

    const bool cuts = found.later_records || found.partial_record;
    if (cuts) {
        FVC_TRY(fvc_file_redraft(&output->file, output->file.size));
        fvc_store_open(&store, &output->file, FVC_STORE_UPDATE);
        set_record_count(work, &store, work->content->count);
        FVC_TRY(fvc_store_close(&store));
    }
    FVC_TRY(has_record(work) ? finish_record(work, work->content->count - 1) : add_record(work));
    if (!cuts)
        return FVCSW_OK;
    return fvc_file_publish(&output->file, true, found.later_records ? &output->backup : NULL);
}

static fvcsw_status check_repeat(const job *work) {
    fvc_store store;
    fvc_store_open(&store, &work->output->file, FVC_STORE_READ);
    const bool matches = record_matches(work, &store, work->content->count - 1);
    FVC_TRY(fvc_store_close(&store));
    return matches ? FVCSW_OK : fvc_output_refuse_repeat(work->output);
}

static fvcsw_status put_record(job *work) {
    results *content = work->content;
    if (content->names) {
        if (strcmp(content->names, work->names) != 0)
            return fvc_output_refuse_variables(work->output);
        return has_record(work) ? check_repeat(work) : add_record(work);
    }
    const fvcsw_status status = fvc_output_continues(work->output) ? resume(work) : begin(work);
    if (status == FVCSW_OK) {
        content->names = work->names;
        work->names = NULL;
    } else {
        fvc_file_close(&work->output->file);
        content->count = 0;
    }
    return status;
}

static fvcsw_status list_names(const fvc_variables *variables, char **names) {
    fvc_draft_text text;
    FVC_TRY(fvc_text_begin(&text));
    fputs("time", text.stream);
    for (int64_t i = 0; i < variables->count; i++)
        fprintf(text.stream, " %s", variables->items[i].name);
    return fvc_text_end(&text, names);
}

static fvcsw_status write_record(fvcsw_output *output, const fvcsw_state *state,
                                 const fvc_variables *variables) {
    results *content = output->content;
    const int64_t size = fvc_block_size(fvc_whole_cell_count(output->mesh));
    job work = {output, content, state, variables, .ours = FVC_NEW(double, 2 * size)};
    if (!work.ours)
        return FVCSW_ERROR_MEMORY;
    work.theirs = work.ours + size;
    fvcsw_status status = list_names(variables, &work.names);
    if (status == FVCSW_OK)
        status = put_record(&work);
    free(work.names);
    free(work.ours);
    FVC_TRY(status);
    output->last_time = state->time;
    return fvc_xdmf_update(&content->xdmf, output->path, output->mesh, variables, content->count,
                           content->times);
}

static void release(void *pointer) {
    results *content = pointer;
    fvc_xdmf_close(&content->xdmf);
    free(content->times);
    free(content->names);
}

static fvcsw_status claim(fvcsw_output *output) {
    results *content = output->content;
    return fvc_xdmf_claim(&content->xdmf, output->path, output->mode);
}

fvcsw_status fvcsw_output_create(const fvcsw_state *state, const char *path, fvcsw_file_mode mode,
                                 fvcsw_output **output) {
    static const fvc_output_kind kind = {.claim = claim, .write = write_record, .release = release};
    FVC_REQUIRE(output);
    *output = NULL;
    FVC_REQUIRE(state);
    FVC_REQUIRE_ALL(state->mesh->part, path);
    return fvc_output_create(&kind, sizeof(results), state, path, mode, output);
}
