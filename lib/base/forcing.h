/* Forcings from the inside, and inputs: quantities that are either held values or a forcing. */
#ifndef FVC_FORCING_H
#define FVC_FORCING_H

#include "base/error.h"

#include <fvcsw/forcing.h>

/* A quantity on some places. All zero is an input that is not set. */
typedef struct {
    const fvc_range *range;
    int64_t count;          /* 1, or the number of places */
    double *values;         /* as set, or as last evaluated */
    fvcsw_forcing *forcing; /* or NULL */
} fvc_input;

/* `things` names the places in messages, such as "edges". */
fvcsw_status fvc_input_set_values(fvc_input *input, const fvc_range *range, int64_t count,
                                  const double *values, int64_t places, const char *things);
fvcsw_status fvc_input_set_forcing(fvc_input *input, const fvc_range *range,
                                   const fvcsw_forcing *forcing, int64_t places,
                                   const char *things);
void fvc_input_clear(fvc_input *input);

/* Lowers `end` to the latest time that a step from `time` may reach; fails if the input does not
 * cover that step. */
fvcsw_status fvc_input_limit_step(const fvc_input *input, double time, double *end);

/* Brings the values to a time. A callback is given the places' coordinates, `xy`. */
fvcsw_status fvc_input_evaluate(fvc_input *input, double time, const double *xy);

static inline double fvc_input_at(const fvc_input *input, int64_t place) {
    return input->count == 0 ? 0 : input->values[input->count == 1 ? 0 : place];
}

#endif
