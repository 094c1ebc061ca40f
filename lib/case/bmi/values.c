/* The Basic Model Interface: getting, setting and lending the values of variables. */
#include "model.h"

#include <math.h>
#include <string.h>

static size_t bytes_of(const fvc_bmi_model *model) {
    return (size_t)model->faces * sizeof(double);
}

static fvc_bmi_copies *copies_of(fvc_bmi_model *model, const fvc_bmi_variable *variable) {
    return &model->copies[variable - fvc_bmi_variables];
}

static void read_values(fvc_bmi_model *model, const fvc_bmi_variable *variable, double *values) {
    if (variable->home == FVC_BMI_FIELD) {
        /* Every state has these fields, so this cannot fail. */
        (void)fvcsw_state_get(model->state, variable->item, model->faces, values);
        return;
    }
    /* A solver does not give its forcing back. The source is the host's alone, so it is known. */
    const double *known = copies_of(model, variable)->known;
    const bool is_source =
        variable->home == FVC_BMI_PROPERTY && variable->item == FVCSW_PROPERTY_SOURCE;
    const double unset = is_source ? 0 : NAN;
    for (int i = 0; i < model->faces; i++)
        values[i] = known ? known[i] : unset;
}

static bool keep_known(fvc_bmi_model *model, const fvc_bmi_variable *variable) {
    if (copies_of(model, variable)->known)
        return true;
    double *known = fvc_bmi_allocate(model->faces, sizeof *known);
    if (known)
        read_values(model, variable, known);
    copies_of(model, variable)->known = known;
    return known != NULL;
}

static bool write_values(fvc_bmi_model *model, const fvc_bmi_variable *variable,
                         const double *values) {
    if (!fvc_bmi_is_input(variable))
        return fvc_bmi_refuse("%s is an output, and cannot be set", variable->name);
    if (variable->home == FVC_BMI_FIELD)
        return fvcsw_state_set(model->state, variable->item, model->faces, values) == FVCSW_OK;
    if (!keep_known(model, variable))
        return false;
    const fvcsw_status status =
        variable->home == FVC_BMI_MANNING
            ? fvcsw_solver_set_manning(model->solver, model->faces, values)
            : fvcsw_solver_set_cell_values(model->solver, NULL, variable->item, model->faces,
                                           values);
    if (status == FVCSW_OK)
        memcpy(copies_of(model, variable)->known, values, bytes_of(model));
    return status == FVCSW_OK;
}

void fvc_bmi_refresh(fvc_bmi_model *model) {
    for (int i = 0; i < FVC_BMI_VARIABLES; i++) {
        const fvc_bmi_copies *copies = &model->copies[i];
        if (copies->lent && copies->known) {
            read_values(model, &fvc_bmi_variables[i], copies->known);
            memcpy(copies->lent, copies->known, bytes_of(model));
        }
    }
}

/* A write that is refused stays in its array, and is refused until the host mends it. */
bool fvc_bmi_take_writes(fvc_bmi_model *model) {
    bool written = false;
    for (int i = 0; i < FVC_BMI_VARIABLES; i++) {
        const fvc_bmi_copies *copies = &model->copies[i];
        const void *lent = copies->lent, *known = copies->known; /* bytes, as NaN is unequal */
        if (!lent || memcmp(lent, known, bytes_of(model)) == 0)
            continue;
        if (!write_values(model, &fvc_bmi_variables[i], copies->lent))
            return false;
        written = true;
    }
    if (written)
        fvc_bmi_refresh(model);
    return true;
}

/* How every call here begins: the variable, once all is in order. */
static const fvc_bmi_variable *begin(Bmi *self, const char *name, const void *values) {
    fvc_bmi_model *model = fvc_bmi_model_of(self);
    const fvc_bmi_variable *variable = model ? fvc_bmi_find(name) : NULL;
    return variable && fvc_bmi_given(values) && fvc_bmi_take_writes(model) ? variable : NULL;
}

static bool check_faces(const fvc_bmi_model *model, const int *faces, int count) {
    if (count < 0)
        return fvc_bmi_refuse("the number of indices is %d", count);
    if (!fvc_bmi_given(faces))
        return false;
    for (int i = 0; i < count; i++)
        if (faces[i] < 0 || faces[i] >= model->faces)
            return fvc_bmi_refuse("index %d is %d, but the faces run from 0 to %d", i, faces[i],
                                  model->faces - 1);
    return true;
}

static int get_value(Bmi *self, const char *name, void *values) {
    const fvc_bmi_variable *variable = begin(self, name, values);
    if (variable)
        read_values(self->data, variable, values);
    return fvc_bmi_outcome(variable != NULL);
}

static int get_value_ptr(Bmi *self, const char *name, void **values) {
    const fvc_bmi_variable *variable = begin(self, name, values);
    if (!variable || !keep_known(self->data, variable))
        return BMI_FAILURE;
    fvc_bmi_model *model = self->data;
    fvc_bmi_copies *copies = copies_of(model, variable);
    if (!copies->lent)
        copies->lent = fvc_bmi_allocate(model->faces, sizeof *copies->lent);
    fvc_bmi_refresh(model);
    *values = copies->lent;
    return fvc_bmi_outcome(copies->lent != NULL);
}

static int get_value_at_indices(Bmi *self, const char *name, void *values, int *faces, int count) {
    const fvc_bmi_variable *variable = begin(self, name, values);
    if (!variable || !check_faces(self->data, faces, count))
        return BMI_FAILURE;
    fvc_bmi_model *model = self->data;
    read_values(model, variable, model->work);
    for (int i = 0; i < count; i++)
        ((double *)values)[i] = model->work[faces[i]];
    return BMI_SUCCESS;
}

static int set_and_refresh(fvc_bmi_model *model, const fvc_bmi_variable *variable,
                           const double *values) {
    if (!write_values(model, variable, values))
        return BMI_FAILURE;
    fvc_bmi_refresh(model);
    return BMI_SUCCESS;
}

static int set_value(Bmi *self, const char *name, void *values) {
    const fvc_bmi_variable *variable = begin(self, name, values);
    return variable ? set_and_refresh(self->data, variable, values) : BMI_FAILURE;
}

static int set_value_at_indices(Bmi *self, const char *name, int *faces, int count, void *values) {
    const fvc_bmi_variable *variable = begin(self, name, values);
    if (!variable || !check_faces(self->data, faces, count))
        return BMI_FAILURE;
    fvc_bmi_model *model = self->data;
    read_values(model, variable, model->work);
    if (isnan(model->work[0]))
        return fvc_bmi_outcome(fvc_bmi_refuse(
            "%s is still as the case set it; give all faces a value with set_value first", name));
    for (int i = 0; i < count; i++)
        model->work[faces[i]] = ((const double *)values)[i];
    return set_and_refresh(model, variable, model->work);
}

void fvc_bmi_register_values(Bmi *self) {
    self->get_value = get_value;
    self->get_value_ptr = get_value_ptr;
    self->get_value_at_indices = get_value_at_indices;
    self->set_value = set_value;
    self->set_value_at_indices = set_value_at_indices;
}
