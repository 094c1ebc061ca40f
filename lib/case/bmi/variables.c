/* The Basic Model Interface: which variables there are, under their CSDMS standard names. */
#include "model.h"

#include <string.h>

#define FIELD(name) FVC_BMI_FIELD, FVCSW_FIELD_##name
#define PROPERTY(name) FVC_BMI_PROPERTY, FVCSW_PROPERTY_##name

/* Writes to lent arrays are set in this order: the bed, then the water, then its motion. */
const fvc_bmi_variable fvc_bmi_variables[] = {
    {"land_surface__elevation", "m", FIELD(BED)},
    {"land_surface_water__depth", "m", FIELD(DEPTH)},
    {"land_surface_water_surface__elevation", "m", FIELD(LEVEL)},
    {"land_surface_water_flow__x_component_of_z_integral_of_velocity", "m2 s-1",
     FIELD(DISCHARGE_X)},
    {"land_surface_water_flow__y_component_of_z_integral_of_velocity", "m2 s-1",
     FIELD(DISCHARGE_Y)},
    {"land_surface_water_flow__x_component_of_velocity", "m s-1", FIELD(VELOCITY_X)},
    {"land_surface_water_flow__y_component_of_velocity", "m s-1", FIELD(VELOCITY_Y)},
    {"land_surface_water_flow__speed", "m s-1", FIELD(SPEED)},
    {"land_surface_water_flow__manning_n_parameter", "s m-1/3", FVC_BMI_MANNING, 0},
    {"land_surface_water__runoff_volume_flux", "m s-1", PROPERTY(SOURCE)},
    {"atmosphere_water__rainfall_volume_flux", "m s-1", PROPERTY(RAIN)},
    {"land_surface_water__potential_evaporation_volume_flux", "m s-1", PROPERTY(EVAPORATION)},
    {"soil_surface_water__potential_infiltration_volume_flux", "m s-1", PROPERTY(INFILTRATION)},
    {"atmosphere_bottom_air_flow__x_component_of_velocity", "m s-1", PROPERTY(WIND_X)},
    {"atmosphere_bottom_air_flow__y_component_of_velocity", "m s-1", PROPERTY(WIND_Y)},
    {"atmosphere_bottom_air__pressure", "Pa", PROPERTY(AIR_PRESSURE)},
};

const fvc_bmi_variable *fvc_bmi_find(const char *name) {
    for (int i = 0; name && i < FVC_BMI_VARIABLES; i++)
        if (strcmp(name, fvc_bmi_variables[i].name) == 0)
            return &fvc_bmi_variables[i];
    if (fvc_bmi_given(name))
        fvc_bmi_refuse("there is no BMI variable \"%.200s\"", name);
    return NULL;
}

bool fvc_bmi_is_input(const fvc_bmi_variable *variable) {
    return variable->home != FVC_BMI_FIELD || variable->item != FVCSW_FIELD_SPEED;
}

static bool is_output(const fvc_bmi_variable *variable) {
    return variable->home == FVC_BMI_FIELD;
}

typedef bool choice(const fvc_bmi_variable *variable);

static int give_count(const Bmi *self, choice *chosen, int *result) {
    int count = 0;
    for (int i = 0; i < FVC_BMI_VARIABLES; i++)
        count += chosen(&fvc_bmi_variables[i]);
    return fvc_bmi_outcome(fvc_bmi_given(self) && fvc_bmi_give_int(result, count));
}

static int give_names(const Bmi *self, choice *chosen, char **names) {
    bool good = fvc_bmi_given(self) && fvc_bmi_given(names);
    for (int i = 0; good && i < FVC_BMI_VARIABLES; i++)
        if (chosen(&fvc_bmi_variables[i]))
            good = fvc_bmi_give_text(*names++, fvc_bmi_variables[i].name);
    return fvc_bmi_outcome(good);
}

static int get_input_item_count(Bmi *self, int *count) {
    return give_count(self, fvc_bmi_is_input, count);
}

static int get_output_item_count(Bmi *self, int *count) {
    return give_count(self, is_output, count);
}

static int get_input_var_names(Bmi *self, char **names) {
    return give_names(self, fvc_bmi_is_input, names);
}

static int get_output_var_names(Bmi *self, char **names) {
    return give_names(self, is_output, names);
}

static const fvc_bmi_variable *look_up(const Bmi *self, const char *name) {
    return fvc_bmi_given(self) ? fvc_bmi_find(name) : NULL;
}

static int get_var_grid(Bmi *self, const char *name, int *grid) {
    return fvc_bmi_outcome(look_up(self, name) && fvc_bmi_give_int(grid, 0));
}

static int get_var_type(Bmi *self, const char *name, char *type) {
    return fvc_bmi_outcome(look_up(self, name) && fvc_bmi_give_text(type, "double"));
}

static int get_var_units(Bmi *self, const char *name, char *units) {
    const fvc_bmi_variable *variable = look_up(self, name);
    return fvc_bmi_outcome(variable && fvc_bmi_give_text(units, variable->units));
}

static int get_var_itemsize(Bmi *self, const char *name, int *bytes) {
    return fvc_bmi_outcome(look_up(self, name) && fvc_bmi_give_int(bytes, sizeof(double)));
}

static int get_var_nbytes(Bmi *self, const char *name, int *bytes) {
    const fvc_bmi_model *model = fvc_bmi_model_of(self);
    return fvc_bmi_outcome(model && fvc_bmi_find(name) &&
                           fvc_bmi_give_int(bytes, model->faces * (int64_t)sizeof(double)));
}

static int get_var_location(Bmi *self, const char *name, char *location) {
    return fvc_bmi_outcome(look_up(self, name) && fvc_bmi_give_text(location, "face"));
}

void fvc_bmi_register_variables(Bmi *self) {
    self->get_input_item_count = get_input_item_count;
    self->get_output_item_count = get_output_item_count;
    self->get_input_var_names = get_input_var_names;
    self->get_output_var_names = get_output_var_names;
    self->get_var_grid = get_var_grid;
    self->get_var_type = get_var_type;
    self->get_var_units = get_var_units;
    self->get_var_itemsize = get_var_itemsize;
    self->get_var_nbytes = get_var_nbytes;
    self->get_var_location = get_var_location;
}
