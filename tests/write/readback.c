#include "readback.h"

int open_netcdf(const char *path) {
    int file;
    assert_netcdf(nc_open(path, NC_NOWRITE, &file));
    return file;
}

size_t length_of(int file, const char *dimension) {
    int id;
    size_t length;
    assert_netcdf(nc_inq_dimid(file, dimension, &id));
    assert_netcdf(nc_inq_dimlen(file, id, &length));
    return length;
}

bool has_variable(int file, const char *name) {
    int id;
    return nc_inq_varid(file, name, &id) == NC_NOERR;
}

static int id_of(int file, const char *name) {
    int id = NC_GLOBAL;
    check_that(!name || nc_inq_varid(file, name, &id) == NC_NOERR, "no variable %s", name);
    return id;
}

double *values_of(int file, const char *name, size_t *count) {
    int rank, dimensions[NC_MAX_VAR_DIMS];
    assert_netcdf(nc_inq_var(file, id_of(file, name), NULL, NULL, &rank, dimensions, NULL));
    size_t total = 1;
    for (int axis = 0; axis < rank; axis++) {
        size_t length;
        assert_netcdf(nc_inq_dimlen(file, dimensions[axis], &length));
        total *= length;
    }
    double *values = calloc(total + 1, sizeof *values);
    check_that(values, "out of memory");
    assert_netcdf(nc_get_var_double(file, id_of(file, name), values));
    if (count)
        *count = total;
    return values;
}

void assert_text(int file, const char *variable, const char *name, const char *expected) {
    nc_type type;
    size_t length;
    char text[1024] = "";
    assert_netcdf(nc_inq_att(file, id_of(file, variable), name, &type, &length));
    assert_int_equal(type, NC_CHAR);
    assert_in_range(length, 1, sizeof text - 1);
    assert_netcdf(nc_get_att_text(file, id_of(file, variable), name, text));
    assert_string_equal(text, expected);
    assert_int_equal(length, strlen(expected));
}

double number_of(int file, const char *variable, const char *name) {
    double value;
    assert_netcdf(nc_get_att_double(file, id_of(file, variable), name, &value));
    return value;
}

int count_patterns(const char *path, bool may_be_cut) {
    const int file = open_netcdf(path);
    const size_t cells = length_of(file, "face");
    size_t count;
    double *times = values_of(file, "time", &count), *depths = values_of(file, "depth", NULL);
    double *volumes = values_of(file, "budget_volume", NULL);
    if (may_be_cut && times[count - 1] == NC_FILL_DOUBLE)
        count--;
    for (size_t record = 0; record < count; record++) {
        assert_near(times[record], (double)record, 0);
        assert_near(volumes[record], 400 * pattern_depth(times[record], (int64_t)cells / 2), 40);
        for (size_t cell = 0; cell < cells; cell++)
            assert_near(depths[record * cells + cell], pattern_depth(times[record], (int64_t)cell),
                        0);
    }
    free(times);
    free(depths);
    free(volumes);
    assert_netcdf(nc_close(file));
    return (int)count;
}
