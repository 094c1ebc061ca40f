#include "io/write/variables.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* QGIS pairs the components of a vector by these descriptions. */
static const struct {
    const char *name, *description, *unit, *plain_unit;
} FIELDS[] = {
    [FVCSW_FIELD_BED] = {"bed", "bed", "m", "m"},
    [FVCSW_FIELD_DEPTH] = {"depth", "depth", "m", "m"},
    [FVCSW_FIELD_LEVEL] = {"level", "level", "m", "m"},
    [FVCSW_FIELD_DISCHARGE_X] = {"discharge_x", "discharge, x-component", "m2 s-1", "m2/s"},
    [FVCSW_FIELD_DISCHARGE_Y] = {"discharge_y", "discharge, y-component", "m2 s-1", "m2/s"},
    [FVCSW_FIELD_VELOCITY_X] = {"velocity_x", "velocity, x-component", "m s-1", "m/s"},
    [FVCSW_FIELD_VELOCITY_Y] = {"velocity_y", "velocity, y-component", "m s-1", "m/s"},
    [FVCSW_FIELD_SPEED] = {"speed", "speed", "m s-1", "m/s"},
    [FVCSW_FIELD_MAX_DEPTH] = {"max_depth", "maximum depth", "m", "m"},
    [FVCSW_FIELD_MAX_LEVEL] = {"max_level", "maximum level", "m", "m"},
    [FVCSW_FIELD_MAX_SPEED] = {"max_speed", "maximum speed", "m s-1", "m/s"},
    [FVCSW_FIELD_MAX_DEPTH_SPEED] = {"max_depth_speed", "maximum depth times speed", "m2 s-1",
                                     "m2/s"},
    [FVCSW_FIELD_ARRIVAL_TIME] = {"arrival_time", "arrival time", "s", "s"},
    [FVCSW_FIELD_INFILTRATED] = {"infiltrated", "depth infiltrated", "m", "m"},
};

const fvc_budget_name fvc_budget_names[FVC_BUDGET_TERMS] = {
    [FVCSW_BUDGET_VOLUME] = {"budget_volume", "water in the mesh"},
    [FVCSW_BUDGET_ERROR] = {"budget_error", "water that no term accounts for"},
    [FVCSW_BUDGET_HANDLED] = {"budget_handled", "all water put in"},
    [FVCSW_BUDGET_INITIAL] = {"budget_initial", "water set in the state"},
    [FVCSW_BUDGET_INFLOW] = {"budget_inflow", "inflow through boundaries"},
    [FVCSW_BUDGET_OUTFLOW] = {"budget_outflow", "outflow through boundaries"},
    [FVCSW_BUDGET_RAIN] = {"budget_rain", "rain"},
    [FVCSW_BUDGET_EVAPORATION] = {"budget_evaporation", "evaporation"},
    [FVCSW_BUDGET_INFILTRATION] = {"budget_infiltration", "infiltration"},
    [FVCSW_BUDGET_SOURCES] = {"budget_sources", "water added by sources"},
    [FVCSW_BUDGET_SINKS] = {"budget_sinks", "water removed by sinks"},
};

fvcsw_status fvc_check_output_field(fvcsw_field field) {
    if ((unsigned)field < sizeof FIELDS / sizeof *FIELDS)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no field %d to write", (int)field);
}

static bool is_listed(const fvc_variables *list, const char *name) {
    for (int64_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i].name, name) == 0)
            return true;
    return false;
}

static void add_field(fvc_variables *list, fvcsw_field field) {
    if (is_listed(list, FIELDS[field].name))
        return;
    fvc_variable *added = &list->items[list->count++];
    *added = (fvc_variable){
        .description = FIELDS[field].description,
        .unit = FIELDS[field].unit,
        .plain_unit = FIELDS[field].plain_unit,
        .field = field,
        .is_maximum = field >= FVCSW_FIELD_MAX_DEPTH && field <= FVCSW_FIELD_ARRIVAL_TIME,
    };
    (void)snprintf(added->name, sizeof added->name, "%s", FIELDS[field].name);
}

static void add_tracer(fvc_variables *list, const char *name, const double *layer) {
    enum { NUMBER_SIZE = 24 };
    static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    fvc_variable tracer = {.description = name, .tracer = layer};
    (void)snprintf(tracer.name, sizeof tracer.name, "tracer_%.48s", name);
    char *end = tracer.name;
    for (; *end; end++)
        if (!strchr(allowed, *end))
            *end = '_';
    for (int64_t number = 2; is_listed(list, tracer.name); number++)
        (void)snprintf(end, NUMBER_SIZE, "_%" PRId64, number);
    list->items[list->count++] = tracer;
}

fvcsw_status fvc_list_variables(const fvcsw_state *state, int64_t count, const fvcsw_field *fields,
                                bool all_maxima, fvc_variables *list) {
    for (int64_t i = 0; i < count; i++)
        FVC_TRY(fvc_state_check_field(state, fields[i]));
    *list = (fvc_variables){FVC_NEW(fvc_variable, count + state->layer_count), 0};
    if (!list->items)
        return FVCSW_ERROR_MEMORY;
    for (int64_t i = 0; i < count; i++)
        add_field(list, fields[i]);
    for (int64_t i = 0; i < state->layer_count; i++)
        if (fvc_layer_tracer(&state->layers[i]))
            add_tracer(list, fvc_layer_tracer(&state->layers[i]), state->layers[i].values);
    fvc_maxima maxima;
    for (int i = 0; all_maxima && i < FVC_MAXIMA && fvc_state_maxima(state, &maxima); i++)
        add_field(list, (fvcsw_field)(FVCSW_FIELD_MAX_DEPTH + i));
    return FVCSW_OK;
}

void fvc_gather_variable(const fvcsw_state *state, const fvc_variable *variable, fvc_block cells,
                         double *values) {
    int64_t layer = 0;
    while (variable->tracer && state->layers[layer].values != variable->tracer)
        layer++;
    if (variable->tracer)
        fvc_gather_layer(state, layer, cells, values);
    else
        fvc_gather_field(state, variable->field, cells, values);
}
