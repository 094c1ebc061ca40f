#include "case/input/timeseries.h"

#include "case/input/number.h"
#include "case/input/words.h"

#include <math.h>
#include <string.h>

/* Where the times are and how they are written. */
typedef struct {
    int64_t column;
    bool dated, clocked, split; /* split: the time of day has the next column */
    double unit;
    fvc_date_order order;
} time_format;

static bool is_date(const char *cell) {
    double ignored;
    return fvc_parse_any_date(cell, FVC_DAY_FIRST, &ignored) ||
           fvc_parse_any_date(cell, FVC_MONTH_FIRST, &ignored);
}

static bool holds_numbers(const fvc_table *table, int64_t column) {
    for (int64_t row = 0; row < table->count; row++) {
        const char *cell = fvc_table_cell(table, row, column);
        double ignored;
        if (fvc_parse_number(cell, '.', &ignored) || fvc_parse_number(cell, ',', &ignored))
            return true;
    }
    return false;
}

static int64_t usual_time_column(const fvc_table *table) {
    static const char *const words[] = {"time",    "date",  "datetime", "timestamp", "t",
                                        "seconds", "hours", "minutes",  "days",      NULL};
    for (int64_t column = 0; column < table->width; column++)
        if (is_date(fvc_table_cell(table, 0, column)))
            return column;
    int64_t column = fvc_table_search(table, words);
    if (column < 0)
        for (column = 0; !*fvc_table_cell(table, 0, column);)
            column++;
    return column;
}

/* A day above 12 anywhere in the column settles whether 01/02/2024 is in January. */
static fvcsw_status find_date_order(const fvc_table *table, time_format *format) {
    int64_t doubtful = -1;
    for (int64_t row = 0; !format->order && row < table->count; row++) {
        const char *cell = fvc_table_cell(table, row, format->column);
        double by_day, by_month;
        const bool day_first = fvc_parse_any_date(cell, FVC_DAY_FIRST, &by_day);
        const bool month_first = fvc_parse_any_date(cell, FVC_MONTH_FIRST, &by_month);
        if (day_first != month_first)
            format->order = day_first ? FVC_DAY_FIRST : FVC_MONTH_FIRST;
        else if (day_first && by_day != by_month && doubtful < 0)
            doubtful = row;
    }
    if (!format->order && doubtful >= 0)
        return fvc_table_refuse(table, doubtful, format->column,
                                "can be read two ways; add 'date_order: day_first' or "
                                "'date_order: month_first'");
    format->order = format->order ? format->order : FVC_DAY_FIRST;
    return FVCSW_OK;
}

static fvcsw_status find_times(const fvc_table *table, fvc_series_layout layout,
                               time_format *format) {
    *format = (time_format){.column = usual_time_column(table), .order = layout.date_order};
    if (layout.time_column)
        FVC_TRY(fvc_table_column(table, layout.time_column, &format->column));
    const char *first = fvc_table_cell(table, 0, format->column);
    double ignored;
    format->dated = is_date(first);
    format->clocked = fvc_parse_clock(first, &ignored);
    format->split = format->dated && !strchr(first, ':') &&
                    fvc_parse_clock(fvc_table_cell(table, 0, format->column + 1), &ignored);
    const double units[] = {layout.time_unit, fvc_time_unit(fvc_table_unit(table, format->column)),
                            fvc_time_unit(fvc_table_heading(table, format->column)), 1};
    static const char *const date_words[] = {"date", "datetime", "timestamp", NULL};
    if (!format->dated && !format->clocked && units[0] + units[1] + units[2] == 0 &&
        fvc_holds_word(fvc_table_heading(table, format->column), date_words))
        return fvc_table_refuse(table, 0, format->column,
                                "is not a date such as 2024-01-31 06:00; format the column as "
                                "dates, or add 'time_unit' if it counts from the start of the run");
    for (int i = 0; format->unit == 0; i++)
        format->unit = units[i];
    return format->dated ? find_date_order(table, format) : FVCSW_OK;
}

static fvcsw_status read_time(const fvc_table *table, const time_format *format, int64_t row,
                              double *time) {
    const char *cell = fvc_table_cell(table, row, format->column);
    if (format->clocked)
        return fvc_parse_clock(cell, time)
                   ? FVCSW_OK
                   : fvc_table_refuse(table, row, format->column, "is not a time such as 1:30");
    if (!format->dated) {
        if (fvc_table_number(table, row, format->column, time) != FVCSW_OK)
            return strpbrk(cell, "/:") ? fvc_table_refuse(table, row, format->column,
                                                          "is not a number, nor a date such as "
                                                          "2024-01-31 06:00")
                                       : FVCSW_ERROR_FORMAT;
        *time *= format->unit;
        return fabs(*time) <= FVC_LATEST
                   ? FVCSW_OK
                   : fvc_table_refuse(table, row, format->column, "is too large for a time");
    }
    double clock = 0;
    if (!fvc_parse_any_date(cell, format->order, time))
        return fvc_table_refuse(table, row, format->column, "is not a date like those above it");
    if (format->split && !fvc_parse_clock(fvc_table_cell(table, row, format->column + 1), &clock))
        return fvc_table_refuse(table, row, format->column + 1, "is not a time of day");
    *time += clock;
    return FVCSW_OK;
}

