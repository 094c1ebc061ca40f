/* Forcings from the inside, and inputs: quantities that are either held values or a forcing. */
#ifndef FVC_FORCING_H
#define FVC_FORCING_H

#include "base/error.h"

#include <fvcsw/forcing.h>
#include <stdbool.h>

/* A quantity on some places. All zero is an input that is not set. */
typedef struct {
    const fvc_range *range;
    int64_t count;          /* 1, or the number of places */
    double *values;         /* as set, or as last evaluated */
    fvcsw_forcing *forcing; /* or NULL */
    int64_t held;           /* 1 + the row of a series of steps that the values are, or 0 */
} fvc_input;

/* What a setter is given: values, or else a forcing. */
typedef struct {
    int64_t count;
    const double *values;
    const fvcsw_forcing *forcing;
    const fvc_range *range; /* if it is narrower than the quantity's own */
} fvc_given;

/* `things` names the places in messages, such as "edges". */
fvcsw_status fvc_input_set(fvc_input *input, const fvc_range *range, const fvc_given *given,
                           int64_t places, const char *things);
void fvc_input_clear(fvc_input *input);

/* How far a step may go. */
typedef struct {
    double time, end; /* its start, and the latest time that it may reach (s) */
    bool varies;      /* whether any input changes in time */
} fvc_horizon;

/* Lowers the horizon to what the input covers; fails if it does not cover the start. */
fvcsw_status fvc_input_limit_step(const fvc_input *input, fvc_horizon *horizon);

/* Whether it is a callback, which is given coordinates. */
bool fvc_input_needs_places(const fvc_input *input);

/* Whether the values are known to be those of this time already. */
bool fvc_input_is_current(const fvc_input *input, double time);

/* Brings the values to a time. A callback is given the places' coordinates, `xy`. */
fvcsw_status fvc_input_evaluate(fvc_input *input, double time, const double *xy);

static inline double fvc_input_at(const fvc_input *input, int64_t place) {
    return input->count == 0 ? 0 : input->values[input->count == 1 ? 0 : place];
}

#endif
