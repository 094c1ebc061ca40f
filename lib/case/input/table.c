#include "case/input/table.h"

#include "case/input/calendar.h"
#include "case/input/number.h"
#include "case/input/words.h"
#include "io/read/text.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef struct {
    fvc_pool *pool;
    fvc_table *table;
    char *at;
    char delimiter;
    int64_t line, cell_count;
} splitter;

/* The bytes of a blank at this place, or 0. */
static int blank(const char *at, char delimiter) {
    if (at[0] == '\xc2' && at[1] == '\xa0')
        return 2;
    return *at == ' ' || (*at == '\t' && delimiter != '\t');
}

static bool ends_cell(char c, char delimiter) {
    return !c || c == '\n' || c == delimiter || (delimiter == ' ' && c == '\t');
}

/* Unquotes and trims the next cell in place, and returns the character that ended it. A quote
 * that is never closed is an ordinary character. */
static char split_cell(splitter *s, const char **cell) {
    while (blank(s->at, s->delimiter))
        s->at += blank(s->at, s->delimiter);
    char *out = s->at, *end = out;
    *cell = out;
    bool quoted = *s->at == '"' && strchr(s->at + 1, '"');
    s->at += quoted;
    while (*s->at && (quoted || !ends_cell(*s->at, s->delimiter))) {
        if (quoted && *s->at == '"' && *++s->at != '"') {
            quoted = false;
            continue;
        }
        s->line += *s->at == '\n';
        const int gap = blank(s->at, 0);
        if (!gap || out > *cell)
            *out++ = (char)(gap ? ' ' : *s->at);
        s->at += gap ? gap : 1;
        end = gap ? end : out;
    }
    const char ender = *s->at;
    s->at += ender != '\0';
    *end = '\0';
    return ender;
}

static fvcsw_status split_row(splitter *s, fvc_row *row) {
    *row = (fvc_row){s->cell_count, 0, s->line};
    int64_t column = 0;
    for (char ender = s->delimiter; ender && ender != '\n'; column++) {
        const char *cell;
        ender = split_cell(s, &cell);
        while (*cell && row->width <= column) {
            FVC_GROW(s->pool, s->table->cells, s->cell_count);
            s->table->cells[s->cell_count++] = row->width++ == column ? cell : "";
        }
    }
    return FVCSW_OK;
}

/* Keeps the rows that hold anything. */
static fvcsw_status split(fvc_pool *pool, char *text, char delimiter, fvc_table *table) {
    splitter s = {.pool = pool, .table = table, .delimiter = delimiter, .line = 1};
    for (s.at = text; *s.at; s.line++) {
        fvc_row row;
        FVC_TRY(split_row(&s, &row));
        if (!row.width)
            continue;
        FVC_GROW(pool, table->rows, table->count);
        table->rows[table->count++] = row;
    }
    return FVCSW_OK;
}

static bool is_datum(const char *cell) {
    double value;
    return fvc_parse_number(cell, '.', &value) || fvc_parse_number(cell, ',', &value) ||
           fvc_parse_any_date(cell, FVC_DAY_FIRST, &value) ||
           fvc_parse_any_date(cell, FVC_MONTH_FIRST, &value) || fvc_parse_clock(cell, &value);
}

/* What stands where a spreadsheet or a program had no number, such as #DIV/0! or NaN. */
static bool is_fault(const char *cell) {
    return (*cell == '#' && !strchr(cell, ' ') && strpbrk(cell, "/!?")) ||
           fvc_word_index(cell, FVC_WORDS("nan", "inf", "-inf", "na", "n/a", "null", "-")) >= 0;
}

/* A name such as #3 before coordinates is not a comment. */
static bool is_comment(const fvc_table *table, int64_t row) {
    const char *first = fvc_table_cell(table, row, 0);
    return *first == '#' && !is_fault(first) &&
           !(is_datum(fvc_table_cell(table, row, 1)) && is_datum(fvc_table_cell(table, row, 2)) &&
             !strchr(first, ' '));
}

/* 2 for a row with two numbers or dates, 1 for one that only starts with one, else 0. */
static int likeness_to_data(const fvc_table *table, int64_t row) {
    int data = 0;
    for (int64_t column = 0; column < table->rows[row].width && data < 2; column++)
        data += is_datum(fvc_table_cell(table, row, column));
    if (is_comment(table, row) || table->rows[row].width < 2)
        return 0;
    return data == 2 ? 2 : is_datum(fvc_table_cell(table, row, 0));
}

