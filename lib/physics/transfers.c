/* Sources, sinks, culverts and pumps. Their discharges come from the water at the start of the
 * step, and are limited by what the sweep has left. */
#include "physics/structures.h"

#include <float.h>

static double given(const fvc_structure *structure, fvcsw_quantity quantity) {
    return fvc_input_at(&structure->given.of[quantity], 0);
}

/* One formula for a weir (critical depth in the barrel), a drowned channel and an orifice. The
 * heads are above the floor. */
static double culvert_discharge(const fvc_structure *culvert, double g, double upper,
                                double lower) {
    const double depth = fmin(given(culvert, FVCSW_QUANTITY_HEIGHT), fmax(lower, 2 * upper / 3));
    if (depth <= 0)
        return 0;
    return given(culvert, FVCSW_QUANTITY_COEFFICIENT) * given(culvert, FVCSW_QUANTITY_WIDTH) *
           depth * sqrt(2 * g * (upper - fmax(lower, depth)));
}

/* A site may take in part of the bank that the culvert runs through. The water cannot reach ground
 * above the level at the other end, so that ground is left out, unless there is no other. */
static void measure_ends(const fvc_site *sites[2], const fvc_moving_water *water,
                         fvc_site_level ends[2]) {
    const fvc_site_level whole[] = {fvc_site_measure(sites[0], water, water->old_depth, INFINITY),
                                    fvc_site_measure(sites[1], water, water->old_depth, INFINITY)};
    for (int end = 0; end < 2; end++) {
        const fvc_site_level low =
            fvc_site_measure(sites[end], water, water->old_depth, whole[1 - end].level);
        ends[end] = low.cut.area > 0 ? low : whole[end];
    }
}

static double through_culvert(const fvc_structure *culvert, const fvc_moving_water *water) {
    const fvc_site *sites[] = {&culvert->from, &culvert->to};
    fvc_site_level ends[2];
    measure_ends(sites, water, ends);
    const int up = ends[1].level > ends[0].level, down = 1 - up;
    const double floor = given(culvert, FVCSW_QUANTITY_CREST);
    const double discharge = culvert_discharge(culvert, water->gravity, ends[up].level - floor,
                                               ends[down].level - floor);
    /* The square root is infinitely steep at equal levels, so the step is implicit: the discharge
     * is scaled by the fall that it will leave, swept - volume / area, over the fall before. Steady
     * flow is then the formula's, and the levels never cross. */
    const double swept =
        fvc_site_measure(sites[up], water, water->next.depth, ends[up].cut.ceiling).level -
        fvc_site_measure(sites[down], water, water->next.depth, ends[down].cut.ceiling).level;
    const double area =
        ends[up].wet_area * ends[down].cut.area / (ends[up].wet_area + ends[down].cut.area);
    const double wanted = discharge * water->dt, fall = ends[up].level - ends[down].level;
    const double volume = wanted > 0 ? wanted * area * swept / (area * fall + wanted) : 0;
    const double moved = fvc_site_draw(sites[up], water, floor, volume);
    fvc_site_pour(sites[down], ends[down].cut, water, moved);
    return up == 0 ? moved : -moved;
}

void fvc_structure_move_water(fvc_structure *structure, const fvc_moving_water *water) {
    const double volume = given(structure, FVCSW_QUANTITY_DISCHARGE) * water->dt;
    if (structure->kind == FVC_SOURCE && volume < 0) {
        structure->moved = -fvc_site_drain(&structure->from, water, -volume);
        return;
    }
    double moved = volume;
    if (structure->kind == FVC_CULVERT) {
        moved = through_culvert(structure, water);
    } else if (structure->kind == FVC_PUMP) {
        const double floor = FVC_INPUT(&structure->given, LEVEL)->count
                                 ? given(structure, FVCSW_QUANTITY_LEVEL)
                                 : -DBL_MAX;
        moved = fvc_site_draw(&structure->from, water, floor, volume);
        fvc_site_pour(&structure->to, fvc_whole_site(&structure->to), water, moved);
    } else {
        fvc_site_pour(&structure->from, fvc_whole_site(&structure->from), water, volume);
    }
    structure->moved = structure->is_booked_here ? moved : 0;
}
