#include "physics/tracers.h"

#include "base/memory.h"

#include <string.h>

static void free_tracer(fvc_tracer *tracer) {
    for (int64_t i = 0; i < tracer->inflow_count; i++)
        fvc_input_clear(&tracer->inflows[i].input);
    free(tracer->inflows);
    free(tracer->on_rim);
    free(tracer->name);
}

void fvc_tracers_free(fvc_tracers *tracers) {
    for (int64_t i = 0; i < tracers->count; i++)
        free_tracer(&tracers->each[i]);
    free(tracers->each);
}

fvc_tracer *fvc_tracer_named(const fvc_tracers *tracers, const char *name) {
    for (int64_t i = 0; i < tracers->count; i++)
        if (strcmp(tracers->each[i].name, name) == 0)
            return &tracers->each[i];
    return NULL;
}

static fvcsw_status blame(const char *name, fvcsw_status status) {
    if (status != FVCSW_OK)
        fvc_prefix_message("tracer \"%s\"", name);
    return status;
}

static fvcsw_status make_tracer(fvc_tracers *tracers, const char *name, fvc_tracer *made) {
    const int32_t rim_count = tracers->boundaries->mesh->rim_count;
    *made = (fvc_tracer){.name = fvc_duplicate_text(name),
                         .inflows = FVC_NEW(fvc_tracer_inflow, 1),
                         .inflow_capacity = 1,
                         .on_rim = FVC_NEW(double, rim_count)};
    if (!made->name || !made->inflows || !made->on_rim)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0; i < rim_count; i++)
        made->on_rim[i] = NAN;
    return fvc_reserve(&tracers->each, &tracers->capacity, tracers->count + 1, sizeof *made);
}

/* Finds or adds a tracer on all ranks, with room for one more inflow. */
static fvcsw_status obtain(fvc_tracers *tracers, const char *name, fvc_tracer **tracer) {
    FVC_TRY(fvc_check_tracer_name(name));
    fvc_tracer *known = fvc_tracer_named(tracers, name), made = {0};
    fvcsw_status status = known ? fvc_reserve(&known->inflows, &known->inflow_capacity,
                                              known->inflow_count + 1, sizeof(fvc_tracer_inflow))
                                : make_tracer(tracers, name, &made);
    if (status == FVCSW_OK)
        status = FVC_AGREE_ON(tracers->boundaries->mesh->part, name, 0);
    if (status != FVCSW_OK) {
        free_tracer(&made);
        return status;
    }
    *tracer = known ? known : &tracers->each[tracers->count++];
    if (!known)
        **tracer = made;
    return FVCSW_OK;
}

fvcsw_status fvc_tracer_set_rates(fvc_tracers *tracers, const char *name, double diffusivity,
                                  double decay) {
    static const fvc_range diffusivity_range = {"the diffusivity", "m2/s", 0, 1e8};
    static const fvc_range decay_range = {"the decay", "1/s", 0, 1e6};
    fvc_part *part = tracers->boundaries->mesh->part;
    FVC_TRY(blame(name, fvc_check_number(part, &diffusivity_range, diffusivity)));
    FVC_TRY(blame(name, fvc_check_number(part, &decay_range, decay)));
    fvc_tracer *tracer;
    FVC_TRY(obtain(tracers, name, &tracer));
    tracer->diffusivity = diffusivity;
    tracer->decay = decay;
    return FVCSW_OK;
}

static fvc_quantities *inlet_of(const fvc_tracers *tracers, const fvc_tracer_inflow *inflow) {
    return inflow->boundary >= 0 ? &tracers->boundaries->each[inflow->boundary].given
                                 : &tracers->structures->each[inflow->structure].given;
}

static fvcsw_status find_inlet(const fvc_tracers *tracers, const char *inlet,
                               fvc_tracer_inflow *inflow) {
    const fvc_structure *source = fvc_structure_named(tracers->structures, inlet);
    const bool is_source = source && source->kind == FVC_SOURCE;
    for (int64_t i = 0; is_source && i < tracers->boundaries->count; i++)
        if (strcmp(tracers->boundaries->each[i].group->name, inlet) == 0)
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                            "\"%s\" is both a source and a boundary; rename one", inlet);
    if (is_source) {
        inflow->structure = source - tracers->structures->each;
        return FVCSW_OK;
    }
    fvc_boundary *boundary;
    if (fvc_boundary_find(tracers->boundaries, inlet, &boundary) != FVCSW_OK) {
        fvc_prefix_message("there is no source \"%s\"", inlet);
        return FVCSW_ERROR_ARGUMENT;
    }
    inflow->boundary = boundary - tracers->boundaries->each;
    return fvc_quantities_on_edges(&boundary->given, tracers->boundaries->mesh, boundary->group);
}

fvcsw_status fvc_tracer_set_inflow(fvc_tracers *tracers, const char *inlet, const char *name,
                                   const fvc_given *given) {
    fvc_tracer_inflow inflow = {.boundary = -1, .structure = -1};
    FVC_TRY(FVC_AGREE_ON(tracers->boundaries->mesh->part, inlet, !given->forcing));
    FVC_TRY(blame(name, find_inlet(tracers, inlet, &inflow)));
    FVC_TRY(blame(name, fvc_input_set(&inflow.input, &fvc_concentration_range, given,
                                      inlet_of(tracers, &inflow)->place_count, "places")));
    fvc_tracer *tracer;
    const fvcsw_status status = obtain(tracers, name, &tracer);
    if (status != FVCSW_OK) {
        fvc_input_clear(&inflow.input);
        return status;
    }
    int64_t i = 0;
    while (i < tracer->inflow_count &&
           inlet_of(tracers, &tracer->inflows[i]) != inlet_of(tracers, &inflow))
        i++;
    if (i < tracer->inflow_count)
        fvc_input_clear(&tracer->inflows[i].input);
    else
        tracer->inflow_count++;
    tracer->inflows[i] = inflow;
    return FVCSW_OK;
}

fvcsw_status fvc_tracers_limit_step(const fvc_tracers *tracers, fvc_horizon *horizon) {
    for (int64_t t = 0; t < tracers->count; t++)
        for (int64_t i = 0; i < tracers->each[t].inflow_count; i++)
            FVC_TRY(blame(tracers->each[t].name,
                          fvc_input_limit_step(&tracers->each[t].inflows[i].input, horizon)));
    return FVCSW_OK;
}

fvcsw_status fvc_tracers_evaluate(fvc_tracers *tracers, double time) {
    const fvc_boundaries *boundaries = tracers->boundaries;
    for (int64_t t = 0; t < tracers->count; t++) {
        const fvc_tracer *tracer = &tracers->each[t];
        for (int64_t k = 0; k < tracer->inflow_count; k++) {
            fvc_tracer_inflow *inflow = &tracer->inflows[k];
            const fvc_quantities *inlet = inlet_of(tracers, inflow);
            FVC_TRY(blame(tracer->name,
                          fvc_input_evaluate(&inflow->input, time, (const double *)inlet->places)));
            for (int32_t i = 0; inflow->boundary >= 0 && i < inlet->place_count; i++)
                tracer
                    ->on_rim[fvc_boundary_edge(boundaries, &boundaries->each[inflow->boundary], i) -
                             boundaries->rim] = fvc_input_at(&inflow->input, i);
        }
    }
    return FVCSW_OK;
}

double fvc_tracer_at_source(const fvc_tracer *tracer, int64_t structure) {
    for (int64_t i = 0; tracer && i < tracer->inflow_count; i++)
        if (tracer->inflows[i].structure == structure)
            return fvc_input_at(&tracer->inflows[i].input, 0);
    return 0;
}
