/* Gauges, flows and the budget as CSV. A row goes to the file in one write. */
#include "base/memory.h"
#include "io/write/date.h"
#include "io/write/output.h"

#include <errno.h>
#include <string.h>

typedef enum { GAUGE, FLOW, BUDGET } entry_kind;

/* What fills a run of columns. */
typedef struct {
    entry_kind kind;
    char *name;
    int64_t index;     /* of a gauge's cell in the whole mesh, or of a flow's group */
    fvcsw_group group; /* of a flow */
} entry;

typedef struct {
    entry *entries;
    int64_t count, capacity;
    char *header, *last_row;
} table;

/* One pass over the columns writes either their titles or their values. */
typedef struct {
    FILE *stream;
    bool titles;
} line;

/* With few digits, if those give the value back exactly. A missing value is an empty cell. */
static void put_number(FILE *stream, double value) {
    char text[32] = "";
    for (int digits = 15; digits <= 17 && !isnan(value); digits++) {
        (void)snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            break;
    }
    fputs(text, stream);
}

static void put_doubling_quotes(FILE *stream, const char *text) {
    for (; *text; text++)
        fprintf(stream, *text == '"' ? "\"%c" : "%c", *text);
}

static void put_column(line out, const char *owner, const char *quantity, const char *unit,
                       double value) {
    fputc(',', out.stream);
    if (!out.titles) {
        put_number(out.stream, value);
        return;
    }
    const char *quote = strpbrk(owner, ",\"\r\n") ? "\"" : "";
    fputs(quote, out.stream);
    put_doubling_quotes(out.stream, owner);
    fprintf(out.stream, " %s", quantity);
    if (unit)
        fprintf(out.stream, " (%s)", unit);
    fputs(quote, out.stream);
}

static void put_entry(line out, const entry *item, const fvcsw_state *state,
                      const fvc_variables *variables) {
    double value = 0, volume = 0;
    for (int64_t i = 0; item->kind == GAUGE && i < variables->count; i++) {
        const fvc_variable *variable = &variables->items[i];
        if (!out.titles)
            fvc_gather_variable(state, variable, (fvc_block){item->index, 1}, &value);
        put_column(out, item->name, variable->name, variable->plain_unit, value);
    }
    if (item->kind == FLOW) {
        if (!out.titles)
            fvc_gather_flow(state, item->group, item->index, &value, &volume);
        put_column(out, item->name, "discharge", "m3/s", value);
        put_column(out, item->name, "volume", "m3", volume);
    }
    double budget[FVC_BUDGET_TERMS] = {0};
    if (item->kind == BUDGET && !out.titles)
        fvc_gather_budget(state, budget);
    for (int term = 0; item->kind == BUDGET && term < FVC_BUDGET_TERMS; term++)
        put_column(out, item->name, fvc_budget_names[term].name + strlen("budget_"), "m3",
                   budget[term]);
}

static fvcsw_status compose(const fvcsw_output *output, const fvcsw_state *state,
                            const fvc_variables *variables, bool titles, char **result) {
    const table *content = output->content;
    fvc_draft_text text;
    FVC_TRY(fvc_text_begin(&text));
    char date[FVC_DATE_SIZE] = "date";
    if (titles) {
        fputs("time (s)", text.stream);
    } else {
        put_number(text.stream, state->time);
        fvc_format_date(output->date + llround(state->time), date);
    }
    if (output->has_date)
        fprintf(text.stream, ",%s", date);
    for (int64_t i = 0; i < content->count; i++)
        put_entry((line){text.stream, titles}, &content->entries[i], state, variables);
    fputc('\n', text.stream);
    return fvc_text_end(&text, result);
}

/* How much of an existing table stays. */
typedef struct {
    int64_t size;
    bool has_row; /* it ends with the very row that is to be written */
} kept_part;

static fvcsw_status check_header(const fvcsw_output *output, FILE *stream, const char *header) {
    for (const char *next = header; *next; next++)
        if (getc(stream) != (unsigned char)*next)
            return FVC_FAIL(FVCSW_ERROR_FORMAT,
                            "cannot continue %s: its columns are not those of this run, which "
                            "are %.*s",
                            output->path, (int)strlen(header) - 1, header);
    return FVCSW_OK;
}

