/* wind and air_pressure: what the air does to the water. */
#include "case/sections/sections.h"
#include "case/values/curve.h"
#include "case/values/varying.h"

const fvc_key fvc_wind_keys[] = {
    FVC_SERIES_KEY("speed"),       FVC_SERIES_KEY("direction"), FVC_VARYING_KEY("velocity_x"),
    FVC_VARYING_KEY("velocity_y"), FVC_FIELD_KEY("drag"),       {0},
};

/* The solver draws straight lines between components, which weakens a wind that turns. Between
 * times at which it has turned this far (degrees), the loss is under 0.02 %. */
static const double LARGEST_TURN = 2;

typedef struct {
    fvc_curve speed, direction; /* against time */
    bool in_steps;
    fvc_timeseries x, y;
} wind;

static fvcsw_status load(fvcsw_case *c, const fvc_node *node, fvc_range range, fvc_curve *curve,
                         bool *in_steps) {
    const fvc_series_kind kind = {range, 1, FVCSW_SERIES_LINEAR};
    fvc_timeseries series;
    FVC_TRY(fvc_series_load(c, node, &kind, &series));
    *curve = (fvc_curve){series.count, series.times, series.values};
    *in_steps = fvc_series_interpolation(node, &kind) == FVCSW_SERIES_STEPS;
    return FVCSW_OK;
}

static fvcsw_status load_wind(fvcsw_case *c, const fvc_node *node, wind *w) {
    const fvc_node *speed = fvc_child(node, "speed"), *direction = fvc_child(node, "direction");
    bool steps[2];
    FVC_TRY(load(c, speed, (fvc_range){"the wind speed", "m/s", 0, 150}, &w->speed, &steps[0]));
    FVC_TRY(load(c, direction, (fvc_range){"the direction", "degrees", -360, 360}, &w->direction,
                 &steps[1]));
    if (steps[0] != steps[1] && !speed->is_number && !direction->is_number)
        return FVC_REFUSE(direction, "this must have the same 'interpolation' as the speed");
    w->in_steps = steps[0] || steps[1];
    double *angles = w->direction.y;
    for (int64_t i = 1; i < w->direction.count; i++) /* the shorter way round */
        angles[i] = angles[i - 1] + remainder(angles[i] - angles[i - 1], 360);
    return FVCSW_OK;
}

static double value_at(const wind *w, const fvc_curve *curve, double time) {
    return w->in_steps ? curve->y[fvc_curve_find(curve, time)] : fvc_curve_at(curve, time);
}

/* The direction is that from which the wind blows, clockwise from north. */
static fvcsw_status add_time(fvc_pool *pool, wind *w, double time) {
    const int64_t i = w->x.count;
    FVC_GROW(pool, w->x.times, i);
    FVC_GROW(pool, w->x.values, i);
    FVC_GROW(pool, w->y.values, i);
    const double speed = value_at(w, &w->speed, time);
    const double angle = value_at(w, &w->direction, time) * M_PI / 180;
    w->x.times[i] = time;
    w->x.values[i] = -speed * sin(angle);
    w->y.values[i] = -speed * cos(angle);
    w->y.times = w->x.times;
    w->y.count = ++w->x.count;
    return FVCSW_OK;
}

/* The first time of a series after `time`; a constant has none. */
static double time_after(const fvc_curve *curve, double time) {
    const int64_t i = time < curve->x[0] ? 0 : fvc_curve_find(curve, time) + 1;
    return curve->count > 1 && i < curve->count ? curve->x[i] : INFINITY;
}

static double next_time(const wind *w, double time) {
    return fmin(time_after(&w->speed, time), time_after(&w->direction, time));
}

static fvcsw_status resolve(fvc_pool *pool, wind *w) {
    double time = next_time(w, -INFINITY);
    FVC_TRY(add_time(pool, w, isinf(time) ? 0 : time));
    while (isfinite(next_time(w, time))) {
        const double next = next_time(w, time);
        const double turn = value_at(w, &w->direction, next) - value_at(w, &w->direction, time);
        const int parts = w->in_steps ? 1 : (int)ceil(fabs(turn) / LARGEST_TURN);
        for (int i = 1; i < parts; i++)
            FVC_TRY(add_time(pool, w, time + (next - time) * i / parts));
        FVC_TRY(add_time(pool, w, next));
        time = next;
    }
    return FVCSW_OK;
}

static fvcsw_status set_by_direction(fvcsw_case *c, const fvc_node *node) {
    FVC_TRY(fvc_keys_need(node, FVC_WORDS("speed", "direction")));
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("velocity_x", "velocity_y"), "with 'speed'"));
    wind w = {0};
    FVC_TRY(load_wind(c, node, &w));
    FVC_TRY(resolve(&c->scratch, &w));
    const fvcsw_series kind = w.in_steps ? FVCSW_SERIES_STEPS : FVCSW_SERIES_LINEAR;
    FVC_TRY(fvc_at(node, fvc_property_follow(c, NULL, FVCSW_PROPERTY_WIND_X, kind, &w.x, 1)));
    return fvc_at(node, fvc_property_follow(c, NULL, FVCSW_PROPERTY_WIND_Y, kind, &w.y, 1));
}

static fvcsw_status set_by_components(fvcsw_case *c, const fvc_node *node) {
    if (!fvc_child(node, "velocity_x") && !fvc_child(node, "velocity_y"))
        return FVC_REFUSE(node, "this needs 'speed' and 'direction', or 'velocity_x' and "
                                "'velocity_y'");
    fvc_property_kind kind = {
        FVCSW_PROPERTY_WIND_X, {{"the wind", "m/s", -150, 150}, 1, FVCSW_SERIES_LINEAR}, 0};
    FVC_TRY(fvc_case_set_property(c, fvc_child(node, "velocity_x"), NULL, &kind));
    kind.property = FVCSW_PROPERTY_WIND_Y;
    return fvc_case_set_property(c, fvc_child(node, "velocity_y"), NULL, &kind);
}

fvcsw_status fvc_set_wind(fvcsw_case *c, const fvc_node *node) {
    static const fvc_property_kind drag = {
        FVCSW_PROPERTY_WIND_DRAG, {{"the drag coefficient", "", 1e-9, 0.1}, .to_si = 1}, NAN};
    if (!node)
        return FVCSW_OK;
    const bool by_direction = fvc_child(node, "speed") || fvc_child(node, "direction");
    FVC_TRY(by_direction ? set_by_direction(c, node) : set_by_components(c, node));
    return fvc_case_set_property(c, fvc_child(node, "drag"), NULL, &drag);
}

fvcsw_status fvc_set_air_pressure(fvcsw_case *c, const fvc_node *node) {
    static const fvc_property_kind pressure = {
        FVCSW_PROPERTY_AIR_PRESSURE,
        {{"the air pressure", "hPa", 500, 1200}, 100, FVCSW_SERIES_LINEAR},
        NAN};
    if (node && fvc_is_uniform(node))
        return FVC_REFUSE(node, "a pressure that is the same everywhere moves no water; give a "
                                "field or rasters, or raise the level on the boundaries");
    return fvc_case_set_property(c, node, NULL, &pressure);
}
