/* Rain, evaporation, and the host's sources and sinks on cells. */
#include "physics/exchange.h"

/* Adds clean water, with no momentum, where the rate is positive. */
static double pour(const fvc_sweep *sweep, const fvc_cell_values *rates) {
    vec volume = splat(0);
    for (int32_t place = 0; place < sweep->tile->own_end; place += FVC_LANES) {
        const int32_t cell = sweep->tile->first + place;
        const vec area = areas_at(sweep, place), before = load(&sweep->next.depth[cell]);
        const vec added = only(less(splat(0), area),
                               positive_part(sweep->dt * values_at(sweep->tile, rates, place)));
        store(&sweep->next.depth[cell], before + added);
        volume += area * added;
        for (int64_t t = 0; t < sweep->tracer_count; t++) {
            double *concentration = &sweep->tracers[t].next[cell];
            store(concentration, load(concentration) * choose(less(splat(0), added),
                                                              before / (before + added), splat(1)));
        }
    }
    return sum_of_lanes(volume);
}

void FVC_KERNEL(sink)(const fvc_sweep *sweep) {
    const fvc_cell_values *rates = FVC_PROPERTY(sweep->physics, SOURCE);
    vec volume = splat(0);
    for (int32_t place = 0; place < sweep->tile->own_end; place += FVC_LANES) {
        const vec wanted = positive_part(-sweep->dt * values_at(sweep->tile, rates, place));
        volume += areas_at(sweep, place) * take_water(sweep, place, wanted, 0);
    }
    sweep->volumes[FVCSW_BUDGET_SINKS] = sum_of_lanes(volume);
}

void FVC_KERNEL(rain_and_sources)(const fvc_sweep *sweep) {
    const fvc_cell_values *rain = FVC_PROPERTY(sweep->physics, RAIN),
                          *source = FVC_PROPERTY(sweep->physics, SOURCE);
    if (rain->on)
        sweep->volumes[FVCSW_BUDGET_RAIN] = pour(sweep, rain);
    if (source->on)
        sweep->volumes[FVCSW_BUDGET_SOURCES] = pour(sweep, source);
}

/* The tracers stay behind, in the film that a dry cell may hold. */
void FVC_KERNEL(evaporate)(const fvc_sweep *sweep) {
    vec volume = splat(0);
    for (int32_t place = 0; place < sweep->tile->own_end; place += FVC_LANES) {
        const int32_t cell = sweep->tile->first + place;
        const vec wanted =
            sweep->dt * values_at(sweep->tile, FVC_PROPERTY(sweep->physics, EVAPORATION), place);
        const vec taken = take_water(sweep, place, wanted, FVC_DRY_DEPTH);
        volume += areas_at(sweep, place) * taken;
        const vec left = larger(load(&sweep->next.depth[cell]), splat(FVC_DRY_DEPTH));
        for (int64_t t = 0; t < sweep->tracer_count; t++) {
            double *concentration = &sweep->tracers[t].next[cell];
            store(concentration, load(concentration) * (1 + taken / left));
        }
    }
    sweep->volumes[FVCSW_BUDGET_EVAPORATION] = sum_of_lanes(volume);
}
