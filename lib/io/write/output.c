#include "io/write/output.h"

#include "base/host.h"
#include "base/memory.h"
#include "io/write/date.h"
#include "io/write/writer.h"

static void release(fvcsw_output *output) {
    fvc_file_close(&output->file);
    if (output->content)
        output->kind->release(output->content);
    fvcsw_mesh_destroy(output->mesh);
    free(output->content);
    free(output->fields);
    free(output->backup);
    free(output->path);
    free(output);
}

static fvcsw_status set_fields(fvcsw_output *output, int64_t count, const fvcsw_field *fields) {
    FVC_TRY(fvc_output_check_unwritten(output));
    FVC_TRY(fvc_check_length("fields", count, 0));
    for (int64_t i = 0; i < count; i++)
        FVC_TRY(fvc_check_output_field(fields[i]));
    FVC_TRY(FVC_AGREE_ON(output->mesh->part, NULL, count));
    if (!fvc_leads(output->mesh->part))
        return FVCSW_OK;
    fvcsw_field *copy = fvc_duplicate(fields, count, sizeof *fields);
    if (!copy)
        return FVCSW_ERROR_MEMORY;
    free(output->fields);
    output->fields = copy;
    output->field_count = count;
    return FVCSW_OK;
}

static fvcsw_status claim(fvcsw_output *output, const char *path) {
    static const fvcsw_field usual[] = {FVCSW_FIELD_DEPTH, FVCSW_FIELD_LEVEL,
                                        FVCSW_FIELD_VELOCITY_X, FVCSW_FIELD_VELOCITY_Y};
    if (!output->content)
        return FVCSW_ERROR_MEMORY;
    if (fvc_leads(output->mesh->part)) {
        FVC_TRY(fvc_path_claim(path, output->mode, &output->path));
        FVC_TRY(output->kind->claim ? output->kind->claim(output) : FVCSW_OK);
    } else if (!(output->path = fvc_duplicate_text(path))) {
        return FVCSW_ERROR_MEMORY;
    }
    return set_fields(output, sizeof usual / sizeof *usual, usual);
}

fvcsw_status fvc_output_create(const fvc_output_kind *kind, size_t content_size,
                               const fvcsw_state *state, const char *path, fvcsw_file_mode mode,
                               fvcsw_output **output) {
    fvcsw_output *made = FVC_NEW(fvcsw_output, 1);
    if (!made)
        return fvc_conclude(state->mesh->part, FVCSW_ERROR_MEMORY);
    *made = (fvcsw_output){.kind = kind,
                           .content = fvc_allocate(1, content_size),
                           .mesh = fvc_mesh_hold(state->mesh),
                           .mode = mode,
                           .file = FVC_NO_FILE,
                           .last_time = state->time};
    const fvcsw_status status = fvc_conclude(state->mesh->part, claim(made, path));
    if (status == FVCSW_OK)
        *output = made;
    else
        release(made);
    return status;
}

fvcsw_status fvcsw_output_close(fvcsw_output *output) {
    if (!output)
        return FVCSW_OK;
    const fvcsw_status status = fvc_conclude(output->mesh->part, fvc_file_sync(&output->file));
    release(output);
    return status;
}

fvcsw_status fvc_output_check_unwritten(const fvcsw_output *output) {
    if (output->file.descriptor < 0)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s has begun; set its options before the first record",
                    output->path);
}

bool fvc_output_continues(const fvcsw_output *output) {
    return output->mode == FVCSW_FILE_CONTINUE && fvc_path_exists(output->path);
}

fvcsw_status fvc_output_refuse_repeat(const fvcsw_output *output) {
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s already has a record at %.15g s, with other values",
                    output->path, output->last_time);
}

fvcsw_status fvc_output_refuse_variables(const fvcsw_output *output) {
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "the state's tracers or maxima have changed since %s was begun; set them up "
                    "before the first record",
                    output->path);
}

fvcsw_status fvcsw_output_set_fields(fvcsw_output *output, int64_t count,
                                     const fvcsw_field *fields) {
    FVC_REQUIRE(output);
    if (count > 0)
        FVC_REQUIRE_ALL(output->mesh->part, fields);
    return fvc_conclude(output->mesh->part, set_fields(output, count, fields));
}

fvcsw_status fvcsw_output_set_reference_date(fvcsw_output *output, const char *date) {
    FVC_REQUIRE(output);
    fvc_part *part = output->mesh->part;
    FVC_REQUIRE_ALL(part, date);
    FVC_TRY_ALL(part, fvc_output_check_unwritten(output));
    int64_t seconds;
    FVC_TRY_ALL(part, fvc_parse_date(date, &seconds));
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, NULL, seconds));
    output->date = seconds;
    output->has_date = true;
    return FVCSW_OK;
}

static fvcsw_status check_time(const fvcsw_output *output, const fvcsw_state *state) {
    const bool is_bound = output->file.descriptor >= 0 || output->mode == FVCSW_FILE_CONTINUE;
    if (is_bound && state->time < output->last_time)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "cannot write the time %.15g s to %s, which has reached %.15g s",
                        state->time, output->path, output->last_time);
    return FVCSW_OK;
}

typedef struct {
    fvcsw_output *output;
    const fvcsw_state *state;
} record;

static fvcsw_status write_record(void *context) {
    fvcsw_output *output = ((record *)context)->output;
    const fvcsw_state *state = ((record *)context)->state;
    FVC_TRY(check_time(output, state));
    fvc_variables variables;
    FVC_TRY(fvc_list_variables(state, output->field_count, output->fields, !output->kind->is_table,
                               &variables));
    const fvc_locale locale = fvc_locale_enter();
    const fvc_float_mode float_mode = fvc_float_enter();
    const fvcsw_status status = output->kind->write(output, state, &variables);
    fvc_float_leave(float_mode);
    fvc_locale_leave(locale);
    free(variables.items);
    return status;
}

fvcsw_status fvcsw_output_write(fvcsw_output *output, const fvcsw_state *state) {
    FVC_REQUIRE(output);
    FVC_REQUIRE_ALL(output->mesh->part, state);
    if (state->mesh != output->mesh)
        return fvc_conclude(output->mesh->part,
                            FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                                     "cannot write a state on another mesh to %s", output->path));
    return fvc_as_writer(state, write_record, &(record){output, state});
}

const char *fvcsw_output_backup(const fvcsw_output *output) {
    return output ? output->backup : NULL;
}
