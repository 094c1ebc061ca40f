/* A sequence of rasters: every band of every file, in order, each at its own time. */
#include "case/geo/raster.h"
#include "case/values/varying.h"

#include <string.h>

/* Times by cells. */
static const double MOST_VALUES = 500e6;

const fvc_key fvc_rasters_keys[] = {
    {"rasters", .forms = FVC_TEXT | FVC_OR_LIST | FVC_REQUIRED},
    {"times", .forms = FVC_DURATION | FVC_DATE | FVC_OR_LIST},
    {"start", .forms = FVC_DURATION | FVC_DATE},
    {"interval", FVC_DURATION, .low = 1e-6, .high = 1e9},
    {"scale", .forms = FVC_NUMBER},
    {"offset", .forms = FVC_NUMBER},
    {"crs", .forms = FVC_TEXT},
    {"fill", FVC_NUMBER, .choices = fvc_fill_names},
    {"interpolation", .choices = fvc_interpolation_names},
    {"hold_ends", .forms = FVC_YES_NO},
    {0},
};

typedef struct {
    fvc_band band;
    double time;
} frame;

typedef struct {
    int64_t count;
    frame *frames;
} film;

static fvcsw_status add_frame(fvcsw_case *c, film *f, fvc_band band, double time) {
    FVC_GROW(&c->scratch, f->frames, f->count);
    f->frames[f->count++] = (frame){band, time};
    return FVCSW_OK;
}

static fvcsw_status list_bands(fvcsw_case *c, const fvc_node *node, film *f) {
    for (const fvc_node *file = fvc_first(fvc_child(node, "rasters")); file;
         file = fvc_next(file)) {
        const char *path;
        fvc_raster raster;
        FVC_TRY(fvc_case_input_path(c, file, &path));
        const fvcsw_status status = fvc_raster_open(&c->scratch, path, 1, &raster);
        const int bands = status == FVCSW_OK ? GDALGetRasterCount(raster.dataset) : 0;
        fvc_raster_close(&raster);
        FVC_TRY(fvc_at(file, status));
        for (int band = 1; band <= bands; band++)
            FVC_TRY(add_frame(c, f, (fvc_band){node, file, band}, 0));
    }
    return f->count ? FVCSW_OK : FVC_REFUSE(node, "there are no rasters");
}

static fvcsw_status read_times(const fvcsw_case *c, const fvc_node *list, film *f) {
    const int64_t count = list->kind == FVC_NODE_LIST ? list->count : 1;
    if (count != f->count)
        return FVC_REFUSE(list, "there are %lld times for %lld rasters or bands", (long long)count,
                          (long long)f->count);
    frame *next = f->frames;
    for (const fvc_node *time = fvc_first(list); time; time = fvc_next(time), next++) {
        FVC_TRY(fvc_case_time(c, time, &next->time));
        if (next > f->frames && next->time <= next[-1].time)
            return FVC_REFUSE(time, "%s is not later than the time before it", time->text);
    }
    return FVCSW_OK;
}

/* In steps, the last raster holds for an interval like the others. */
static fvcsw_status space_evenly(fvcsw_case *c, const fvc_node *node, fvcsw_series interpolation,
                                 film *f) {
    double start = 0;
    if (fvc_child(node, "start"))
        FVC_TRY(fvc_case_time(c, fvc_child(node, "start"), &start));
    if (interpolation == FVCSW_SERIES_STEPS)
        FVC_TRY(add_frame(c, f, f->frames[f->count - 1].band, 0));
    for (int64_t i = 0; i < f->count; i++)
        f->frames[i].time = start + (double)i * fvc_child_number(node, "interval", 0);
    return FVCSW_OK;
}

/* Repeats the first and the last frame at the ends of time. */
static fvcsw_status hold_ends(fvcsw_case *c, film *f) {
    const frame last = f->frames[f->count - 1];
    FVC_TRY(add_frame(c, f, last.band, last.time));
    memmove(f->frames + 1, f->frames, (size_t)(f->count - 1) * sizeof *f->frames);
    f->frames[0].time = -FVC_LATEST;
    return add_frame(c, f, last.band, FVC_LATEST);
}

/* Leaves out the frames before the start and after the end that the run does not need. */
static void trim(const fvc_clock *clock, film *f) {
    while (f->count > 2 && f->frames[1].time <= clock->start)
        f->frames++, f->count--;
    while (f->count > 2 && f->frames[f->count - 2].time >= clock->end)
        f->count--;
}

/* What sampling takes is released at once, since there may be thousands of frames. */
static fvcsw_status sample(fvcsw_case *c, fvc_band band, const fvc_field_kind *kind,
                           double *values) {
    const fvc_pool kept = c->scratch;
    c->scratch = (fvc_pool){0};
    const fvcsw_status status = fvc_field_of_band(c, band, kind, values);
    fvc_pool_release(&c->scratch);
    c->scratch = kept;
    return status;
}

static fvcsw_status sample_all(fvcsw_case *c, const film *f, const fvc_field_kind *kind,
                               fvc_timeseries *series) {
    const int64_t cells = fvcsw_mesh_cell_count(c->model.mesh), count = f->count;
    if ((double)cells * (double)count > MOST_VALUES)
        return FVC_REFUSE(f->frames->band.layer,
                          "%lld rasters on %lld cells are over %.0f million values; use fewer "
                          "of either",
                          (long long)count, (long long)cells, MOST_VALUES / 1e6);
    *series = (fvc_timeseries){.count = count};
    FVC_TAKE(&c->scratch, series->times, count);
    FVC_TAKE(&c->scratch, series->values, count * cells);
    for (int64_t i = 0; i < count; i++) {
        series->times[i] = f->frames[i].time;
        FVC_TRY(sample(c, f->frames[i].band, kind, &series->values[i * cells]));
    }
    return FVCSW_OK;
}

fvcsw_status fvc_rasters_load(fvcsw_case *c, const fvc_node *node, const fvc_property_kind *kind,
                              fvc_timeseries *series) {
    const fvc_node *times = fvc_child(node, "times");
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("times", "interval"), true));
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("times", "start"), false));
    film f = {0};
    FVC_TRY(list_bands(c, node, &f));
    FVC_TRY(times ? read_times(c, times, &f)
                  : space_evenly(c, node, fvc_series_interpolation(node, &kind->series), &f));
    FVC_TRY(fvc_child_number(node, "hold_ends", 0) != 0
                ? hold_ends(c, &f)
                : fvc_check_span(c, node, f.frames[0].time, f.frames[f.count - 1].time));
    trim(&c->model.clock, &f);
    return sample_all(c, &f, &(fvc_field_kind){kind->series.range, kind->start, false}, series);
}
