#include "physics/rating.h"

#include "base/memory.h"

#include <math.h>

void fvc_rating_clear(fvc_rating *rating) {
    free(rating->levels);
    free(rating->discharges);
    *rating = (fvc_rating){0};
}

fvcsw_status fvc_rating_set(fvc_rating *rating, int64_t count, const double *levels,
                            const double *discharges) {
    static const fvc_range level_range = {"the level of the rating curve", "m", -1e6, 1e6};
    static const fvc_range discharge_range = {"the discharge of the rating curve", "m3/s", 0, 1e12};
    FVC_TRY(fvc_check_length("points of the rating curve", count, 2));
    FVC_TRY(fvc_check_values(&level_range, count, levels));
    FVC_TRY(fvc_check_values(&discharge_range, count, discharges));
    for (int64_t i = 1; i < count; i++)
        if (levels[i] <= levels[i - 1] || discharges[i] < discharges[i - 1])
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                            "the rating curve must rise, but %g m3/s at %g m (index %lld) follows "
                            "%g m3/s at %g m",
                            discharges[i], levels[i], (long long)i, discharges[i - 1],
                            levels[i - 1]);
    fvc_rating copy = {count, fvc_duplicate(levels, count, sizeof(double)),
                       fvc_duplicate(discharges, count, sizeof(double))};
    if (!copy.levels || !copy.discharges) {
        fvc_rating_clear(&copy);
        return FVCSW_ERROR_MEMORY;
    }
    fvc_rating_clear(rating);
    *rating = copy;
    return FVCSW_OK;
}

/* How far the water would stand above a point of the curve, with that point's outflow (m). */
static double excess(const fvc_rating *rating, fvc_section_stage stage, int64_t point) {
    return stage.level - stage.drawdown * rating->discharges[point] - rating->levels[point];
}

fvcsw_status fvc_rating_outflow(const fvc_rating *rating, fvc_section_stage stage,
                                double *discharge) {
    const double *discharges = rating->discharges, top = rating->levels[rating->count - 1];
    if (excess(rating, stage, rating->count - 1) > 0)
        return FVC_FAIL(
            FVCSW_ERROR_ARGUMENT,
            "the level, %.6g m, is above the rating curve, which ends at %.6g m; extend the curve",
            top + excess(rating, stage, rating->count - 1), top);
    int64_t i = 1;
    while (excess(rating, stage, i) > 0)
        i++;
    const double above = excess(rating, stage, i - 1);
    const double part = above > 0 ? above / (above - excess(rating, stage, i)) : 0;
    *discharge = discharges[i - 1] + part * (discharges[i] - discharges[i - 1]);
    return FVCSW_OK;
}