static fvcsw_status only_other_column(const fvc_table *table, const time_format *format,
                                      int64_t *column) {
    fvc_hint others = {.typed = ""};
    int64_t count = 0;
    for (int64_t i = 0; i < table->width && count < 20; i++)
        if ((i < format->column || i > format->column + format->split) && holds_numbers(table, i)) {
            fvc_hint_offer(&others, fvc_table_heading(table, i));
            *column = i;
            count++;
        }
    if (count == 1)
        return FVCSW_OK;
    if (!count)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: there are times but no values", table->path);
    return FVC_FAIL(FVCSW_ERROR_FORMAT,
                    "%s: there are several columns of values; choose one with 'column' (%s)",
                    table->path, table->headings ? others.all : "by its number");
}

static bool heading_holds(const fvc_table *table, int64_t column, const char *const *words) {
    return fvc_holds_word(fvc_table_heading(table, column), words) ||
           fvc_holds_word(fvc_table_unit(table, column), words);
}

bool fvc_has_other_unit(const fvc_table *table, int64_t column, const char *unit) {
    static const char *const foreign[] = {"cfs",    "kcfs", "gpm", "mgd", "ft", "feet", "inch",
                                          "inches", "cm",   "l",   "ml",  "kn", "kt",   "kts",
                                          "knots",  "km",   "kph", "mph", NULL};
    static const char *const hours[] = {"h", "hr", "hour", NULL};
    static const char *const days[] = {"d", "day", NULL};
    if (!*unit)
        return false;
    const bool wants_mm = fvc_holds_word(unit, FVC_WORDS("mm"));
    const bool by_hour = heading_holds(table, column, hours);
    const bool by_day = heading_holds(table, column, days);
    if (heading_holds(table, column, FVC_WORDS("mm")))
        return !wants_mm || by_hour != fvc_holds_word(unit, hours) ||
               by_day != fvc_holds_word(unit, days);
    if (heading_holds(table, column, foreign))
        return true;
    if (wants_mm)
        return heading_holds(table, column, FVC_WORDS("in", "m"));
    return fvc_holds_word(unit, FVC_WORDS("s")) &&
           heading_holds(table, column, FVC_WORDS("m", "m³")) &&
           !heading_holds(table, column, FVC_WORDS("s")) &&
           (by_hour || by_day || heading_holds(table, column, FVC_WORDS("min")));
}

static fvcsw_status check_unit(const fvc_table *table, int64_t column, const char *unit) {
    if (!unit || !fvc_has_other_unit(table, column, unit))
        return FVCSW_OK;
    const char *below = fvc_table_unit(table, column);
    return FVC_FAIL(FVCSW_ERROR_FORMAT,
                    "%s: the column '%.60s%s%.20s' seems not to be in %s; add 'scale' with the "
                    "factor that converts it, or 1",
                    table->path, fvc_table_heading(table, column), *below ? " " : "", below, unit);
}

fvcsw_status fvc_timeseries_read(fvc_pool *pool, const fvc_table *table, fvc_series_layout layout,
                                 fvc_timeseries *series) {
    time_format format;
    int64_t column = 0;
    FVC_TRY(find_times(table, layout, &format));
    FVC_TRY(layout.column ? fvc_table_column(table, layout.column, &column)
                          : only_other_column(table, &format, &column));
    if (column == format.column)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: column %lld holds the times, not values",
                        table->path, (long long)column + 1);
    FVC_TRY(check_unit(table, column, layout.unit));
    *series = (fvc_timeseries){.count = table->count, .dated = format.dated};
    FVC_TAKE(pool, series->times, table->count);
    FVC_TAKE(pool, series->values, table->count);
    for (int64_t row = 0; row < table->count; row++) {
        FVC_TRY(read_time(table, &format, row, &series->times[row]));
        FVC_TRY(fvc_table_number(table, row, column, &series->values[row]));
        if (row && series->times[row] <= series->times[row - 1])
            return fvc_table_refuse(table, row, format.column,
                                    "is not later than the time in the row above");
        if (series->values[row] == -9999 || series->values[row] == -999)
            return fvc_table_refuse(table, row, column,
                                    "marks a missing value; fill it in or delete the row");
    }
    return FVCSW_OK;
}