static fvcsw_status scan_rows(const fvcsw_output *output, FILE *stream, double time,
                              const char *row, kept_part *kept) {
    char *text = NULL;
    size_t capacity = 0;
    fvcsw_status status = FVCSW_OK;
    for (long number = 2; !kept->has_row; number++) {
        const ssize_t length = getline(&text, &capacity, stream);
        if (length < 0 && !feof(stream))
            status = fvc_file_fail("read", output->path, errno);
        if (length <= 0 || text[length - 1] != '\n')
            break;
        char *end;
        const double then = strtod(text, &end);
        if (end == text || (*end != ',' && *end != '\n') || !isfinite(then))
            status = FVC_FAIL(FVCSW_ERROR_FORMAT,
                              "cannot continue %s: line %ld does not start with a time",
                              output->path, number);
        if (status != FVCSW_OK || then > output->last_time ||
            (then == time && strcmp(text, row) != 0))
            break;
        kept->size += length;
        kept->has_row = then == time;
    }
    free(text);
    return status;
}

static fvcsw_status find_kept_part(const fvcsw_output *output, const char *header, double time,
                                   const char *row, kept_part *kept) {
    FILE *stream = fopen(output->path, "rbe");
    if (!stream)
        return fvc_file_fail("read", output->path, errno);
    *kept = (kept_part){(int64_t)strlen(header), false};
    fvcsw_status status = check_header(output, stream, header);
    if (status == FVCSW_OK)
        status = scan_rows(output, stream, time, row, kept);
    (void)fclose(stream);
    return status;
}

static fvcsw_status resume(fvcsw_output *output, const char *header, double time, const char *row) {
    kept_part kept = {0, false};
    FVC_TRY(fvc_file_reopen(&output->file, output->path, true));
    FVC_TRY(find_kept_part(output, header, time, row, &kept));
    const bool cuts = kept.size < output->file.size;
    if (cuts)
        FVC_TRY(fvc_file_redraft(&output->file, kept.size));
    if (!kept.has_row)
        FVC_TRY(fvc_file_append(&output->file, "", row));
    return cuts ? fvc_file_publish(&output->file, true, &output->backup) : FVCSW_OK;
}

static fvcsw_status begin(fvcsw_output *output, const char *header, const char *row) {
    FVC_TRY(fvc_file_draft(&output->file, output->path));
    FVC_TRY(fvc_file_append(&output->file, "", header));
    FVC_TRY(fvc_file_append(&output->file, "", row));
    return fvc_file_publish(&output->file, output->mode == FVCSW_FILE_REPLACE, NULL);
}

static fvcsw_status put_row(fvcsw_output *output, const char *header, double time,
                            const char *row) {
    const table *content = output->content;
    if (!content->header) {
        const fvcsw_status status = fvc_output_continues(output) ? resume(output, header, time, row)
                                                                 : begin(output, header, row);
        if (status != FVCSW_OK)
            fvc_file_close(&output->file);
        return status;
    }
    if (strcmp(header, content->header) != 0)
        return fvc_output_refuse_variables(output);
    if (time == output->last_time)
        return strcmp(row, content->last_row) == 0 ? FVCSW_OK : fvc_output_refuse_repeat(output);
    return fvc_file_append(&output->file, "", row);
}

static void swap(char **a, char **b) {
    char *first = *a;
    *a = *b;
    *b = first;
}

static fvcsw_status write_row(fvcsw_output *output, const fvcsw_state *state,
                              const fvc_variables *variables) {
    table *content = output->content;
    char *header = NULL, *row = NULL;
    fvcsw_status status = compose(output, state, variables, true, &header);
    if (status == FVCSW_OK)
        status = compose(output, state, variables, false, &row);
    if (status == FVCSW_OK)
        status = put_row(output, header, state->time, row);
    if (status == FVCSW_OK) {
        swap(&header, &content->header);
        swap(&row, &content->last_row);
        output->last_time = state->time;
    }
    free(header);
    free(row);
    return status;
}

