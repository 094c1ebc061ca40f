#include "case/values/curve.h"

#include "case/input/timeseries.h"
#include "case/values/place.h"

const fvc_key fvc_curve_keys[] = {
    {"file", .forms = FVC_TEXT | FVC_REQUIRED},
    FVC_DECIMAL_KEY,
    {0},
};

static fvcsw_status read_pairs(fvcsw_case *c, const fvc_node *list, fvc_curve *curve) {
    FVC_TAKE(&c->scratch, curve->x, list->count);
    FVC_TAKE(&c->scratch, curve->y, list->count);
    for (const fvc_node *pair = list->first; pair; pair = pair->next) {
        curve->x[curve->count] = pair->first->number;
        curve->y[curve->count++] = pair->first->next->number;
    }
    return FVCSW_OK;
}

/* Of two columns, one heading is enough to tell them apart, and with none they are x and y. */
static fvcsw_status find_columns(const fvc_table *table, fvc_curve_kind kind, int64_t columns[2]) {
    static const char *const levels[] = {"level", "stage", "elevation", "crest", "h", "z", NULL};
    static const char *const flows[] = {"discharge", "flow", "outflow", "q", NULL};
    static const char *const distances[] = {"distance", "chainage", "station", NULL};
    columns[0] = fvc_table_search(table, kind == FVC_RATING ? levels : distances);
    columns[1] = fvc_table_search(table, kind == FVC_RATING ? flows : levels);
    if (table->width == 2 && (columns[0] < 0 || columns[1] < 0)) {
        columns[0] = columns[0] == 1 || columns[1] == 0;
        columns[1] = 1 - columns[0];
    }
    if (columns[0] < 0 || columns[1] < 0 || columns[0] == columns[1])
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: head its columns 'level' and '%s'", table->path,
                        kind == FVC_RATING ? *flows : *distances);
    for (int i = 0; i < 2; i++)
        if (fvc_has_other_unit(table, columns[i], i && kind == FVC_RATING ? "m3/s" : "m"))
            return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: the column '%.60s' must be in SI units",
                            table->path, fvc_table_heading(table, columns[i]));
    return FVCSW_OK;
}

static fvcsw_status read_table(fvc_pool *pool, const fvc_table *table, fvc_curve_kind kind,
                               fvc_curve *curve) {
    int64_t columns[2];
    FVC_TRY(find_columns(table, kind, columns));
    curve->count = table->count;
    FVC_TAKE(pool, curve->x, table->count);
    FVC_TAKE(pool, curve->y, table->count);
    for (int64_t row = 0; row < table->count; row++) {
        FVC_TRY(fvc_table_number(table, row, columns[0], &curve->x[row]));
        FVC_TRY(fvc_table_number(table, row, columns[1], &curve->y[row]));
    }
    return FVCSW_OK;
}

fvcsw_status fvc_curve_read(fvcsw_case *c, const fvc_node *node, fvc_curve_kind kind,
                            fvc_curve *curve) {
    *curve = (fvc_curve){0};
    if (node->kind == FVC_NODE_LIST) {
        FVC_TRY(read_pairs(c, node, curve));
    } else {
        const char *path;
        fvc_table table;
        FVC_TRY(fvc_case_input_path(c, fvc_main_value(node, "file"), &path));
        FVC_TRY(fvc_at(node, fvc_table_load(&c->scratch, path, fvc_decimal_mark(node), &table)));
        FVC_TRY(fvc_at(node, read_table(&c->scratch, &table, kind, curve)));
    }
    if (curve->count < 2)
        return FVC_REFUSE(node, "this needs two points or more");
    for (int64_t i = 1; i < curve->count; i++)
        if (curve->x[i] <= curve->x[i - 1])
            return FVC_REFUSE(node, "the %s must rise, but %g follows %g",
                              kind == FVC_RATING ? "levels" : "distances", curve->x[i],
                              curve->x[i - 1]);
    return FVCSW_OK;
}

int64_t fvc_curve_find(const fvc_curve *curve, double x) {
    int64_t low = 0, high = curve->count;
    while (high - low > 1) {
        const int64_t middle = low + (high - low) / 2;
        *(curve->x[middle] <= x ? &low : &high) = middle;
    }
    return low;
}

double fvc_curve_at(const fvc_curve *curve, double x) {
    const int64_t i = fvc_curve_find(curve, x);
    if (i == curve->count - 1 || x <= curve->x[i])
        return curve->y[i];
    return curve->y[i] +
           (x - curve->x[i]) / (curve->x[i + 1] - curve->x[i]) * (curve->y[i + 1] - curve->y[i]);
}
