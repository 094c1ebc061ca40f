/* What a solver is told about tracers, by name, and how that reaches the kernels. */
#ifndef FVC_TRACERS_H
#define FVC_TRACERS_H

#include "physics/boundaries.h"
#include "physics/structures.h"

/* The concentration of what enters through a boundary or a source. */
typedef struct {
    int64_t boundary, structure; /* one index, and -1 */
    fvc_input input;
} fvc_tracer_inflow;

typedef struct {
    char *name;
    double diffusivity, decay;
    fvc_tracer_inflow *inflows;
    int64_t inflow_count, inflow_capacity;
    double *on_rim; /* see fvc_tracer_step::inflow */
} fvc_tracer;

typedef struct {
    fvc_boundaries *boundaries;
    const fvc_structures *structures;
    fvc_tracer *each;
    int64_t count, capacity;
} fvc_tracers;

void fvc_tracers_free(fvc_tracers *tracers);

/* NULL if the solver has been told nothing of it. */
fvc_tracer *fvc_tracer_named(const fvc_tracers *tracers, const char *name);

fvcsw_status fvc_tracer_set_rates(fvc_tracers *tracers, const char *name, double diffusivity,
                                  double decay);
fvcsw_status fvc_tracer_set_inflow(fvc_tracers *tracers, const char *inlet, const char *name,
                                   const fvc_given *given);

/* As for boundaries. */
fvcsw_status fvc_tracers_limit_step(const fvc_tracers *tracers, fvc_horizon *horizon);
fvcsw_status fvc_tracers_evaluate(fvc_tracers *tracers, double time);

/* The concentration of a source's water; `tracer` may be NULL. */
double fvc_tracer_at_source(const fvc_tracer *tracer, int64_t structure);

#endif
