#include "laboratory.h"

#include <math.h>

static double next_reading(const gauge *at) {
    return at->used < at->readings->rows ? table_number(at->readings, at->used, "t_s") : INFINITY;
}

void compare_gauges(comparison *result, fvcsw_solver *solver, fvcsw_state *state, fvcsw_field field,
                    double end_time, FILE *series) {
    if (series)
        fprintf(series, "gauge,time,measured,computed\n");
    for (;;) {
        gauge *first = result->gauges;
        for (int i = 1; i < result->count; i++)
            if (next_reading(&result->gauges[i]) < next_reading(first))
                first = &result->gauges[i];
        const double time = next_reading(first);
        if (time > end_time)
            break;
        if (time != fvcsw_state_time(state))
            require(fvcsw_advance(solver, state, time));
        const double measured = table_number(first->readings, first->used++, first->column);
        double computed = 0;
        require(fvcsw_state_sample(state, field, 1, &first->cell, &computed));
        first->squares += (computed - measured) * (computed - measured);
        if (series)
            fprintf(series, "%s,%g,%g,%.6g\n", first->name, time, measured, computed);
    }
    result->volume_error = volume_error(state);
}

double gauge_rms(const gauge *at) {
    return sqrt(at->squares / (double)at->used);
}
