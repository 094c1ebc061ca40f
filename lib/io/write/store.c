#include "io/write/store.h"

#include "base/memory.h"

#include <hdf5_hl.h>
#include <math.h>
#include <string.h>

enum { REASON_SIZE = 200 };

/* netCDF lists variables and attributes in the order of their creation. It also gives every
 * object header a checksum. */
static const unsigned IN_ORDER = H5P_CRT_ORDER_TRACKED | H5P_CRT_ORDER_INDEXED;

bool fvc_store_ok(const fvc_store *store) {
    return store->status == FVCSW_OK;
}

bool fvc_store_try(fvc_store *store, fvcsw_status status) {
    if (fvc_store_ok(store))
        store->status = status;
    return fvc_store_ok(store);
}

static herr_t note_reason(unsigned depth, const H5E_error2_t *error, void *reason) {
    if (depth == 0 && error->desc)
        (void)snprintf(reason, REASON_SIZE, "%s", error->desc);
    return 0;
}

static const char *action_of(const fvc_store *store) {
    return store->mode == FVC_STORE_READ ? "read" : "write";
}

/* Takes the result of the HDF5 call just made, and gives whether all is still well. */
static bool check(fvc_store *store, int64_t result, const char *name) {
    if (!fvc_store_ok(store))
        return false;
    if (store->transaction.error)
        return fvc_store_try(
            store, fvc_file_fail(action_of(store), store->path, store->transaction.error));
    if (result >= 0)
        return true;
    char reason[REASON_SIZE] = "no reason given";
    (void)H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, note_reason, reason);
    if (store->mode == FVC_STORE_READ)
        FVC_STORE_REFUSE(store, "is damaged, or is not a file of fvcsw: cannot read %s (HDF5: %s)",
                         name, reason);
    else
        store->status = FVC_FAIL(FVCSW_ERROR_FILE, "cannot write %s of %s (HDF5: %s)", name,
                                 store->path, reason);
    return false;
}

static void release(fvc_store *store, hid_t object, const char *name) {
    if (object >= 0)
        check(store, H5Idec_ref(object), name);
}

/* A handler that the host set through the first version of the interface goes back through it. */
static void silence(fvc_store *store) {
    store->host.is_modern = 1;
#ifndef H5_NO_DEPRECATED_SYMBOLS
    (void)H5Eauto_is_v2(H5E_DEFAULT, &store->host.is_modern);
    if (!store->host.is_modern)
        (void)H5Eget_auto1(&store->host.old_report, &store->host.data);
#endif
    if (store->host.is_modern)
        (void)H5Eget_auto2(H5E_DEFAULT, &store->host.report, &store->host.data);
    (void)H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
}

static void restore_handler(const fvc_store *store) {
    (void)H5Eclear2(H5E_DEFAULT);
#ifndef H5_NO_DEPRECATED_SYMBOLS
    if (!store->host.is_modern)
        (void)H5Eset_auto1(store->host.old_report, store->host.data);
#endif
    if (store->host.is_modern)
        (void)H5Eset_auto2(H5E_DEFAULT, store->host.report, store->host.data);
}

static void create_file(fvc_store *store, hid_t access) {
    const char *name = "the header";
    const hid_t creation = H5Pcreate(H5P_FILE_CREATE);
    if (check(store, creation, name) &&
        check(store, H5Pset_link_creation_order(creation, IN_ORDER), name) &&
        check(store, H5Pset_attr_creation_order(creation, IN_ORDER), name) &&
        check(store, H5Pset_obj_track_times(creation, false), name)) {
        store->file = H5Fcreate(store->path, H5F_ACC_TRUNC, creation, access);
        check(store, store->file, name);
    }
    release(store, creation, name);
}

void fvc_store_open(fvc_store *store, fvc_file *file, fvc_store_mode mode) {
    const char *name = "the header";
    *store = (fvc_store){
        .mode = mode, .path = file->path, .file = H5I_INVALID_HID, .driver = H5I_INVALID_HID};
    silence(store);
    if (mode != FVC_STORE_READ && !fvc_store_try(store, fvc_file_check_ours(file)))
        return;
    const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    if (!check(store, access, name))
        return;
    store->driver = fvc_transaction_begin(&store->transaction, file, access);
    if (check(store, store->driver, name) && mode == FVC_STORE_CREATE) {
        create_file(store, access);
    } else if (fvc_store_ok(store)) {
        store->file =
            H5Fopen(store->path, mode == FVC_STORE_READ ? H5F_ACC_RDONLY : H5F_ACC_RDWR, access);
        check(store, store->file, name);
        store->transaction.old_space = store->transaction.allocated;
    }
    release(store, access, name);
}

