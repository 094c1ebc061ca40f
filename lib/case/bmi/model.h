/* What the parts of the Basic Model Interface share. They use only the public headers. */
#ifndef FVC_BMI_MODEL_H
#define FVC_BMI_MODEL_H

#include <fvcsw/bmi.h>
#include <stdbool.h>
#include <stddef.h>

enum { FVC_BMI_VARIABLES = 16 };

/* The library keeps its cells in an order of its own, so the host is lent a copy. */
typedef struct {
    double *known; /* a field as it was last lent, or a forcing as it was last set */
    double *lent;  /* where it differs from `known`, the host has written */
} fvc_bmi_copies;

typedef struct {
    fvcsw_case *flood;
    const fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_solver *solver;
    int faces;
    double *work; /* one value a face */
    fvc_bmi_copies copies[FVC_BMI_VARIABLES];
} fvc_bmi_model;

/* Each of these records why it gives false or NULL. */
bool fvc_bmi_refuse(const char *format, ...) __attribute__((format(printf, 1, 2)));
bool fvc_bmi_given(const void *pointer);
void *fvc_bmi_allocate(int64_t count, size_t size);
fvc_bmi_model *fvc_bmi_model_of(Bmi *self);

/* These hand a result to the caller. */
bool fvc_bmi_give_int(int *result, int64_t value);
bool fvc_bmi_give_text(char *result, const char *text);

static inline int fvc_bmi_outcome(bool succeeded) {
    return succeeded ? BMI_SUCCESS : BMI_FAILURE;
}

typedef enum { FVC_BMI_FIELD, FVC_BMI_PROPERTY, FVC_BMI_MANNING } fvc_bmi_home;

typedef struct {
    const char *name, *units;
    fvc_bmi_home home;
    int item; /* the fvcsw_field or fvcsw_property */
} fvc_bmi_variable;

extern const fvc_bmi_variable fvc_bmi_variables[FVC_BMI_VARIABLES];

const fvc_bmi_variable *fvc_bmi_find(const char *name);
bool fvc_bmi_is_input(const fvc_bmi_variable *variable);

/* Sets what the host has written in lent arrays; and brings them up to date after a change. */
bool fvc_bmi_take_writes(fvc_bmi_model *model);
void fvc_bmi_refresh(fvc_bmi_model *model);

/* Each fills in its members of a model. */
void fvc_bmi_register_variables(Bmi *self);
void fvc_bmi_register_values(Bmi *self);
void fvc_bmi_register_grid(Bmi *self);

#endif
