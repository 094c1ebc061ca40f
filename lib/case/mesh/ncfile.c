#include "case/mesh/ncfile.h"

#include "case/geo/gdal.h"

#include <math.h>
#include <netcdf.h>
#include <sys/stat.h>

#define NETCDF_TRY(call)                                                                           \
    do {                                                                                           \
        const int code_ = (call);                                                                  \
        if (code_ != NC_NOERR)                                                                     \
            return FVC_FAIL(FVCSW_ERROR_FORMAT, "it cannot be read as netCDF: %s",                 \
                            nc_strerror(code_));                                                   \
    } while (0)

bool fvc_netcdf_recognise(const char start[8]) {
    return (memcmp(start, "CDF", 3) == 0 && start[3] >= 1 && start[3] <= 5) ||
           memcmp(start, "\x89HDF\r\n\x1a\n", 8) == 0;
}

static double padded(double bytes) {
    return 4 * ceil(bytes / 4);
}

/* Adds the bytes that a variable's attributes take in the header of a classic file. */
static fvcsw_status measure_attributes(int id, int variable, double *bytes) {
    int count;
    NETCDF_TRY(nc_inq_varnatts(id, variable, &count));
    for (int i = 0; i < count; i++) {
        char name[NC_MAX_NAME + 1];
        nc_type type;
        size_t length, size;
        NETCDF_TRY(nc_inq_attname(id, variable, i, name));
        NETCDF_TRY(nc_inq_att(id, variable, name, &type, &length));
        NETCDF_TRY(nc_inq_type(id, type, NULL, &size));
        *bytes += 12 + padded((double)strlen(name)) + padded((double)length * (double)size);
    }
    return FVCSW_OK;
}

/* Adds its header and its values. Records are left out: the last may be still being written. */
static fvcsw_status measure_variable(int id, int variable, double *bytes) {
    char name[NC_MAX_NAME + 1];
    int rank, dimensions[NC_MAX_VAR_DIMS], records;
    nc_type type;
    size_t size;
    NETCDF_TRY(nc_inq_varndims(id, variable, &rank));
    NETCDF_TRY(rank <= NC_MAX_VAR_DIMS ? NC_NOERR : NC_EMAXDIMS);
    NETCDF_TRY(nc_inq_var(id, variable, name, &type, &rank, dimensions, NULL));
    NETCDF_TRY(nc_inq_type(id, type, NULL, &size));
    NETCDF_TRY(nc_inq_unlimdim(id, &records));
    double values = (double)size;
    for (int i = 0; i < rank; i++) {
        NETCDF_TRY(nc_inq_dimlen(id, dimensions[i], &size));
        values *= dimensions[i] == records ? 0 : (double)size;
    }
    *bytes += 28 + padded((double)strlen(name)) + 4 * rank + padded(values);
    return measure_attributes(id, variable, bytes);
}

/* The library reads zeros past the end of a classic file, so its length is checked here. */
static fvcsw_status check_length(fvc_netcdf *file, double length) {
    const double best_compression = 1032; /* of deflate */
    int format, dimension_count;
    NETCDF_TRY(nc_inq_format(file->id, &format));
    NETCDF_TRY(nc_inq(file->id, &dimension_count, &file->variable_count, NULL, NULL));
    const bool classic = format != NC_FORMAT_NETCDF4 && format != NC_FORMAT_NETCDF4_CLASSIC;
    file->most_values = classic ? length : length * best_compression / sizeof(double);
    if (!classic)
        return FVCSW_OK;
    double bytes = 32;
    for (int i = 0; i < dimension_count; i++) {
        char name[NC_MAX_NAME + 1];
        NETCDF_TRY(nc_inq_dimname(file->id, i, name));
        bytes += 8 + padded((double)strlen(name));
    }
    FVC_TRY(measure_attributes(file->id, NC_GLOBAL, &bytes));
    for (int i = 0; i < file->variable_count; i++)
        FVC_TRY(measure_variable(file->id, i, &bytes));
    if (bytes > length)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "it is cut short: %.0f bytes, of at least %.0f", length,
                        bytes);
    return FVCSW_OK;
}