fvcsw_status fvc_store_close(fvc_store *store) {
    if (store->file >= 0)
        check(store, H5Fclose(store->file), "the header");
    if (store->driver >= 0) {
        (void)H5FDunregister(store->driver);
        (void)fvc_transaction_end(&store->transaction,
                                  store->mode != FVC_STORE_READ && fvc_store_ok(store));
        check(store, 0, "the header");
    }
    restore_handler(store);
    return store->status;
}

static hid_t native(fvc_type type) {
    if (type == FVC_DOUBLE)
        return H5T_NATIVE_DOUBLE;
    return type == FVC_INT32 ? H5T_NATIVE_INT32 : H5T_NATIVE_INT64;
}

static bool set_storage(fvc_store *store, const char *name, hid_t creation, fvc_array array) {
    const double fill = array.nan_fill ? NAN : FVC_FILL;
    check(store, H5Pset_attr_creation_order(creation, IN_ORDER), name);
    check(store, H5Pset_obj_track_times(creation, false), name);
    if (array.type == FVC_DOUBLE)
        check(store, H5Pset_fill_value(creation, H5T_NATIVE_DOUBLE, &fill), name);
    if (array.chunk[0] > 0)
        check(store, H5Pset_chunk(creation, array.rank, array.chunk), name);
    if (array.chunk[0] > 0 && array.checksum)
        check(store, H5Pset_fletcher32(creation), name);
    return fvc_store_ok(store);
}

void fvc_store_define(fvc_store *store, const char *name, fvc_array array) {
    if (!fvc_store_ok(store))
        return;
    const hsize_t most[2] = {array.grows ? H5S_UNLIMITED : array.size[0], array.size[1]};
    const hid_t space = H5Screate_simple(array.rank, array.size, most);
    const hid_t creation = H5Pcreate(H5P_DATASET_CREATE);
    if (check(store, space, name) && check(store, creation, name) &&
        set_storage(store, name, creation, array)) {
        const hid_t set = H5Dcreate2(store->file, name, native(array.type), space, H5P_DEFAULT,
                                     creation, H5P_DEFAULT);
        check(store, set, name);
        release(store, set, name);
    }
    release(store, creation, name);
    release(store, space, name);
}

/* An open array. */
typedef struct {
    hid_t set, space;
    int rank;
    hsize_t size[2];
} opened;

static bool open_array(fvc_store *store, const char *name, opened *array) {
    *array = (opened){.set = H5I_INVALID_HID, .space = H5I_INVALID_HID};
    if (!fvc_store_ok(store) ||
        !check(store, array->set = H5Dopen2(store->file, name, H5P_DEFAULT), name) ||
        !check(store, array->space = H5Dget_space(array->set), name))
        return false;
    array->rank = H5Sget_simple_extent_ndims(array->space);
    return check(store, array->rank == 1 || array->rank == 2 ? 0 : -1, name) &&
           check(store, H5Sget_simple_extent_dims(array->space, array->size, NULL), name);
}

static void close_array(fvc_store *store, const char *name, const opened *array) {
    release(store, array->space, name);
    release(store, array->set, name);
}

/* Reads into `to`, or else writes `from`. */
static void transfer(fvc_store *store, const char *name, fvc_type type, fvc_slab slab, void *to,
                     const void *from) {
    opened array;
    if (open_array(store, name, &array)) {
        slab.count[1] = slab.count[1] ? slab.count[1] : 1;
        const hid_t memory = H5Screate_simple(array.rank, slab.count, NULL);
        if (check(store, memory, name) &&
            check(store,
                  H5Sselect_hyperslab(array.space, H5S_SELECT_SET, slab.start, NULL, slab.count,
                                      NULL),
                  name))
            check(store,
                  to ? H5Dread(array.set, native(type), memory, array.space, H5P_DEFAULT, to)
                     : H5Dwrite(array.set, native(type), memory, array.space, H5P_DEFAULT, from),
                  name);
        release(store, memory, name);
    }
    close_array(store, name, &array);
}

void fvc_store_write(fvc_store *store, const char *name, fvc_type type, fvc_slab slab,
                     const void *values) {
    transfer(store, name, type, slab, NULL, values);
}

void fvc_store_read(fvc_store *store, const char *name, fvc_type type, fvc_slab slab,
                    void *values) {
    transfer(store, name, type, slab, values, NULL);
}

