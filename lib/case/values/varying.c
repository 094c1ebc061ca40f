#include "case/values/varying.h"

#include "case/input/words.h"

#include <string.h>

static const fvc_key FIELD = FVC_FIELD_KEY(""), SERIES = FVC_SERIES_KEY("");
static const fvc_key RASTERS = {"", .keys = fvc_rasters_keys};

/* How many of a map's keys are in a table. */
static int known_keys(const fvc_node *map, const fvc_key *keys) {
    int count = 0;
    for (; keys->name; keys++)
        count += fvc_child(map, keys->name) != NULL;
    return count;
}

const fvc_key *fvc_varying_form(const fvc_node *node) {
    if (node->kind == FVC_NODE_LIST)
        return node->first && node->first->kind == FVC_NODE_LIST ? &SERIES : &FIELD;
    if (node->kind == FVC_NODE_SCALAR) {
        const char *ending = strrchr(node->text, '.');
        return ending && fvc_word_index(ending, FVC_WORDS(".csv", ".tsv", ".txt")) >= 0 ? &SERIES
                                                                                        : &FIELD;
    }
    const fvc_key *best =
        known_keys(node, SERIES.keys) > known_keys(node, FIELD.keys) ? &SERIES : &FIELD;
    return known_keys(node, RASTERS.keys) > known_keys(node, best->keys) ? &RASTERS : best;
}

bool fvc_is_uniform(const fvc_node *node) {
    return node->is_number || fvc_varying_form(node) == &SERIES;
}

/* Keeps of each row of a whole mesh the cells of the region, in SI units, and gives their count. */
static fvcsw_status narrow(fvcsw_case *c, const char *region, double to_si, fvc_timeseries *rows,
                           int64_t *width) {
    const fvcsw_mesh *mesh = c->model.mesh;
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    *width = region ? fvcsw_mesh_group_size(mesh, FVCSW_GROUP_REGION, region) : count;
    int64_t *cells = NULL;
    double *kept = rows->values;
    if (region) {
        FVC_TAKE(&c->scratch, cells, *width);
        FVC_TAKE(&c->scratch, kept, rows->count * *width);
        FVC_TRY(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_REGION, region, *width, cells));
    }
    for (int64_t row = 0; row < rows->count; row++)
        for (int64_t i = 0; i < *width; i++)
            kept[row * *width + i] = to_si * rows->values[row * count + (cells ? cells[i] : i)];
    if (*width == 0) { /* the region lies on other ranks, but a series needs a value */
        FVC_TAKE(&c->scratch, kept, rows->count);
        *width = 1;
    }
    rows->values = kept;
    return FVCSW_OK;
}

/* Sets the forcing, and releases it. */
static fvcsw_status hand_over(fvcsw_case *c, const char *region, fvcsw_property property,
                              fvcsw_forcing *forcing) {
    const fvcsw_status status =
        fvcsw_solver_set_cell_forcing(c->model.solver, region, property, forcing);
    fvcsw_forcing_destroy(forcing);
    return status;
}

fvcsw_status fvc_property_follow(fvcsw_case *c, const char *region, fvcsw_property property,
                                 fvcsw_series interpolation, const fvc_timeseries *series,
                                 int64_t width) {
    if (series->count == 1)
        return fvcsw_solver_set_cell_values(c->model.solver, region, property, width,
                                            series->values);
    fvcsw_forcing *forcing;
    FVC_TRY(fvcsw_forcing_create_series(interpolation, series->count, series->times, width,
                                        series->values, &forcing));
    return hand_over(c, region, property, forcing);
}

fvcsw_status fvc_case_set_property(fvcsw_case *c, const fvc_node *node, const char *region,
                                   const fvc_property_kind *kind) {
    if (!node)
        return FVCSW_OK;
    if (fvc_child(node, "harmonics")) {
        fvcsw_forcing *forcing;
        FVC_TRY(fvc_series_read(c, node, &kind->series, &forcing));
        return fvc_at(node, hand_over(c, region, kind->property, forcing));
    }
    fvc_timeseries rows = {.count = 1};
    int64_t width = 1;
    if (fvc_is_uniform(node)) {
        FVC_TRY(fvc_series_load(c, node, &kind->series, &rows));
    } else {
        const fvc_field_kind field = {kind->series.range, kind->start, false};
        FVC_TRY(fvc_varying_form(node) == &RASTERS ? fvc_rasters_load(c, node, kind, &rows)
                                                   : fvc_field_read(c, node, &field, &rows.values));
        FVC_TRY(narrow(c, region, kind->series.to_si, &rows, &width));
    }
    const fvcsw_series interpolation = fvc_series_interpolation(node, &kind->series);
    return fvc_at(node,
                  fvc_property_follow(c, region, kind->property, interpolation, &rows, width));
}
