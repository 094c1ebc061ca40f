#include "case/values/series.h"

#include "case/values/place.h"

#include <stdio.h>

const char *const fvc_interpolation_names[] = {"linear", "steps", NULL};
static const char *const DATE_ORDERS[] = {"day_first", "month_first", NULL};
static const char *const TIME_UNITS[] = {"s", "min", "h", "d", NULL};

static const fvc_key HARMONIC_KEYS[] = {
    {"amplitude", FVC_NUMBER | FVC_REQUIRED, .low = 0, .high = 1e9},
    {"period", FVC_DURATION | FVC_REQUIRED, .low = 1e-6, .high = FVC_LATEST},
    {"phase", FVC_NUMBER, .low = -360, .high = 360},
    {0},
};

const fvc_key fvc_series_keys[] = {
    {"file", .forms = FVC_TEXT},
    {"values", .forms = FVC_TIME_PAIRS},
    {"harmonics", FVC_OR_LIST, .keys = HARMONIC_KEYS},
    {"column", .forms = FVC_TEXT},
    {"time_column", .forms = FVC_TEXT},
    {"time_unit", .choices = TIME_UNITS},
    {"date_order", .choices = DATE_ORDERS},
    FVC_DECIMAL_KEY,
    {"scale", .forms = FVC_NUMBER},
    {"offset", .forms = FVC_NUMBER},
    {"interpolation", .choices = fvc_interpolation_names},
    {"hold_ends", .forms = FVC_YES_NO},
    {0},
};

static fvcsw_status read_file(fvcsw_case *c, const fvc_node *node, const char *unit,
                              fvc_timeseries *series) {
    const char *path;
    FVC_TRY(fvc_case_input_path(c, fvc_main_value(node, "file"), &path));
    const fvc_series_layout layout = {
        fvc_child_text(node, "column", NULL), fvc_child_text(node, "time_column", NULL),
        fvc_time_unit(fvc_child_text(node, "time_unit", "")),
        (fvc_date_order)(FVC_DAY_FIRST + (int)fvc_child_number(node, "date_order", -1)),
        fvc_child(node, "scale") ? NULL : unit};
    fvc_table table;
    FVC_TRY(fvc_at(node, fvc_table_load(&c->scratch, path, fvc_decimal_mark(node), &table)));
    FVC_TRY(fvc_at(node, fvc_timeseries_read(&c->scratch, &table, layout, series)));
    const fvc_clock *clock = &c->model.clock;
    if (series->dated && clock->known && !clock->dated)
        return FVC_REFUSE(node, "%s has dates, so 'time.start' must be a date too", path);
    for (int64_t i = 0; series->dated && i < series->count; i++)
        series->times[i] -= clock->epoch;
    return FVCSW_OK;
}

static fvcsw_status read_pairs(fvcsw_case *c, const fvc_node *list, fvc_timeseries *series) {
    FVC_TAKE(&c->scratch, series->times, list->count);
    FVC_TAKE(&c->scratch, series->values, list->count);
    for (const fvc_node *pair = list->first; pair; pair = pair->next) {
        const int64_t i = series->count++;
        FVC_TRY(fvc_case_time(c, pair->first, &series->times[i]));
        series->values[i] = pair->first->next->number;
        if (i && series->times[i] <= series->times[i - 1])
            return FVC_REFUSE(pair, "%s is not later than the time before it", pair->first->text);
    }
    return FVCSW_OK;
}

static void describe_time(const fvc_clock *clock, double time, char text[FVC_DATE_SIZE]) {
    if (clock->dated)
        fvc_print_date(clock->epoch + time, text);
    else
        (void)snprintf(text, FVC_DATE_SIZE, "%.10g s", time);
}

fvcsw_status fvc_check_span(const fvcsw_case *c, const fvc_node *node, double first, double last) {
    const fvc_clock *clock = &c->model.clock;
    const bool late = first > clock->start;
    if (!clock->known || (!late && last >= clock->end))
        return FVCSW_OK;
    char own[FVC_DATE_SIZE], run[FVC_DATE_SIZE];
    describe_time(clock, late ? first : last, own);
    describe_time(clock, late ? clock->start : clock->end, run);
    return FVC_REFUSE(node,
                      "the series %s at %s, %s the run does at %s; lengthen it, check the unit "
                      "of its times, or add 'hold_ends: true'",
                      late ? "starts" : "ends", own, late ? "after" : "before", run);
}

/* Repeats the first and the last value at the ends of time. */
static fvcsw_status hold_ends(fvc_pool *pool, fvc_timeseries *series) {
    fvc_timeseries held = {.count = series->count + 2};
    FVC_TAKE(pool, held.times, held.count);
    FVC_TAKE(pool, held.values, held.count);
    for (int64_t i = 0; i < series->count; i++) {
        held.times[i + 1] = series->times[i];
        held.values[i + 1] = series->values[i];
    }
    held.times[0] = -FVC_LATEST;
    held.values[0] = held.values[1];
    held.times[held.count - 1] = FVC_LATEST;
    held.values[held.count - 1] = held.values[held.count - 2];
    *series = held;
    return FVCSW_OK;
}