int64_t fvc_store_length(fvc_store *store, const char *name) {
    opened array;
    if (open_array(store, name, &array))
        check(store, (int64_t)array.size[0], name);
    close_array(store, name, &array);
    return fvc_store_ok(store) ? (int64_t)array.size[0] : 0;
}

void fvc_store_set_length(fvc_store *store, const char *name, int64_t length) {
    opened array;
    if (open_array(store, name, &array)) {
        array.size[0] = (hsize_t)length;
        check(store, H5Dset_extent(array.set, array.size), name);
    }
    close_array(store, name, &array);
}

void fvc_store_make_scale(fvc_store *store, const char *name, const char *label) {
    opened array;
    if (open_array(store, name, &array))
        check(store, H5DSset_scale(array.set, label), name);
    close_array(store, name, &array);
}

void fvc_store_attach_scale(fvc_store *store, const char *name, unsigned axis, const char *scale) {
    opened array, along;
    open_array(store, name, &array);
    if (open_array(store, scale, &along))
        check(store, H5DSattach_scale(array.set, along.set, axis), name);
    close_array(store, scale, &along);
    close_array(store, name, &array);
}

static void put(fvc_store *store, const char *object, const char *name, hid_t type, int rank,
                const void *value) {
    const hsize_t one = 1;
    const hid_t space = H5Screate_simple(rank, &one, NULL);
    if (check(store, space, name)) {
        const hid_t attribute = H5Acreate_by_name(store->file, object, name, type, space,
                                                  H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
        if (check(store, attribute, name))
            check(store, H5Awrite(attribute, type, value), name);
        release(store, attribute, name);
    }
    release(store, space, name);
}

/* Of fixed and exact length: QGIS cannot read a variable one, nor VTK one that ends in a NUL. */
void fvc_store_put_text(fvc_store *store, const char *object, const char *name, const char *text) {
    if (!fvc_store_ok(store) || !text || !*text)
        return;
    const hid_t type = H5Tcopy(H5T_C_S1);
    if (check(store, type, name) && check(store, H5Tset_size(type, strlen(text)), name))
        put(store, object, name, type, 0, text);
    release(store, type, name);
}

void fvc_store_put_number(fvc_store *store, const char *object, const char *name, fvc_type type,
                          const void *value) {
    if (fvc_store_ok(store))
        put(store, object, name, native(type), 1, value);
}

bool fvc_store_has(fvc_store *store, const char *object, const char *name) {
    if (!fvc_store_ok(store))
        return false;
    const htri_t found = H5Aexists_by_name(store->file, object, name, H5P_DEFAULT);
    return check(store, found, name) && found > 0;
}

/* Opens an attribute that holds just one value; negative after a failure. */
static hid_t open_attribute(fvc_store *store, const char *object, const char *name) {
    if (!fvc_store_ok(store))
        return H5I_INVALID_HID;
    const hid_t attribute = H5Aopen_by_name(store->file, object, name, H5P_DEFAULT, H5P_DEFAULT);
    if (check(store, attribute, name)) {
        const hid_t space = H5Aget_space(attribute);
        check(store, space >= 0 && H5Sget_simple_extent_npoints(space) == 1 ? 0 : -1, name);
        release(store, space, name);
    }
    return attribute;
}

char *fvc_store_get_text(fvc_store *store, const char *object, const char *name) {
    const hid_t attribute = open_attribute(store, object, name);
    const hid_t type = fvc_store_ok(store) ? H5Aget_type(attribute) : H5I_INVALID_HID;
    char *text = NULL;
    if (check(store, type, name) &&
        check(store, H5Tget_class(type) == H5T_STRING && !H5Tis_variable_str(type) ? 0 : -1, name))
        text = FVC_NEW(char, (int64_t)H5Tget_size(type) + 1);
    if (fvc_store_try(store, text ? FVCSW_OK : FVCSW_ERROR_MEMORY))
        check(store, H5Aread(attribute, type, text), name);
    release(store, type, name);
    release(store, attribute, name);
    if (fvc_store_ok(store))
        return text;
    free(text);
    return NULL;
}

void fvc_store_get_number(fvc_store *store, const char *object, const char *name, fvc_type type,
                          void *value) {
    const hid_t attribute = open_attribute(store, object, name);
    if (fvc_store_ok(store))
        check(store, H5Aread(attribute, native(type), value), name);
    release(store, attribute, name);
}