static void release(void *pointer) {
    table *content = pointer;
    for (int64_t i = 0; i < content->count; i++)
        free(content->entries[i].name);
    free(content->entries);
    free(content->header);
    free(content->last_row);
}

fvcsw_status fvcsw_output_create_table(const fvcsw_state *state, const char *path,
                                       fvcsw_file_mode mode, fvcsw_output **output) {
    static const fvc_output_kind kind = {.is_table = true, .write = write_row, .release = release};
    FVC_REQUIRE(output);
    *output = NULL;
    FVC_REQUIRE(state);
    FVC_REQUIRE_ALL(state->mesh->part, path);
    return fvc_output_create(&kind, sizeof(table), state, path, mode, output);
}

static fvcsw_status add_entry(fvcsw_output *output, entry item, const char *name) {
    if (!output->kind->is_table)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "%s is a results file; columns go in an output from "
                        "fvcsw_output_create_table",
                        output->path);
    FVC_TRY(fvc_output_check_unwritten(output));
    FVC_TRY(FVC_AGREE_ON(output->mesh->part, name, item.kind));
    if (!fvc_leads(output->mesh->part))
        return FVCSW_OK;
    table *content = output->content;
    /* A flow and the budget both have a column called "volume". */
    for (int64_t i = 0; i < content->count; i++)
        if ((content->entries[i].kind == GAUGE) == (item.kind == GAUGE) &&
            strcmp(content->entries[i].name, name) == 0)
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s already has columns for \"%s\"", output->path,
                            name);
    FVC_TRY(fvc_reserve(&content->entries, &content->capacity, content->count + 1, sizeof(entry)));
    item.name = fvc_duplicate_text(name);
    if (!item.name)
        return FVCSW_ERROR_MEMORY;
    content->entries[content->count++] = item;
    return FVCSW_OK;
}

static fvcsw_status add_gauge(fvcsw_output *output, const char *name, double x, double y) {
    if (!*name)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "a gauge needs a name");
    const fvcsw_mesh *mesh = output->mesh;
    int64_t cell;
    const fvcsw_status status = fvcsw_mesh_locate(mesh, 1, (double[]){x, y}, &cell);
    if (status != FVCSW_OK) {
        fvc_prefix_message("gauge \"%s\"", name);
        return status;
    }
    FVC_TRY(FVC_AGREE_ON(mesh->part, name, (int64_t)fvc_digest(1, (double[]){x, y}, 2 * sizeof x)));
    const double number = fvc_largest(
        mesh->part, cell < 0 ? -1 : (double)fvc_cell_number(mesh, mesh->from_caller[cell]));
    if (number < 0)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "gauge \"%s\" at (%.10g, %.10g) is outside the mesh",
                        name, x, y);
    return add_entry(output, (entry){.kind = GAUGE, .index = (int64_t)number}, name);
}

fvcsw_status fvcsw_output_add_gauge(fvcsw_output *output, const char *name, double x, double y) {
    FVC_REQUIRE(output);
    FVC_REQUIRE_ALL(output->mesh->part, name);
    return fvc_conclude(output->mesh->part, add_gauge(output, name, x, y));
}

static fvcsw_status add_flow(fvcsw_output *output, fvcsw_group kind, const char *name) {
    if (kind == FVCSW_GROUP_REGION)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "only a boundary or a line has a flow");
    const fvc_group *group;
    FVC_TRY(fvc_mesh_find_group(output->mesh, kind, name, &group));
    return add_entry(
        output, (entry){.kind = FLOW, .index = group - output->mesh->groups[kind], .group = kind},
        name);
}

fvcsw_status fvcsw_output_add_flow(fvcsw_output *output, fvcsw_group kind, const char *name) {
    FVC_REQUIRE(output);
    FVC_REQUIRE_ALL(output->mesh->part, name);
    return fvc_conclude(output->mesh->part, add_flow(output, kind, name));
}

fvcsw_status fvcsw_output_add_budget(fvcsw_output *output) {
    FVC_REQUIRE(output);
    return fvc_conclude(output->mesh->part, add_entry(output, (entry){.kind = BUDGET}, "budget"));
}