static fvcsw_status convert(const fvc_node *node, const fvc_series_kind *kind, double *value) {
    *value = fvc_child_number(node, "scale", 1) * *value + fvc_child_number(node, "offset", 0);
    FVC_TRY(fvc_at(node, fvc_check_values(&kind->range, 1, value)));
    *value *= kind->to_si;
    return FVCSW_OK;
}

static fvcsw_status read_harmonics(fvcsw_case *c, const fvc_node *node, const fvc_series_kind *kind,
                                   fvcsw_forcing **forcing) {
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("interpolation", "hold_ends"), "with 'harmonics'"));
    const fvc_node *list = fvc_child(node, "harmonics");
    double *amplitudes, *periods, *phases, mean = 0;
    FVC_TAKE(&c->scratch, amplitudes, list->count);
    FVC_TAKE(&c->scratch, periods, list->count);
    FVC_TAKE(&c->scratch, phases, list->count);
    int64_t count = 0;
    for (const fvc_node *item = fvc_first(list); item; item = fvc_next(item)) {
        amplitudes[count] = kind->to_si * fvc_child_number(node, "scale", 1) *
                            fvc_child_number(item, "amplitude", 0);
        periods[count] = fvc_child_number(item, "period", 0);
        phases[count++] = fvc_child_number(item, "phase", 0) * M_PI / 180;
    }
    FVC_TRY(convert(node, kind, &mean));
    double swing = 0;
    for (int64_t i = 0; i < count; i++)
        swing += fabs(amplitudes[i]);
    const double extremes[] = {(mean - swing) / kind->to_si, (mean + swing) / kind->to_si};
    FVC_TRY(fvc_at(list, fvc_check_values(&kind->range, 1, &extremes[0])));
    FVC_TRY(fvc_at(list, fvc_check_values(&kind->range, 1, &extremes[1])));
    return fvc_at(node,
                  fvcsw_forcing_create_harmonic(mean, count, amplitudes, periods, phases, forcing));
}

static fvcsw_status check_source(const fvc_node *node) {
    if (node->kind == FVC_NODE_MAP)
        FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("file", "values", "harmonics"), true));
    if (fvc_child(node, "file"))
        return FVCSW_OK;
    return fvc_keys_forbid(node,
                           FVC_WORDS("column", "time_column", "time_unit", "date_order", "decimal"),
                           "without 'file'");
}

fvcsw_status fvc_series_load(fvcsw_case *c, const fvc_node *node, const fvc_series_kind *kind,
                             fvc_timeseries *series) {
    *series = (fvc_timeseries){0};
    FVC_TRY(check_source(node));
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("harmonics"), "for this quantity"));
    if (node->is_number) {
        FVC_TAKE(&c->scratch, series->times, 1);
        FVC_TAKE(&c->scratch, series->values, 1);
        series->values[series->count++] = node->number;
        return convert(node, kind, series->values);
    }
    const fvc_node *list = fvc_main_value(node, "values");
    FVC_TRY(list && list->kind == FVC_NODE_LIST ? read_pairs(c, list, series)
                                                : read_file(c, node, kind->range.unit, series));
    for (int64_t i = 0; i < series->count; i++)
        FVC_TRY(convert(node, kind, &series->values[i]));
    if (fvc_child_number(node, "hold_ends", 0) != 0)
        return hold_ends(&c->scratch, series);
    return fvc_check_span(c, node, series->times[0], series->times[series->count - 1]);
}

fvcsw_series fvc_series_interpolation(const fvc_node *node, const fvc_series_kind *kind) {
    return node->is_number
               ? FVCSW_SERIES_LINEAR /* which holds a single value at all times */
               : (fvcsw_series)fvc_child_number(node, "interpolation", kind->interpolation);
}

fvcsw_status fvc_series_read(fvcsw_case *c, const fvc_node *node, const fvc_series_kind *kind,
                             fvcsw_forcing **forcing) {
    *forcing = NULL;
    if (fvc_child(node, "harmonics")) {
        FVC_TRY(check_source(node));
        return read_harmonics(c, node, kind, forcing);
    }
    fvc_timeseries series;
    FVC_TRY(fvc_series_load(c, node, kind, &series));
    return fvc_at(node,
                  fvcsw_forcing_create_series(fvc_series_interpolation(node, kind), series.count,
                                              series.times, 1, series.values, forcing));
}

fvcsw_status fvc_case_set_quantity(fvcsw_case *c, const fvc_node *item, const char *name,
                                   const fvc_quantity_key *key, fvc_quantity_setter *set) {
    const fvc_node *node = fvc_child(item, key->key);
    if (!node)
        return FVCSW_OK;
    const fvc_series_kind kind = {key->range, 1, FVCSW_SERIES_LINEAR};
    fvcsw_forcing *forcing;
    FVC_TRY(fvc_series_read(c, node, &kind, &forcing));
    const fvcsw_status status =
        name ? set(c->model.solver, name, key->quantity, forcing) : FVCSW_OK;
    fvcsw_forcing_destroy(forcing);
    return fvc_at(node, status);
}
