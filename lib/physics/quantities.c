#include "physics/quantities.h"

#include "base/memory.h"
#include "mesh/geometry.h"

static const fvc_range RANGES[FVC_QUANTITIES] = {
    [FVCSW_QUANTITY_LEVEL] = {"the level", "m", -1e6, 1e6},
    [FVCSW_QUANTITY_DEPTH] = {"the depth", "m", 0, 1e6},
    [FVCSW_QUANTITY_VELOCITY_X] = {"the velocity in x", "m/s", -1e4, 1e4},
    [FVCSW_QUANTITY_VELOCITY_Y] = {"the velocity in y", "m/s", -1e4, 1e4},
    [FVCSW_QUANTITY_DISCHARGE] = {"the discharge", "m3/s", -1e12, 1e12},
    [FVCSW_QUANTITY_INFLOW_SPEED] = {"the inflow speed", "m/s", 0, 1e4},
    [FVCSW_QUANTITY_SLOPE] = {"the slope", "", 1e-12, 10},
    [FVCSW_QUANTITY_WAVE] = {"the wave", "m", -1e4, 1e4},
    [FVCSW_QUANTITY_CREST] = {"the crest", "m", -1e6, 1e6},
    [FVCSW_QUANTITY_COEFFICIENT] = {"the coefficient", "", 0, 2},
    [FVCSW_QUANTITY_WIDTH] = {"the width", "m", 0, 1e5},
    [FVCSW_QUANTITY_HEIGHT] = {"the height", "m", 0, 1e4},
};

fvcsw_status fvc_quantities_on_edges(fvc_quantities *quantities, const fvcsw_mesh *mesh,
                                     const fvc_group *group) {
    if (quantities->places)
        return FVCSW_OK;
    fvc_point *places = FVC_NEW(fvc_point, (int64_t)group->count + 1);
    const fvcsw_status status =
        fvc_share_status(mesh->part, places ? FVCSW_OK : FVCSW_ERROR_MEMORY);
    if (status != FVCSW_OK) {
        free(places);
        return status;
    }
    const double count = (double)fvc_count_all(mesh->part, group->count);
    fvc_exact_sum mean[2] = {{{0}}, {{0}}};
    for (int32_t i = 0; i < group->count; i++) {
        places[i] = fvc_midpoint(mesh, fvc_member_side(group->members[i]));
        fvc_exact_add(&mean[0], places[i].x / count);
        fvc_exact_add(&mean[1], places[i].y / count);
    }
    fvc_add_exact_sums(mesh->part, 2, mean);
    places[group->count] = (fvc_point){fvc_exact_value(&mean[0]), fvc_exact_value(&mean[1])};
    quantities->places = places;
    quantities->place_count = group->count;
    return FVCSW_OK;
}

fvcsw_status fvc_quantities_at_point(fvc_quantities *quantities, fvc_point point) {
    quantities->places = fvc_duplicate((fvc_point[]){point, point}, 2, sizeof point);
    quantities->place_count = 1;
    return quantities->places ? FVCSW_OK : FVCSW_ERROR_MEMORY;
}

void fvc_quantities_forget(fvc_quantities *quantities) {
    for (int i = 0; i < FVC_QUANTITIES; i++)
        fvc_input_clear(&quantities->of[i]);
}

void fvc_quantities_free(fvc_quantities *quantities) {
    fvc_quantities_forget(quantities);
    free(quantities->places);
}

fvcsw_status fvc_quantity_set(fvc_part *part, const char *owner, fvc_quantities *quantities,
                              fvcsw_quantity which, const fvc_given *given) {
    if ((unsigned)which >= FVC_QUANTITIES)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no quantity %d", (int)which);
    if (!(quantities->kind->takes >> which & 1))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s cannot be set on %s", RANGES[which].name,
                        quantities->kind->name);
    const bool is_total = which == FVCSW_QUANTITY_DISCHARGE;
    fvc_input input = {0};
    FVC_TRY(fvc_input_set(&input, given->range ? given->range : &RANGES[which], given,
                          is_total ? 1 : quantities->place_count, is_total ? "totals" : "edges"));
    const fvcsw_status status = FVC_AGREE_ON(part, owner, 2 * which + !given->forcing);
    fvc_input_clear(status == FVCSW_OK ? &quantities->of[which] : &input);
    FVC_TRY(status);
    quantities->of[which] = input;
    if (which == FVCSW_QUANTITY_LEVEL)
        fvc_input_clear(FVC_INPUT(quantities, DEPTH));
    if (which == FVCSW_QUANTITY_DEPTH)
        fvc_input_clear(FVC_INPUT(quantities, LEVEL));
    return FVCSW_OK;
}

fvcsw_status fvc_quantities_limit_step(const fvc_quantities *quantities, fvc_horizon *horizon) {
    const unsigned needs = quantities->kind->needs;
    if (needs & FVC_STAGE_BITS && !FVC_INPUT(quantities, LEVEL)->range &&
        !FVC_INPUT(quantities, DEPTH)->range)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it needs a level or a depth");
    for (int i = 0; i < FVC_QUANTITIES; i++) {
        if ((needs & ~FVC_STAGE_BITS) >> i & 1 && !quantities->of[i].range) /* "the x" to "a x" */
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it needs a %s", RANGES[i].name + sizeof "the");
        FVC_TRY(fvc_input_limit_step(&quantities->of[i], horizon));
    }
    return FVCSW_OK;
}

fvcsw_status fvc_quantities_evaluate(fvc_quantities *quantities, double time) {
    for (int i = 0; i < FVC_QUANTITIES; i++) {
        const int32_t first = i == FVCSW_QUANTITY_DISCHARGE ? quantities->place_count : 0;
        FVC_TRY(fvc_input_evaluate(&quantities->of[i], time,
                                   (const double *)&quantities->places[first]));
    }
    return FVCSW_OK;
}
