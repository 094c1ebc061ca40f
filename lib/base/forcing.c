#include "base/forcing.h"

#include "base/memory.h"

#include <float.h>
#include <math.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>

/* No step is longer than this part of a tide's shortest period. */
static const double PERIOD_FRACTION = 0.01;

static const fvc_range ANY_VALUE = {"the value", "", -DBL_MAX / 4, DBL_MAX / 4};

struct fvcsw_forcing {
    atomic_int holders;
    enum { SERIES, HARMONIC, CALLBACK } form;
    fvcsw_series kind;
    int64_t length, width; /* times or constituents; values at each time */
    double *times;         /* or periods */
    double *values;        /* or amplitudes */
    double *phases;
    double mean;
    fvcsw_forcing_callback callback;
    void *user;
};

void fvcsw_forcing_destroy(fvcsw_forcing *forcing) {
    if (!forcing || atomic_fetch_sub(&forcing->holders, 1) > 1)
        return;
    free(forcing->times);
    free(forcing->values);
    free(forcing->phases);
    free(forcing);
}

/* Makes a forcing with copies of those of the arrays that are given. */
static fvcsw_status create(const fvcsw_forcing *model, const double *times, const double *values,
                           const double *phases, fvcsw_forcing **forcing) {
    fvcsw_forcing *made = fvc_duplicate(model, 1, sizeof *model);
    if (!made)
        return FVCSW_ERROR_MEMORY;
    atomic_init(&made->holders, 1);
    made->times = fvc_duplicate(times, times ? made->length : 0, sizeof(double));
    made->values = fvc_duplicate(values, values ? made->length * made->width : 0, sizeof(double));
    made->phases = fvc_duplicate(phases, phases ? made->length : 0, sizeof(double));
    if (!made->times || !made->values || !made->phases) {
        fvcsw_forcing_destroy(made);
        return FVCSW_ERROR_MEMORY;
    }
    *forcing = made;
    return FVCSW_OK;
}

fvcsw_status fvcsw_forcing_create_series(fvcsw_series kind, int64_t time_count, const double *times,
                                         int64_t count, const double *values,
                                         fvcsw_forcing **forcing) {
    static const fvc_range time_range = {"the time", "s", -FVC_LATEST, FVC_LATEST};
    FVC_REQUIRE(forcing);
    *forcing = NULL;
    FVC_REQUIRE(times);
    FVC_REQUIRE(values);
    if (kind != FVCSW_SERIES_LINEAR && kind != FVCSW_SERIES_STEPS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no kind of series %d", (int)kind);
    FVC_TRY(fvc_check_length("times", time_count, 1));
    FVC_TRY(fvc_check_length("values at each time", count, 1));
    FVC_TRY(fvc_check_values(&time_range, time_count, times));
    FVC_TRY(fvc_check_values(&ANY_VALUE, time_count * count, values));
    for (int64_t i = 1; i < time_count; i++)
        if (times[i] <= times[i - 1])
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                            "the times of a series must rise, but %.10g s at index %lld follows "
                            "%.10g s",
                            times[i], (long long)i, times[i - 1]);
    const fvcsw_forcing model = {
        .form = SERIES, .kind = kind, .length = time_count, .width = count};
    return create(&model, times, values, NULL, forcing);
}

fvcsw_status fvcsw_forcing_create_harmonic(double mean, int64_t count, const double *amplitudes,
                                           const double *periods, const double *phases,
                                           fvcsw_forcing **forcing) {
    static const fvc_range mean_range = {"the mean", "", -1e15, 1e15};
    static const fvc_range amplitude_range = {"the amplitude", "", 0, 1e15};
    static const fvc_range period_range = {"the period", "s", 1e-6, FVC_LATEST};
    static const fvc_range phase_range = {"the phase", "rad", -1e6, 1e6};
    FVC_REQUIRE(forcing);
    *forcing = NULL;
    FVC_REQUIRE(amplitudes);
    FVC_REQUIRE(periods);
    FVC_REQUIRE(phases);
    FVC_TRY(fvc_check_length("constituents", count, 1));
    FVC_TRY(fvc_check_values(&mean_range, 1, &mean));
    FVC_TRY(fvc_check_values(&amplitude_range, count, amplitudes));
    FVC_TRY(fvc_check_values(&period_range, count, periods));
    FVC_TRY(fvc_check_values(&phase_range, count, phases));
    const fvcsw_forcing model = {.form = HARMONIC, .length = count, .width = 1, .mean = mean};
    return create(&model, periods, amplitudes, phases, forcing);
}

fvcsw_status fvcsw_forcing_create_callback(fvcsw_forcing_callback callback, void *user,
                                           fvcsw_forcing **forcing) {
    FVC_REQUIRE(forcing);
    *forcing = NULL;
    FVC_REQUIRE(callback);
    const fvcsw_forcing model = {.form = CALLBACK, .callback = callback, .user = user};
    return create(&model, NULL, NULL, NULL, forcing);
}

void fvc_input_clear(fvc_input *input) {
    free(input->values);
    fvcsw_forcing_destroy(input->forcing);
    *input = (fvc_input){0};
}

static fvcsw_status set_values(fvc_input *input, const fvc_range *range, int64_t count,
                               const double *values, int64_t places, const char *things) {
    FVC_TRY(fvc_check_array(range, count, values, places, things));
    double *copy = fvc_duplicate(values, count, sizeof(double));
    if (!copy)
        return FVCSW_ERROR_MEMORY;
    fvc_input_clear(input);
    *input = (fvc_input){range, count, copy, NULL, 0};
    return FVCSW_OK;
}

