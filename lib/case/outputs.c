#include "case/outputs.h"

#include "case/input/calendar.h"

#include <cpl_vsi.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Times within this share of an interval are the same: 3 x 0.1 s falls on 0.3 s. */
static const double SLACK = 1e-6;

/* Both depend on the time alone, so a restart stops where the whole run would have. */
static double next_time(const fvc_clock *clock, double interval, double time) {
    if (interval == 0)
        return INFINITY;
    const double count = floor((time - clock->start) / interval + SLACK) + 1;
    const double next = clock->start + count * interval;
    return next > time && fabs(next - clock->end) > SLACK * interval ? next : INFINITY;
}

static bool is_due(const fvc_clock *clock, double interval, double time) {
    return time == clock->start || time == clock->end ||
           (interval > 0 && fabs(remainder(time - clock->start, interval)) <= SLACK * interval);
}

static fvcsw_status write_due_records(fvcsw_case *c) {
    fvc_outputs *o = c->model.outputs;
    const double time = fvcsw_state_time(c->model.state);
    for (fvc_stream i = 0; i < FVC_STREAMS; i++) {
        const double interval = i == FVC_RESULTS ? o->interval : o->table_interval;
        if (!o->streams[i] || !is_due(&c->model.clock, interval, time))
            continue;
        FVC_TRY(fvcsw_output_write(o->streams[i], c->model.state));
        const char *backup = fvcsw_output_backup(o->streams[i]);
        if (backup && !o->backup_noted[i])
            FVC_TRY(FVC_NOTE(c, NULL, "%s had records after the restart; it is kept whole as %s",
                             o->paths[i], backup));
        o->backup_noted[i] = backup != NULL;
    }
    return FVCSW_OK;
}

static fvcsw_status write_checkpoint(const fvc_model *model) {
    return fvcsw_checkpoint_write(model->state, model->outputs->checkpoint, FVCSW_FILE_REPLACE);
}

static fvcsw_status write_what_is_due(fvcsw_case *c) {
    const fvc_clock *clock = &c->model.clock;
    const double now = fvcsw_state_time(c->model.state);
    FVC_TRY(write_due_records(c));
    if (now == clock->start || now == clock->end ||
        !is_due(clock, c->model.outputs->checkpoint_interval, now))
        return FVCSW_OK;
    return write_checkpoint(&c->model);
}

static double next_stop(const fvc_model *model, double time) {
    const fvc_outputs *o = model->outputs;
    const double intervals[] = {o->interval, o->table_interval, o->checkpoint_interval};
    double stop = time < model->clock.end ? model->clock.end : INFINITY;
    for (int i = 0; i < 3; i++)
        stop = fmin(stop, next_time(&model->clock, intervals[i], time));
    return stop;
}

fvcsw_status fvc_outputs_advance(fvcsw_case *c, double time) {
    const fvc_model *model = &c->model;
    double now = fvcsw_state_time(model->state);
    do {
        const double stop = fmin(time, next_stop(model, now));
        const fvcsw_status status = fvcsw_advance(model->solver, model->state, stop);
        now = fvcsw_state_time(model->state);
        if (model->outputs->open && now == stop) /* even if that last step was cancelled */
            FVC_TRY(write_what_is_due(c));
        FVC_TRY(status);
    } while (now < time);
    return FVCSW_OK;
}

static fvcsw_status make_folders(fvc_pool *pool, const char *path) {
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *folder;
        FVC_TRY(fvc_pool_print(pool, &folder, "%.*s", (int)(slash - path), path));
        if (access(folder, F_OK) != 0 && mkdir(folder, 0777) != 0 && errno != EEXIST)
            return FVC_FAIL(FVCSW_ERROR_FILE, "cannot make the folder %s: %s", folder,
                            VSIStrerror(errno));
    }
    return FVCSW_OK;
}

static fvcsw_status add_columns(const fvc_outputs *o, fvc_stream stream, fvcsw_output *output) {
    const fvc_field_list *list = stream == FVC_RESULTS ? &o->record_fields : &o->gauge_fields;
    if (stream == FVC_RESULTS || stream == FVC_GAUGES)
        FVC_TRY(fvcsw_output_set_fields(output, list->count, list->fields));
    for (int64_t i = 0; stream == FVC_GAUGES && i < o->gauge_count; i++)
        FVC_TRY(fvcsw_output_add_gauge(output, o->gauges[i].name, o->gauges[i].place.x,
                                       o->gauges[i].place.y));
    for (int64_t i = 0; stream == FVC_FLOWS && i < o->flow_count; i++)
        FVC_TRY(fvcsw_output_add_flow(output, o->flows[i].kind, o->flows[i].name));
    return stream == FVC_BUDGET ? fvcsw_output_add_budget(output) : FVCSW_OK;
}

