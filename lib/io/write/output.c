#include "io/write/output.h"

#include "base/host.h"
#include "base/memory.h"
#include "io/write/date.h"

fvcsw_status fvc_output_create(const fvc_output_kind *kind, size_t content_size,
                               const fvcsw_state *state, const char *path, fvcsw_file_mode mode,
                               fvcsw_output **output) {
    static const fvcsw_field usual[] = {FVCSW_FIELD_DEPTH, FVCSW_FIELD_LEVEL,
                                        FVCSW_FIELD_VELOCITY_X, FVCSW_FIELD_VELOCITY_Y};
    fvcsw_output *made = FVC_NEW(fvcsw_output, 1);
    if (!made)
        return FVCSW_ERROR_MEMORY;
    *made = (fvcsw_output){.kind = kind,
                           .content = fvc_allocate(1, content_size),
                           .mesh = fvc_mesh_hold(state->mesh),
                           .mode = mode,
                           .file = FVC_NO_FILE,
                           .last_time = state->time};
    fvcsw_status status =
        made->content ? fvc_path_claim(path, mode, &made->path) : FVCSW_ERROR_MEMORY;
    if (status == FVCSW_OK)
        status = fvcsw_output_set_fields(made, sizeof usual / sizeof *usual, usual);
    if (status == FVCSW_OK)
        *output = made;
    else
        (void)fvcsw_output_close(made);
    return status;
}

fvcsw_status fvcsw_output_close(fvcsw_output *output) {
    if (!output)
        return FVCSW_OK;
    const fvcsw_status status = fvc_file_sync(&output->file);
    fvc_file_close(&output->file);
    if (output->content)
        output->kind->release(output->content);
    fvcsw_mesh_destroy(output->mesh);
    free(output->content);
    free(output->fields);
    free(output->backup);
    free(output->path);
    free(output);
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
    FVC_TRY(fvc_output_check_unwritten(output));
    FVC_TRY(fvc_check_length("fields", count, 0));
    if (count > 0)
        FVC_REQUIRE(fields);
    for (int64_t i = 0; i < count; i++)
        FVC_TRY(fvc_check_output_field(fields[i]));
    fvcsw_field *copy = fvc_duplicate(fields, count, sizeof *fields);
    if (!copy)
        return FVCSW_ERROR_MEMORY;
    free(output->fields);
    output->fields = copy;
    output->field_count = count;
    return FVCSW_OK;
}

fvcsw_status fvcsw_output_set_reference_date(fvcsw_output *output, const char *date) {
    FVC_REQUIRE(output);
    FVC_REQUIRE(date);
    FVC_TRY(fvc_output_check_unwritten(output));
    FVC_TRY(fvc_parse_date(date, &output->date));
    output->has_date = true;
    return FVCSW_OK;
}

static fvcsw_status check_state(const fvcsw_output *output, const fvcsw_state *state) {
    if (state->mesh != output->mesh)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "cannot write a state on another mesh to %s",
                        output->path);
    const bool is_bound = output->file.descriptor >= 0 || output->mode == FVCSW_FILE_CONTINUE;
    if (is_bound && state->time < output->last_time)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "cannot write the time %.15g s to %s, which has reached %.15g s",
                        state->time, output->path, output->last_time);
    return FVCSW_OK;
}

fvcsw_status fvcsw_output_write(fvcsw_output *output, const fvcsw_state *state) {
    FVC_REQUIRE(output);
    FVC_REQUIRE(state);
    FVC_TRY(check_state(output, state));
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

const char *fvcsw_output_backup(const fvcsw_output *output) {
    return output ? output->backup : NULL;
}