static fvcsw_status set_forcing(fvc_input *input, const fvc_range *range,
                                const fvcsw_forcing *forcing, int64_t places, const char *things) {
    const int64_t count = forcing->form == CALLBACK ? places : forcing->width;
    for (int64_t i = 0; forcing->form == SERIES && i < forcing->length; i++) {
        if (fvc_check_array(range, count, &forcing->values[i * count], places, things) !=
            FVCSW_OK) {
            fvc_prefix_message("the series at %.10g s", forcing->times[i]);
            return FVCSW_ERROR_ARGUMENT;
        }
    }
    double *values = FVC_NEW(double, count);
    if (!values)
        return FVCSW_ERROR_MEMORY;
    fvcsw_forcing *held = (fvcsw_forcing *)forcing; /* its holders are no part of its value */
    atomic_fetch_add(&held->holders, 1);
    fvc_input_clear(input);
    *input = (fvc_input){range, count, values, held, 0};
    return FVCSW_OK;
}

fvcsw_status fvc_input_set(fvc_input *input, const fvc_range *range, const fvc_given *given,
                           int64_t places, const char *things) {
    return given->forcing ? set_forcing(input, range, given->forcing, places, things)
                          : set_values(input, range, given->count, given->values, places, things);
}

bool fvc_input_needs_places(const fvc_input *input) {
    return input->forcing && input->forcing->form == CALLBACK;
}

/* The index of the last time at or before `time`, or 0. */
static int64_t interval(const fvcsw_forcing *series, double time) {
    int64_t low = 0, high = series->length;
    while (high - low > 1) {
        const int64_t middle = low + (high - low) / 2;
        *(series->times[middle] <= time ? &low : &high) = middle;
    }
    return low;
}

static fvcsw_status limit_by_series(const fvc_input *input, double time, double *end) {
    const fvcsw_forcing *series = input->forcing;
    const bool linear = series->kind == FVCSW_SERIES_LINEAR;
    if (linear && series->length == 1)
        return FVCSW_OK;
    const double first = series->times[0], last = series->times[series->length - 1];
    const double slack = 1e-9 * (last - first); /* a clock that is a sum of steps is not exact */
    if (time < first - slack || (linear && time >= last + slack))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "the series for %s runs from %.10g to %.10g s, but the run is at %.10g s; "
                        "extend the series",
                        input->range->name, first, last, time);
    if (time < last)
        *end = fmin(*end, series->times[interval(series, time) + (series->length > 1)]);
    else if (linear)
        *end = fmin(*end, last + slack);
    return FVCSW_OK;
}

fvcsw_status fvc_input_limit_step(const fvc_input *input, fvc_horizon *horizon) {
    const fvcsw_forcing *forcing = input->forcing;
    if (!forcing)
        return FVCSW_OK;
    horizon->varies = true;
    if (forcing->form == SERIES)
        return limit_by_series(input, horizon->time, &horizon->end);
    for (int64_t i = 0; forcing->form == HARMONIC && i < forcing->length; i++)
        horizon->end = fmin(horizon->end, horizon->time + PERIOD_FRACTION * forcing->times[i]);
    return FVCSW_OK;
}

bool fvc_input_is_current(const fvc_input *input, double time) {
    return !input->forcing || (input->held && input->held == 1 + interval(input->forcing, time));
}

static void interpolate(const fvcsw_forcing *series, double time, double *values) {
    const int64_t i = interval(series, time);
    const double *before = &series->values[i * series->width], *after = before + series->width;
    if (series->kind == FVCSW_SERIES_STEPS || i == series->length - 1) {
        memcpy(values, before, (size_t)series->width * sizeof(double));
        return;
    }
    const double part =
        fmax(0, time - series->times[i]) / (series->times[i + 1] - series->times[i]);
    for (int64_t k = 0; k < series->width; k++)
        values[k] = before[k] + part * (after[k] - before[k]);
}

static double sum_harmonics(const fvcsw_forcing *tide, double time) {
    double value = tide->mean;
    for (int64_t i = 0; i < tide->length; i++)
        value += tide->values[i] * cos(2 * M_PI * time / tide->times[i] - tide->phases[i]);
    return value;
}

fvcsw_status fvc_input_evaluate(fvc_input *input, double time, const double *xy) {
    const fvcsw_forcing *forcing = input->forcing;
    if (fvc_input_is_current(input, time))
        return FVCSW_OK;
    if (forcing->form == SERIES) {
        interpolate(forcing, time, input->values);
        input->held = forcing->kind == FVCSW_SERIES_STEPS ? 1 + interval(forcing, time) : 0;
        return FVCSW_OK;
    }
    if (forcing->form == HARMONIC) {
        input->values[0] = sum_harmonics(forcing, time);
    } else {
        const int code = forcing->callback(forcing->user, time, input->count, xy, input->values);
        if (code != 0)
            return FVC_FAIL(FVCSW_ERROR_CALLBACK, "the callback for %s returned %d at %.10g s",
                            input->range->name, code, time);
    }
    if (fvc_check_values(input->range, input->count, input->values) == FVCSW_OK)
        return FVCSW_OK;
    fvc_prefix_message("at %.10g s", time);
    return forcing->form == CALLBACK ? FVCSW_ERROR_CALLBACK : FVCSW_ERROR_ARGUMENT;
}
