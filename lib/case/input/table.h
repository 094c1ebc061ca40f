/* CSV as spreadsheets save it: any common delimiter, quotes, title rows and decimal commas. */
#ifndef FVC_TABLE_H
#define FVC_TABLE_H

#include "case/input/pool.h"

#include <stdbool.h>

typedef struct {
    int64_t first, width, line; /* of its cells, less the empty ones at its end; and in the file */
} fvc_row;

typedef struct {
    const char *path;
    const char **cells;
    fvc_row *rows;     /* the data; the rows above it stand before rows[0] */
    int64_t count;     /* rows of data */
    int64_t headings;  /* how many of the rows just above the data name its columns: 0, 1 or 2 */
    int64_t width;     /* columns */
    char decimal_mark; /* '.' or ',', or 0 if the file does not tell */
} fvc_table;

/* Splits decoded text in place. `decimal_mark` is 0 unless the user gave one. The table points
 * into the text and the pool. */
fvcsw_status fvc_table_parse(fvc_pool *pool, const char *path, char *text, char decimal_mark,
                             fvc_table *table);

/* Loads a file into the pool and parses it. */
fvcsw_status fvc_table_load(fvc_pool *pool, const char *path, char decimal_mark, fvc_table *table);

/* A trimmed cell; "" past the end of its row. */
const char *fvc_table_cell(const fvc_table *table, int64_t row, int64_t column);

/* The name of a column, and the unit in a second row of headings; "" if there is none. */
const char *fvc_table_heading(const fvc_table *table, int64_t column);
const char *fvc_table_unit(const fvc_table *table, int64_t column);

/* The first column whose heading holds one of the words, or -1. */
int64_t fvc_table_search(const fvc_table *table, const char *const *words);

/* Finds a column by its heading, or by its number from 1. */
fvcsw_status fvc_table_column(const fvc_table *table, const char *name, int64_t *column);

fvcsw_status fvc_table_number(const fvc_table *table, int64_t row, int64_t column, double *value);

/* Records "path:line: 'cell' in column N " and then the complaint. */
fvcsw_status fvc_table_refuse(const fvc_table *table, int64_t row, int64_t column,
                              const char *complaint);

#endif