/* Takes the delimiter that makes the start of the text most like rows of data. */
static fvcsw_status find_delimiter(const char *text, char *delimiter) {
    enum { SAMPLE = 16384 };
    int64_t best = -1;
    for (const char *candidate = "\t;|, "; *candidate; candidate++) {
        char sample[SAMPLE];
        (void)snprintf(sample, sizeof sample, "%.*s", SAMPLE - 1, text);
        if (strlen(sample) == SAMPLE - 1 && strrchr(sample, '\n'))
            *strrchr(sample, '\n') = '\0';
        fvc_pool pool = {0};
        fvc_table trial = {0};
        const fvcsw_status status = split(&pool, sample, *candidate, &trial);
        int64_t score = 0;
        for (int64_t row = 0; status == FVCSW_OK && row < trial.count; row++)
            score += likeness_to_data(&trial, row);
        fvc_pool_release(&pool);
        FVC_TRY(status);
        /* Blanks split titles and dates too, so they must win clearly. */
        if (score > (*candidate == ' ' ? 2 * best : best)) {
            best = score;
            *delimiter = *candidate;
        }
    }
    return FVCSW_OK;
}

static int64_t filled_cells(const fvc_table *table, int64_t row) {
    int64_t filled = 0;
    for (int64_t column = 0; column < table->rows[row].width; column++)
        filled += *fvc_table_cell(table, row, column) != '\0';
    return filled;
}

/* Whether a row holds units, as "s, m3/s" or "(h), [m]" do. */
static bool holds_units(const fvc_table *table, int64_t row) {
    static const char *const units[] = {"m", "m\xc2\xb3", "cfs", "ft", "cm", "mm", NULL};
    for (int64_t column = 0; column < table->rows[row].width; column++) {
        const char *cell = fvc_table_cell(table, row, column);
        const char *bare = cell + strspn(cell, "([");
        if (bare > cell || strcmp(cell, "-") == 0 ||
            (strlen(cell) <= 7 && !strpbrk(cell, "_([ ") &&
             (fvc_time_unit(cell) > 0 || fvc_holds_word(cell, units))))
            return true;
    }
    return false;
}

/* Whether the row above the first whole one is data with a spoilt cell: it has a number where that
 * one has, and in none of its columns of numbers a word that could be a heading. */
static bool is_spoilt(const fvc_table *table, int64_t row) {
    bool any = false;
    for (int64_t column = 0; column < table->rows[row + 1].width; column++) {
        const char *cell = fvc_table_cell(table, row, column), *last = strrchr(cell, ' ');
        const bool full_width = strncmp(cell, "\xef\xbc", 2) == 0;
        if (!is_datum(fvc_table_cell(table, row + 1, column)))
            continue;
        if (is_datum(cell))
            any = true;
        else if (*cell && !is_fault(cell) && !full_width && !(last && is_datum(last + 1)))
            return false;
    }
    return any && !is_comment(table, row);
}

/* Steps over the titles and the headings, and drops the comments below them. */
static fvcsw_status find_data(fvc_table *table, char delimiter) {
    int64_t start = 0;
    while (start < table->count && !likeness_to_data(table, start))
        start++;
    if (start == table->count)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: no row holds two numbers, or a date and a number",
                        table->path);
    while (start >= 2 && is_spoilt(table, start - 1) && filled_cells(table, start - 2) >= 2)
        start--;
    table->rows += start;
    table->count -= start;
    int64_t kept = 0;
    for (int64_t row = 0; row < table->count; row++)
        if (!is_comment(table, row)) {
            table->rows[kept++] = table->rows[row];
            if (table->rows[row].width > table->width)
                table->width = table->rows[row].width;
        }
    table->count = kept;
    if (start >= 1 && filled_cells(table, -1) >= 2)
        table->headings = start >= 2 && filled_cells(table, -2) >= filled_cells(table, -1) &&
                                  holds_units(table, -1)
                              ? 2
                              : 1;
    if (delimiter == ' ' && table->headings && table->rows[-table->headings].width != table->width)
        table->headings = 0;
    for (int64_t row = 0; table->headings && row < table->count; row++)
        if (delimiter == ',' && table->rows[row].width > table->rows[-table->headings].width)
            return fvc_table_refuse(table, row, table->rows[row].width - 1,
                                    "has no heading; a decimal comma needs quotes or semicolons");
    return FVCSW_OK;
}

