#include "table.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void reject(const table *data, int64_t row, const char *problem,
                             const char *subject) {
    fprintf(stderr, "error: %s, row %" PRId64 ": %s%s\n", data->path, row + 1, problem, subject);
    exit(EXIT_FAILURE);
}

static void split_line(table *data, char *line, int64_t *field_count) {
    const int64_t first = *field_count;
    for (char *field = NULL; (field = strsep(&line, ","));)
        data->fields[(*field_count)++] = field + strspn(field, " \t");
    if (first == 0)
        data->columns = *field_count;
    else if (*field_count - first == data->columns)
        data->rows++;
    else
        reject(data, data->rows, "it has not as many fields as the header", "");
}

table *table_read(const char *folder, const char *name) {
    table *data = allocate(1, sizeof *data);
    FILE *file = open_file(join_path(data->path, folder, name), "r");
    size_t capacity = 0;
    const ssize_t length = getdelim(&data->text, &capacity, '\0', file);
    close_file(file, data->path);
    if (length <= 0)
        reject(data, 0, "the file is empty", "");

    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    char *rest = data->text + (strncmp(data->text, byte_order_mark, 3) == 0 ? 3 : 0);
    data->fields = allocate(length + 1, sizeof *data->fields);
    int64_t field_count = 0;
    for (char *line = NULL; (line = strsep(&rest, "\r\n"));)
        if (line[strspn(line, " \t")])
            split_line(data, line, &field_count);
    if (data->rows == 0)
        reject(data, 0, "there is nothing below the header", "");
    return data;
}

void table_destroy(table *data) {
    free(data->text);
    free(data->fields);
    free(data);
}

const char *table_text(const table *data, int64_t row, const char *column) {
    for (int64_t i = 0; i < data->columns; i++)
        if (strcmp(data->fields[i], column) == 0)
            return data->fields[(row + 1) * data->columns + i];
    reject(data, row, "there is no column ", column);
}

double table_number(const table *data, int64_t row, const char *column) {
    const char *text = table_text(data, row, column);
    char *end = NULL;
    const double number = strtod(text, &end);
    if (end == text || end[strspn(end, " \t")] || !isfinite(number))
        reject(data, row, "there is no number in ", column);
    return number;
}

int64_t table_cell(const table *data, int64_t row, const fvcsw_mesh *mesh) {
    const double xy[] = {table_number(data, row, "x_m"), table_number(data, row, "y_m")};
    int64_t cell = -1;
    require(fvcsw_mesh_locate(mesh, 1, xy, &cell));
    if (cell < 0)
        reject(data, row, "the point is outside the mesh", "");
    return cell;
}
