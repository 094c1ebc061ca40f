/* Plain CSV files with a header line. Each call ends the program with a message on failure. */
#ifndef PAPER_TABLE_H
#define PAPER_TABLE_H

#include "program.h"

typedef struct {
    char path[PATH_SIZE];
    int64_t rows, columns;
    char *text;
    char **fields; /* The header, then each row. */
} table;

table *table_read(const char *folder, const char *name);
void table_destroy(table *data);

const char *table_text(const table *data, int64_t row, const char *column);
double table_number(const table *data, int64_t row, const char *column);

/* The cell that holds a row's point, from the columns x_m and y_m. */
int64_t table_cell(const table *data, int64_t row, const fvcsw_mesh *mesh);

#endif