/* The decimal mark that the cells prove; 1.234 and 1,234 prove nothing. */
static char find_decimal_mark(const fvc_table *table, char delimiter) {
    bool point = false, comma = false, any_comma = false;
    for (int64_t row = 0; row < table->count; row++)
        for (int64_t column = 0; column < table->rows[row].width; column++) {
            const char *cell = fvc_table_cell(table, row, column);
            double value;
            const bool by_point = fvc_parse_number(cell, '.', &value);
            const bool by_comma = fvc_parse_number(cell, ',', &value);
            point |= by_point && !by_comma;
            comma |= by_comma && !by_point;
            any_comma |= by_comma && strchr(cell, ',');
        }
    if (point != comma)
        return point ? '.' : ',';
    return !point && !any_comma && delimiter != ';' ? '.' : '\0';
}

fvcsw_status fvc_table_parse(fvc_pool *pool, const char *path, char *text, char decimal_mark,
                             fvc_table *table) {
    char delimiter = ',';
    *table = (fvc_table){.path = path, .decimal_mark = decimal_mark};
    FVC_TRY(find_delimiter(text, &delimiter));
    FVC_TRY(split(pool, text, delimiter, table));
    FVC_TRY(find_data(table, delimiter));
    if (!decimal_mark)
        table->decimal_mark = find_decimal_mark(table, delimiter);
    return FVCSW_OK;
}

fvcsw_status fvc_table_load(fvc_pool *pool, const char *path, char decimal_mark, fvc_table *table) {
    fvc_text text;
    FVC_TRY(fvc_text_load(path, &text));
    if (!fvc_pool_adopt(pool, text.data))
        return FVCSW_ERROR_MEMORY;
    return fvc_table_parse(pool, path, text.data, decimal_mark, table);
}

const char *fvc_table_cell(const fvc_table *table, int64_t row, int64_t column) {
    return column < table->rows[row].width ? table->cells[table->rows[row].first + column] : "";
}

const char *fvc_table_heading(const fvc_table *table, int64_t column) {
    const char *cell = table->headings ? fvc_table_cell(table, -table->headings, column) : "";
    return cell + strspn(cell, "# ");
}

const char *fvc_table_unit(const fvc_table *table, int64_t column) {
    return table->headings == 2 ? fvc_table_cell(table, -1, column) : "";
}

int64_t fvc_table_search(const fvc_table *table, const char *const *words) {
    for (int64_t column = 0; column < table->width; column++)
        if (fvc_holds_word(fvc_table_heading(table, column), words))
            return column;
    return -1;
}

fvcsw_status fvc_table_column(const fvc_table *table, const char *name, int64_t *column) {
    fvc_hint hint = {.typed = name};
    int matches = 0;
    for (int64_t i = 0; table->headings && i < table->width; i++) {
        if (strcasecmp(fvc_table_heading(table, i), name) == 0 && !matches++)
            *column = i;
        fvc_hint_offer(&hint, fvc_table_heading(table, i));
    }
    if (matches > 1)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: %d columns are called '%s'; give its number",
                        table->path, matches, name);
    if (matches)
        return FVCSW_OK;
    double number;
    if (fvc_parse_plain(name, &number) && number >= 1 && number <= (double)table->width &&
        number == floor(number)) {
        *column = (int64_t)number - 1;
        return FVCSW_OK;
    }
    fvc_hint_report(&hint, "column");
    fvc_prefix_message("%s", table->path);
    return FVCSW_ERROR_FORMAT;
}

fvcsw_status fvc_table_number(const fvc_table *table, int64_t row, int64_t column, double *value) {
    const char *cell = fvc_table_cell(table, row, column);
    double with_comma = 0;
    const bool by_point = table->decimal_mark != ',' && fvc_parse_number(cell, '.', value);
    const bool by_comma = table->decimal_mark != '.' && fvc_parse_number(cell, ',', &with_comma);
    if (by_point && by_comma && *value != with_comma)
        return fvc_table_refuse(table, row, column,
                                "can be read two ways; add 'decimal: point' or 'decimal: comma'");
    if (by_comma)
        *value = with_comma;
    if (by_point || by_comma)
        return FVCSW_OK;
    return fvc_table_refuse(table, row, column,
                            *cell ? "is not a number" : "is empty; fill it in or delete the row");
}

fvcsw_status fvc_table_refuse(const fvc_table *table, int64_t row, int64_t column,
                              const char *complaint) {
    return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s:%lld: '%.60s' in column %lld %s", table->path,
                    (long long)table->rows[row].line, fvc_table_cell(table, row, column),
                    (long long)column + 1, complaint);
}