static fvcsw_status create_streams(const fvc_model *model, fvcsw_file_mode mode) {
    fvc_outputs *o = model->outputs;
    char date[FVC_DATE_SIZE];
    fvc_print_date(model->clock.epoch, date);
    for (fvc_stream i = 0; i < FVC_STREAMS; i++) {
        if (!o->paths[i])
            continue;
        FVC_TRY((i == FVC_RESULTS ? fvcsw_output_create : fvcsw_output_create_table)(
            model->state, o->paths[i], mode, &o->streams[i]));
        if (model->clock.dated)
            FVC_TRY(fvcsw_output_set_reference_date(o->streams[i], date));
        FVC_TRY(add_columns(o, i, o->streams[i]));
    }
    return FVCSW_OK;
}

/* A checkpoint of a run without maxima has turned their tracking off. */
static fvcsw_status keep_tracking(fvcsw_case *c) {
    const int64_t cell = 0;
    double depth;
    if (!c->model.outputs->maxima ||
        fvcsw_state_sample(c->model.state, FVCSW_FIELD_MAX_DEPTH, 1, &cell, &depth) == FVCSW_OK)
        return FVCSW_OK;
    FVC_TRY(fvcsw_state_track_maxima(c->model.state, c->model.outputs->arrival_depth));
    return FVC_NOTE(c, NULL, "the checkpoint has no maxima, so they count from the restart");
}

static fvcsw_status prepare_folder(fvcsw_case *c, fvcsw_file_mode mode) {
    const fvc_outputs *o = c->model.outputs;
    for (int64_t i = 0; i < o->file_count; i++)
        if (mode == FVCSW_FILE_NEW && access(o->files[i], F_OK) == 0)
            return FVC_FAIL(FVCSW_ERROR_FILE, "%s is there already", o->files[i]);
    return make_folders(&c->scratch, o->paths[FVC_RESULTS]);
}

fvcsw_status fvc_outputs_open(fvcsw_case *c, fvcsw_file_mode mode) {
    fvc_outputs *o = c->model.outputs;
    FVC_TRY(fvcsw_mesh_agree(c->model.mesh, c->model.follows ? FVCSW_OK : prepare_folder(c, mode)));
    FVC_TRY(keep_tracking(c));
    fvcsw_status status = create_streams(&c->model, mode);
    if (status == FVCSW_OK)
        status = write_due_records(c);
    o->open = status == FVCSW_OK;
    if (!o->open) {
        fvc_problems first = {0};
        fvc_problems_add(&first, status);
        (void)fvc_outputs_close(o);
        return fvc_problems_report(&first);
    }
    /* The maps of the run that is being replaced must not pass for this one's. */
    for (int64_t i = 0; mode == FVCSW_FILE_REPLACE && !c->model.follows && i < o->maps.list.count;
         i++)
        (void)remove(o->maps.paths[i]);
    return FVCSW_OK;
}

fvcsw_status fvc_outputs_finish(fvcsw_case *c) {
    fvc_problems problems = {0};
    const bool complete = fvcsw_state_time(c->model.state) >= c->model.clock.end;
    if (complete)
        fvc_problems_add(&problems, write_due_records(c));
    const fvcsw_status saved = write_checkpoint(&c->model);
    fvc_problems_add(&problems, saved);
    if (complete && (saved == FVCSW_OK || !c->model.is_part))
        fvc_problems_add(&problems, fvc_maps_write(c, &c->model.outputs->maps));
    fvc_problems_add(&problems, fvc_outputs_close(c->model.outputs));
    return fvc_problems_report(&problems);
}

fvcsw_status fvc_outputs_close(fvc_outputs *outputs) {
    fvc_problems problems = {0};
    for (fvc_stream i = 0; outputs && i < FVC_STREAMS; i++) {
        fvc_problems_add(&problems, fvcsw_output_close(outputs->streams[i]));
        outputs->streams[i] = NULL;
        outputs->backup_noted[i] = outputs->open = false;
    }
    return fvc_problems_report(&problems);
}
