/* What outputs call the fields, the tracers and the terms of the budget. */
#ifndef FVC_VARIABLES_H
#define FVC_VARIABLES_H

#include "io/write/blocks.h"

enum { FVC_NAME_SIZE = 80 };

/* A field or a tracer of a state. It lasts as long as that state's layers. */
typedef struct {
    char name[FVC_NAME_SIZE]; /* letters, digits and underscores */
    const char *description;
    const char *unit; /* as CF spells it; NULL for a tracer */
    const char *plain_unit;
    fvcsw_field field;
    const double *tracer; /* its layer; NULL for a field */
    bool is_maximum;      /* kept once, not at each record */
} fvc_variable;

typedef struct {
    fvc_variable *items;
    int64_t count;
} fvc_variables;

/* Refuses a field that outputs do not know. */
fvcsw_status fvc_check_output_field(fvcsw_field field);

/* Lists the chosen fields, then the state's tracers, then with `all_maxima` the other maxima
 * that it tracks. Free the items. */
fvcsw_status fvc_list_variables(const fvcsw_state *state, int64_t count, const fvcsw_field *fields,
                                bool all_maxima, fvc_variables *list);

void fvc_gather_variable(const fvcsw_state *state, const fvc_variable *variable, fvc_block cells,
                         double *values);

typedef struct {
    const char *name, *description;
} fvc_budget_name;

/* By fvcsw_budget. */
extern const fvc_budget_name fvc_budget_names[FVC_BUDGET_TERMS];

#endif
