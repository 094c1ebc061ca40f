/* Any text gives a series with rising times, and shapes, or else a message. This covers numbers
 * and dates too. */
#include "fuzz.h"

#include "case/geo/shapes.h"
#include "case/input/timeseries.h"

#include <string.h>

static void read_table(fvc_pool *pool, const fvc_table *table, size_t choice) {
    const fvc_series_layout layout = {
        .column = choice % 2 ? "2" : NULL, .date_order = choice % 3, .unit = "mm/h"};
    fvc_timeseries series;
    if (fvc_timeseries_read(pool, table, layout, &series) == FVCSW_OK)
        for (int64_t i = 0; i < series.count; i++)
            if (!isfinite(series.values[i]) || (i && !(series.times[i] > series.times[i - 1])))
                abort();
    fvc_shapes shapes = {pool, .kind = FVC_POINTS + choice % 3};
    const fvc_shape_query query = {.attribute = choice % 5 ? NULL : "1"};
    if (fvc_shapes_from_table(&shapes, table, query) == FVCSW_OK) {
        (void)fvc_shapes_check(&shapes);
        if (shapes.point_count != table->count)
            abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fvc_pool pool = {0};
    char *text = fvc_pool_allocate(&pool, (int64_t)size + 1, 1);
    fvc_table table;
    if (text && fvc_table_parse(&pool, "input", memcpy(text, data, size), 0, &table) == FVCSW_OK)
        read_table(&pool, &table, size);
    fvc_pool_release(&pool);
    return 0;
}