fvcsw_status fvc_netcdf_open(fvc_pool *pool, const char *path, fvc_netcdf *file) {
    const char *absolute;
    FVC_TRY(fvc_local_path(pool, path, &absolute));
    *file = (fvc_netcdf){.pool = pool};
    struct stat about;
    NETCDF_TRY(stat(absolute, &about) == 0 ? NC_NOERR : NC_EIO);
    NETCDF_TRY(nc_open(absolute, NC_NOWRITE, &file->id));
    const fvcsw_status status = check_length(file, (double)about.st_size);
    if (status != FVCSW_OK)
        fvc_netcdf_close(file);
    return status;
}

void fvc_netcdf_close(const fvc_netcdf *file) {
    (void)nc_close(file->id);
}

const char *fvc_netcdf_text(const fvc_netcdf *file, int variable, const char *name) {
    nc_type type;
    size_t length;
    if (variable < 0 || nc_inq_att(file->id, variable, name, &type, &length) != NC_NOERR)
        return "";
    char *text = NULL;
    if (type == NC_STRING && length == 1 &&
        nc_get_att_string(file->id, variable, name, &text) == NC_NOERR) {
        const char *copy = "";
        (void)fvc_pool_print(file->pool, &copy, "%s", text ? text : "");
        (void)nc_free_string(1, &text);
        return copy;
    }
    if (type == NC_CHAR)
        text = fvc_pool_allocate(file->pool, (int64_t)length + 1, 1);
    return text && nc_get_att_text(file->id, variable, name, text) == NC_NOERR ? text : "";
}

double fvc_netcdf_number(const fvc_netcdf *file, int variable, const char *name, double fallback) {
    size_t length;
    double value;
    return variable >= 0 && nc_inq_attlen(file->id, variable, name, &length) == NC_NOERR &&
                   length == 1 && nc_get_att_double(file->id, variable, name, &value) == NC_NOERR
               ? value
               : fallback;
}

int fvc_netcdf_find(const fvc_netcdf *file, const char *list, int word) {
    size_t length = 0;
    for (int i = 0; i <= word; i++) {
        list += length + strspn(list + length, " ");
        length = strcspn(list, " ");
    }
    char name[NC_MAX_NAME + 1];
    (void)snprintf(name, sizeof name, "%.*s", (int)length, list);
    int variable;
    return nc_inq_varid(file->id, name, &variable) == NC_NOERR ? variable : -1;
}

static void unpack(const fvc_netcdf *file, int variable, int64_t count, double *values) {
    const double fill = fvc_netcdf_number(file, variable, "_FillValue", NC_FILL_INT);
    const double missing = fvc_netcdf_number(file, variable, "missing_value", NAN);
    const double scale = fvc_netcdf_number(file, variable, "scale_factor", 1);
    const double offset = fvc_netcdf_number(file, variable, "add_offset", 0);
    for (int64_t i = 0; i < count; i++)
        values[i] = values[i] == fill || values[i] == missing || !(fabs(values[i]) < 1e18)
                        ? NAN
                        : offset + scale * values[i];
}

fvcsw_status fvc_netcdf_read(const fvc_netcdf *file, int variable, int rank,
                             fvc_netcdf_array *array) {
    char name[NC_MAX_NAME + 1];
    *array = (fvc_netcdf_array){.lengths = {1, 1}};
    NETCDF_TRY(nc_inq_var(file->id, variable, name, NULL, &array->rank, NULL, NULL));
    if (array->rank != rank)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s has %d dimensions, not %d", name, array->rank,
                        rank);
    NETCDF_TRY(nc_inq_vardimid(file->id, variable, array->dimensions));
    double count = 1;
    for (int i = 0; i < rank; i++) {
        size_t length;
        NETCDF_TRY(nc_inq_dimlen(file->id, array->dimensions[i], &length));
        count *= (double)length;
        if (count > file->most_values || !length)
            return FVC_FAIL(FVCSW_ERROR_FORMAT,
                            "%s claims %.0f values, which this file cannot hold", name, count);
        array->lengths[i] = (int64_t)length;
    }
    FVC_TAKE(file->pool, array->values, (int64_t)count);
    NETCDF_TRY(nc_get_var_double(file->id, variable, array->values));
    unpack(file, variable, (int64_t)count, array->values);
    return FVCSW_OK;
}
