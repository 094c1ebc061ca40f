/* One visit to an HDF5 file: arrays and attributes by name.
 *
 * The first failure sticks. Later calls then do nothing, and fvc_store_close() reports it and
 * drops the visit's changes. HDF5 prints nothing, and none of its objects outlives the visit. */
#ifndef FVC_STORE_H
#define FVC_STORE_H

#include "io/write/driver.h"

/* The version of both file formats. It rises when an older library would misread a file. */
enum { FVC_FORMAT_VERSION = 1 };

/* netCDF's mark for a missing double. */
#define FVC_FILL 9.9692099683868690e+36

/* The object that holds the attributes of the whole file. */
#define FVC_ROOT "/"

typedef enum { FVC_STORE_READ, FVC_STORE_UPDATE, FVC_STORE_CREATE } fvc_store_mode;
typedef enum { FVC_DOUBLE, FVC_INT32, FVC_INT64 } fvc_type;

/* It must stay in place while it is open. */
typedef struct {
    fvcsw_status status;
    fvc_store_mode mode;
    const char *path;
    hid_t file, driver;
    fvc_transaction transaction;
    struct {
        unsigned is_modern;
        H5E_auto2_t report;
#ifndef H5_NO_DEPRECATED_SYMBOLS
        H5E_auto1_t old_report;
#endif
        void *data;
    } host;
} fvc_store;

typedef struct {
    fvc_type type;
    int rank; /* 0 to 2 */
    hsize_t size[2];
    hsize_t chunk[2]; /* zeros for an array that is stored in one piece */
    bool grows;       /* along its first axis */
    bool checksum;    /* on each chunk */
    bool nan_fill;    /* for a missing value, in place of FVC_FILL */
} fvc_array;

/* A part of an array; entries beyond its rank are ignored. */
typedef struct {
    hsize_t start[2], count[2];
} fvc_slab;

/* Always pair it with fvc_store_close(). */
void fvc_store_open(fvc_store *store, fvc_file *file, fvc_store_mode mode);
fvcsw_status fvc_store_close(fvc_store *store);

bool fvc_store_ok(const fvc_store *store);

/* Makes a failure of the caller's stick, if it is the first. Gives whether all is still well. */
bool fvc_store_try(fvc_store *store, fvcsw_status status);

/* Fails with #FVCSW_ERROR_FORMAT and a message that follows the path, unless it has failed. */
#define FVC_STORE_REFUSE(store, format, ...)                                                       \
    ((void)(fvc_store_ok(store) && fvc_store_try(store, FVC_FAIL(FVCSW_ERROR_FORMAT, "%s " format, \
                                                                 (store)->path, __VA_ARGS__))))

/* Arrays of doubles read as missing until they are written. */
void fvc_store_define(fvc_store *store, const char *name, fvc_array array);
void fvc_store_write(fvc_store *store, const char *name, fvc_type type, fvc_slab slab,
                     const void *values);
void fvc_store_read(fvc_store *store, const char *name, fvc_type type, fvc_slab slab, void *values);

/* The length of an array's first axis; 0 after a failure. */
int64_t fvc_store_length(fvc_store *store, const char *name);
void fvc_store_set_length(fvc_store *store, const char *name, int64_t length);

/* Makes a one-dimensional array a dimension scale, and attaches one to an axis of another. */
void fvc_store_make_scale(fvc_store *store, const char *name, const char *label);
void fvc_store_attach_scale(fvc_store *store, const char *name, unsigned axis, const char *scale);

/* A text that is NULL or empty is left out. */
void fvc_store_put_text(fvc_store *store, const char *object, const char *name, const char *text);
void fvc_store_put_number(fvc_store *store, const char *object, const char *name, fvc_type type,
                          const void *value);

bool fvc_store_has(fvc_store *store, const char *object, const char *name);

/* The caller frees the text; NULL after a failure. */
char *fvc_store_get_text(fvc_store *store, const char *object, const char *name);
void fvc_store_get_number(fvc_store *store, const char *object, const char *name, fvc_type type,
                          void *value);

#endif
