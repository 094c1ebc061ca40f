#include "physics/properties.h"

#include "base/memory.h"
#include "mesh/geometry.h"
#include "mesh/halo.h"

static const fvc_range RANGES[FVC_PROPERTIES] = {
    [FVCSW_PROPERTY_RAIN] = {"the rain", "m/s", 0, 1},
    [FVCSW_PROPERTY_EVAPORATION] = {"the evaporation", "m/s", 0, 1},
    [FVCSW_PROPERTY_INFILTRATION] = {"the infiltration", "m/s", 0, 1},
    [FVCSW_PROPERTY_SUCTION] = {"the suction", "m", 0, 100},
    [FVCSW_PROPERTY_WIND_X] = {"the wind in x", "m/s", -200, 200},
    [FVCSW_PROPERTY_WIND_Y] = {"the wind in y", "m/s", -200, 200},
    [FVCSW_PROPERTY_WIND_DRAG] = {"the wind drag", "", 0, 0.1},
    [FVCSW_PROPERTY_AIR_PRESSURE] = {"the air pressure", "Pa", 3e4, 1.5e5},
    [FVCSW_PROPERTY_VISCOSITY] = {"the viscosity", "m2/s", 0, 1e8},
    [FVCSW_PROPERTY_SMAGORINSKY] = {"Smagorinsky's coefficient", "", 0, 2},
    [FVCSW_PROPERTY_SOURCE] = {"the source", "m/s", -1e6, 1e6},
    [FVCSW_PROPERTY_FORCE_X] = {"the force in x", "m2/s2", -1e8, 1e8},
    [FVCSW_PROPERTY_FORCE_Y] = {"the force in y", "m2/s2", -1e8, 1e8},
};

static void free_patch(fvc_patch *patch) {
    fvc_input_clear(&patch->input);
    free(patch->centroids);
}

/* Takes out the patch of a region, or all of them for NULL. */
static void remove_patches(fvc_property *property, const fvc_group *region) {
    int64_t kept = 0;
    for (int64_t i = 0; i < property->count; i++) {
        if (!region || property->patches[i].region == region)
            free_patch(&property->patches[i]);
        else
            property->patches[kept++] = property->patches[i];
    }
    property->count = kept;
}

void fvc_properties_free(fvc_properties *properties) {
    for (int i = 0; i < FVC_PROPERTIES; i++) {
        remove_patches(&properties->each[i], NULL);
        free(properties->each[i].patches);
        free(properties->each[i].cells);
    }
}

static int32_t patch_size(const fvcsw_mesh *mesh, const fvc_patch *patch) {
    return patch->region ? patch->region->count : mesh->cell_count;
}

static int32_t patch_cell(const fvcsw_mesh *mesh, const fvc_patch *patch, int32_t index) {
    return patch->region ? patch->region->members[index] : mesh->from_caller[index];
}

/* Ranks that each give one value may give different ones. A forcing's value is not known yet, so
 * the step checks that. */
static bool is_uniform(const fvc_part *part, const fvc_patch *patch) {
    const fvc_input *input = &patch->input;
    return !patch->region &&
           !fvc_on_any(part, input->count != 1 || fvc_input_needs_places(input)) &&
           (input->forcing || fvc_is_common(part, input->values[0]));
}

static bool any_is_set(const fvc_property *property) {
    for (const fvc_patch *patch = property->patches; patch < property->patches + property->count;
         patch++)
        for (int64_t i = 0; i < patch->input.count; i++)
            if (patch->input.values[i] != 0)
                return true;
    return false;
}

/* Lays the patches from `first` on over the cells. */
static void compose(fvc_properties *properties, int which, int64_t first, fvc_physics *physics) {
    const fvcsw_mesh *mesh = properties->mesh;
    fvc_property *property = &properties->each[which];
    const bool is_pressure = which == FVCSW_PROPERTY_AIR_PRESSURE;
    const fvc_patch *patches = property->patches;
    property->version++;
    if (property->count == 1 && patches->is_uniform) {
        const double value = patches->input.values[0];
        physics->of[which] = (fvc_cell_values){value != 0 && !is_pressure, value, NULL};
        return;
    }
    for (int32_t cell = 0; first == 0 && patches->region && cell < mesh->total_count; cell++)
        property->cells[cell] = is_pressure ? FVC_STANDARD_PRESSURE : 0;
    for (const fvc_patch *patch = patches + first; patch < patches + property->count; patch++)
        for (int32_t i = 0; i < patch_size(mesh, patch); i++)
            property->cells[patch_cell(mesh, patch, i)] = fvc_input_at(&patch->input, i);
    property->is_set = any_is_set(property);
    physics->of[which] = (fvc_cell_values){property->is_set, 0, property->cells};
}

