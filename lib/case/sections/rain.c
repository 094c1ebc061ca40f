/* rain and evaporation: each is a list of zones, the later over the earlier. */
#include "case/sections/sections.h"
#include "case/values/place.h"
#include "case/values/varying.h"

const fvc_key fvc_evaporation_keys[] = {
    FVC_VARYING_KEY("rate"),
    FVC_SHAPES_KEY("polygons", 0),
    {"region", .forms = FVC_TEXT},
    {0},
};

const fvc_key fvc_rain_keys[] = {
    {"depth", FVC_TEXT | FVC_TIME_PAIRS, .keys = fvc_series_keys},
    {.keys = fvc_evaporation_keys},
};

/* NULL for the whole mesh. Polygons make a region with a name such as "rain zone 2". */
static fvcsw_status region_of(fvcsw_case *c, const fvc_node *item, const char **region) {
    *region = fvc_child_text(item, "region", NULL);
    if (!fvc_child(item, "polygons"))
        return FVCSW_OK;
    const fvc_node *section = item->key ? item : item->parent;
    long long number = 1;
    for (const fvc_node *other = fvc_first(section); other != item; other = other->next)
        number++;
    return fvc_pool_print(&c->scratch, region, "%s zone %lld", section->key, number);
}

static fvcsw_status name_zone(fvcsw_case *c, const fvc_node *item) {
    const char *region;
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("polygons", "region"), false));
    FVC_TRY(region_of(c, item, &region));
    if (fvc_child(item, "region"))
        return fvc_check_group(c, fvc_child(item, "region"), FVCSW_GROUP_REGION);
    if (region)
        return fvc_region_add(c, item, region);
    if (item->key || item == item->parent->first)
        return FVCSW_OK;
    return FVC_REFUSE(item, "this would hide those before it; give it 'polygons' or a 'region'");
}

fvcsw_status fvc_name_zones(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, name_zone);
}

/* A rain gauge gives what fell since its reading before. */
static fvcsw_status set_depths(fvcsw_case *c, const fvc_node *node, const char *region) {
    static const fvc_series_kind depth = {{"the rain", "mm", 0, 10000}, 1e-3, FVCSW_SERIES_STEPS};
    FVC_TRY(fvc_keys_forbid(node, FVC_WORDS("interpolation"), "for depths"));
    fvc_timeseries series;
    FVC_TRY(fvc_series_load(c, node, &depth, &series));
    const int64_t last = series.count - 1;
    const bool held = fvc_child_number(node, "hold_ends", 0) != 0;
    if (held && series.values[1] != 0 && series.times[1] > c->model.clock.start)
        return FVC_REFUSE(node, "it is not known when the first depth began to fall; put a row of "
                                "0 before it");
    for (int64_t i = 0; i < last; i++)
        series.values[i] = series.values[i + 1] / (series.times[i + 1] - series.times[i]);
    series.values[last] = 0;
    if (held) /* no rain beyond the readings */
        series.values[0] = series.values[last - 1] = 0;
    return fvc_at(
        node, fvc_property_follow(c, region, FVCSW_PROPERTY_RAIN, FVCSW_SERIES_STEPS, &series, 1));
}

static fvcsw_status set_zone(fvcsw_case *c, const fvc_node *item, const fvc_property_kind *kind) {
    const char *region;
    FVC_TRY(region_of(c, item, &region));
    if (region && fvcsw_mesh_group_size(c->model.mesh, FVCSW_GROUP_REGION, region) < 0)
        return FVCSW_OK; /* it has been reported */
    if (fvc_child(item, "depth"))
        return set_depths(c, fvc_child(item, "depth"), region);
    return fvc_case_set_property(c, fvc_child(item, "rate"), region, kind);
}

static fvcsw_status set_rain(fvcsw_case *c, const fvc_node *item) {
    static const fvc_property_kind rain = {
        FVCSW_PROPERTY_RAIN, {{"the rain", "mm/h", 0, 1e4}, FVC_MM_AN_HOUR, FVCSW_SERIES_STEPS}, 0};
    FVC_TRY(fvc_keys_exclusive(item, FVC_WORDS("rate", "depth"), true));
    return set_zone(c, item, &rain);
}

static fvcsw_status set_evaporation(fvcsw_case *c, const fvc_node *item) {
    static const fvc_property_kind evaporation = {
        FVCSW_PROPERTY_EVAPORATION,
        {{"the evaporation", "mm/d", 0, 1000}, FVC_MM_A_DAY, FVCSW_SERIES_STEPS},
        0};
    FVC_TRY(fvc_keys_need(item, FVC_WORDS("rate")));
    return set_zone(c, item, &evaporation);
}

fvcsw_status fvc_set_rain(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_rain);
}

fvcsw_status fvc_set_evaporation(fvcsw_case *c, const fvc_node *node) {
    return fvc_each_item(c, node, set_evaporation);
}
