/* The Basic Model Interface: the life of a model, and its clock. */
#include "model.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

/* Dry ground allows any step, but a coupler must get its turn (s). */
static const double LONGEST_STEP = 60;

static void release(fvc_bmi_model *model) {
    for (int i = 0; i < FVC_BMI_VARIABLES; i++) {
        free(model->copies[i].known);
        free(model->copies[i].lent);
    }
    free(model->work);
    fvcsw_case_destroy(model->flood);
    free(model);
}

static bool build(fvc_bmi_model *model, const char *case_file) {
    if (fvcsw_case_read(case_file, &model->flood) != FVCSW_OK ||
        fvcsw_case_build(model->flood) != FVCSW_OK)
        return false;
    model->mesh = fvcsw_case_mesh(model->flood);
    model->state = fvcsw_case_state(model->flood);
    model->solver = fvcsw_case_solver(model->flood);
    const int64_t cells = fvcsw_mesh_cell_count(model->mesh);
    const int most = INT_MAX / sizeof(double); /* get_var_nbytes gives an int */
    if (cells > most)
        return fvc_bmi_refuse("%s has %lld cells, but BMI can count only %d", case_file,
                              (long long)cells, most);
    model->faces = (int)cells;
    model->work = fvc_bmi_allocate(cells, sizeof *model->work);
    return model->work != NULL;
}

static int initialize(Bmi *self, const char *case_file) {
    if (!fvc_bmi_given(self))
        return BMI_FAILURE;
    if (self->data)
        return fvc_bmi_outcome(fvc_bmi_refuse("the BMI model is initialised already"));
    fvc_bmi_model *model = fvc_bmi_allocate(1, sizeof *model);
    if (model && build(model, case_file))
        self->data = model;
    else if (model)
        release(model);
    return fvc_bmi_outcome(self->data != NULL);
}

static int finalize(Bmi *self) {
    if (!self || !self->data)
        return fvc_bmi_outcome(fvc_bmi_given(self));
    fvc_bmi_model *model = self->data;
    const fvcsw_status status = fvcsw_case_close_outputs(model->flood);
    const bool none_were_open = status == FVCSW_ERROR_ARGUMENT;
    release(model);
    self->data = NULL;
    return fvc_bmi_outcome(status == FVCSW_OK || none_were_open);
}

static int update_until(Bmi *self, double time) {
    fvc_bmi_model *model = fvc_bmi_model_of(self);
    if (!model || !fvc_bmi_take_writes(model))
        return BMI_FAILURE;
    const fvcsw_status status = fvcsw_case_advance(model->flood, time);
    fvc_bmi_refresh(model);
    return fvc_bmi_outcome(status == FVCSW_OK);
}

static bool find_next_time(fvc_bmi_model *model, double *next) {
    double stable;
    if (!model || !fvc_bmi_take_writes(model) ||
        fvcsw_solver_get_stable_step(model->solver, model->state, &stable, NULL) != FVCSW_OK)
        return false;
    const double now = fvcsw_state_time(model->state), end = fvcsw_case_end_time(model->flood);
    /* A step too short to move the clock is left for the solver to report. */
    *next = fmax(now + fmin(stable, LONGEST_STEP), nextafter(now, INFINITY));
    if (now < end)
        *next = fmin(*next, end);
    return true;
}

static int update(Bmi *self) {
    double next;
    return find_next_time(fvc_bmi_model_of(self), &next) ? update_until(self, next) : BMI_FAILURE;
}

static int give_time(double *result, double time) {
    if (result)
        *result = time;
    return fvc_bmi_outcome(fvc_bmi_given(result));
}

static int get_time_step(Bmi *self, double *dt) {
    fvc_bmi_model *model = fvc_bmi_model_of(self);
    double next;
    return find_next_time(model, &next) ? give_time(dt, next - fvcsw_state_time(model->state))
                                        : BMI_FAILURE;
}

static int get_current_time(Bmi *self, double *time) {
    const fvc_bmi_model *model = fvc_bmi_model_of(self);
    return model ? give_time(time, fvcsw_state_time(model->state)) : BMI_FAILURE;
}

static int get_start_time(Bmi *self, double *time) {
    const fvc_bmi_model *model = fvc_bmi_model_of(self);
    return model ? give_time(time, fvcsw_case_start_time(model->flood)) : BMI_FAILURE;
}

static int get_end_time(Bmi *self, double *time) {
    const fvc_bmi_model *model = fvc_bmi_model_of(self);
    return model ? give_time(time, fvcsw_case_end_time(model->flood)) : BMI_FAILURE;
}

static int get_time_units(Bmi *self, char *units) {
    return fvc_bmi_outcome(fvc_bmi_given(self) && fvc_bmi_give_text(units, "s"));
}

static int get_component_name(Bmi *self, char *name) {
    return fvc_bmi_outcome(fvc_bmi_given(self) && fvc_bmi_give_text(name, "libfvcsw"));
}

Bmi *register_bmi_fvcsw(Bmi *model) {
    if (!model)
        return NULL;
    *model = (Bmi){
        .initialize = initialize,
        .update = update,
        .update_until = update_until,
        .finalize = finalize,
        .get_component_name = get_component_name,
        .get_current_time = get_current_time,
        .get_start_time = get_start_time,
        .get_end_time = get_end_time,
        .get_time_units = get_time_units,
        .get_time_step = get_time_step,
    };
    fvc_bmi_register_variables(model);
    fvc_bmi_register_values(model);
    fvc_bmi_register_grid(model);
    return model;
}

fvcsw_case *fvcsw_bmi_case(Bmi *model) {
    const fvc_bmi_model *own = model ? model->data : NULL;
    return own ? own->flood : NULL;
}
