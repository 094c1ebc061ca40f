/* Sources, sinks, culverts and pumps. Their discharges come from the water at the start of the
 * step, and are limited by what the sweep has left. */
#include "physics/structures.h"

#include <float.h>

static double given(const fvc_structure *structure, fvcsw_quantity quantity) {
    return fvc_input_at(&structure->given.of[quantity], 0);
}

static double transfer(const fvc_site *from, const fvc_site *to, const fvc_moving_water *water,
                       double floor, double volume) {
    const double taken = fvc_site_draw(from, water, floor, volume);
    fvc_site_pour(to, water, taken);
    return taken;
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

static double through_culvert(const fvc_structure *culvert, const fvc_moving_water *water) {
    const fvc_site *sites[] = {&culvert->from, &culvert->to};
    const fvc_site_level ends[] = {fvc_site_measure(sites[0], water),
                                   fvc_site_measure(sites[1], water)};
    const int up = ends[1].level > ends[0].level, down = 1 - up;
    const double floor = given(culvert, FVCSW_QUANTITY_CREST);
    const double discharge = culvert_discharge(culvert, water->gravity, ends[up].level - floor,
                                               ends[down].level - floor);
    /* The square root is infinitely steep at equal levels, so a step goes at most half way there.
     */
    const double levelling = (ends[up].level - ends[down].level) * ends[up].wet_area *
                             sites[down]->area / (ends[up].wet_area + sites[down]->area);
    const double moved =
        transfer(sites[up], sites[down], water, floor, fmin(discharge * water->dt, levelling / 2));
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
        moved = transfer(&structure->from, &structure->to, water, floor, volume);
    } else {
        fvc_site_pour(&structure->from, water, volume);
    }
    structure->moved = structure->is_booked_here ? moved : 0;
}