static fvcsw_status make_patch(const fvcsw_mesh *mesh, fvc_property *property,
                               const fvc_range *range, const fvc_given *given, fvc_patch *patch) {
    const int32_t size = patch_size(mesh, patch);
    FVC_TRY(fvc_input_set(&patch->input, range, given, size, "cells"));
    FVC_TRY(FVC_AGREE_ON(mesh->part, patch->region ? patch->region->name : NULL,
                         2 * (range - RANGES) + !given->forcing));
    patch->is_uniform = is_uniform(mesh->part, patch);
    if (fvc_input_needs_places(&patch->input)) {
        patch->centroids = FVC_NEW(fvc_point, size);
        if (!patch->centroids)
            return FVCSW_ERROR_MEMORY;
        for (int32_t i = 0; i < size; i++)
            patch->centroids[i] = fvc_centroid(mesh, patch_cell(mesh, patch, i));
    }
    if (!patch->is_uniform && !property->cells) {
        property->cells = FVC_NEW(double, fvc_padded_cells(mesh));
        if (!property->cells)
            return FVCSW_ERROR_MEMORY;
    }
    FVC_TRY(
        fvc_reserve(&property->patches, &property->capacity, property->count + 1, sizeof *patch));
    return FVC_AGREE(mesh->part);
}

fvcsw_status fvc_property_set(fvc_properties *properties, const char *region, fvcsw_property which,
                              const fvc_given *given, fvc_physics *physics) {
    if ((unsigned)which >= FVC_PROPERTIES)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no property %d", (int)which);
    fvc_property *property = &properties->each[which];
    fvc_patch patch = {0};
    if (region)
        FVC_TRY(fvc_mesh_find_group(properties->mesh, FVCSW_GROUP_REGION, region, &patch.region));
    const fvcsw_status status =
        make_patch(properties->mesh, property, &RANGES[which], given, &patch);
    if (status != FVCSW_OK) {
        free_patch(&patch);
        if (region)
            fvc_prefix_message("region \"%s\"", region);
        return status;
    }
    remove_patches(property, patch.region);
    property->patches[property->count++] = patch;
    compose(properties, which, physics->of[which].cells ? property->count - 1 : 0, physics);
    if (physics->of[which].cells) {
        physics->of[which].on = fvc_on_any(properties->mesh->part, property->is_set);
        fvc_refresh_cells(properties->mesh->part, property->cells);
    }
    return FVCSW_OK;
}

fvcsw_status fvc_properties_limit_step(const fvc_properties *properties, fvc_horizon *horizon) {
    for (int which = 0; which < FVC_PROPERTIES; which++)
        for (int64_t i = 0; i < properties->each[which].count; i++)
            FVC_TRY(fvc_input_limit_step(&properties->each[which].patches[i].input, horizon));
    return FVCSW_OK;
}

fvcsw_status fvc_property_evaluate(fvc_properties *properties, fvcsw_property which, double time,
                                   fvc_physics *physics) {
    const fvc_property *property = &properties->each[which];
    int64_t first_changed = property->count;
    fvcsw_status status = FVCSW_OK;
    for (int64_t i = property->count - 1; i >= 0 && status == FVCSW_OK; i--) {
        fvc_patch *patch = &property->patches[i];
        if (fvc_input_is_current(&patch->input, time))
            continue;
        status = fvc_input_evaluate(&patch->input, time, (const double *)patch->centroids);
        first_changed = i;
    }
    if (first_changed < property->count)
        compose(properties, which, first_changed, physics);
    return status;
}

fvcsw_status fvc_properties_evaluate(fvc_properties *properties, double time,
                                     fvc_physics *physics) {
    for (int which = 0; which < FVC_PROPERTIES; which++)
        FVC_TRY(fvc_property_evaluate(properties, (fvcsw_property)which, time, physics));
    return FVCSW_OK;
}

bool fvc_property_is_forced(const fvc_property *property) {
    for (int64_t i = 0; i < property->count; i++)
        if (property->patches[i].input.forcing)
            return true;
    return false;
}

bool fvc_property_may_act(const fvc_properties *properties, fvcsw_property which,
                          const fvc_physics *physics) {
    return fvc_property_is_forced(&properties->each[which]) || physics->of[which].on;
}

bool fvc_property_travels(const fvc_properties *properties, fvcsw_property which) {
    const fvc_property *property = &properties->each[which];
    return fvc_property_is_forced(property) &&
           (property->count > 1 || !property->patches->is_uniform);
}

void fvc_properties_settle(const fvc_properties *properties, fvc_physics *physics) {
    double set[FVC_PROPERTIES];
    bool any_travels = false;
    for (int which = 0; which < FVC_PROPERTIES; which++) {
        set[which] = properties->each[which].is_set;
        any_travels = any_travels || fvc_property_travels(properties, (fvcsw_property)which);
    }
    if (!any_travels)
        return;
    fvc_reduce(properties->mesh->part, FVC_LARGEST, FVC_PROPERTIES, set);
    for (int which = 0; which < FVC_PROPERTIES; which++)
        if (fvc_property_travels(properties, (fvcsw_property)which))
            physics->of[which].on = set[which] > 0;
}
