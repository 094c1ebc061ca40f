#include "io/write/driver.h"

#include "base/memory.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct fvc_held_block {
    int64_t offset, size;
    unsigned char *bytes;
    int urgency;
} held_block;

typedef struct {
    H5FD_t base;
    fvc_transaction *transaction;
} handle;

typedef struct {
    fvc_transaction *transaction;
} driver_options;

static fvc_transaction *transaction_of(const H5FD_t *file) {
    return ((const handle *)file)->transaction;
}

static H5FD_t *open_handle(const char *name, unsigned flags, hid_t access, haddr_t limit) {
    (void)name, (void)flags, (void)limit;
    const driver_options *options = H5Pget_driver_info(access);
    if (!options)
        return NULL;
    handle *made = FVC_NEW(handle, 1);
    if (made)
        made->transaction = options->transaction;
    else
        options->transaction->error = ENOMEM;
    return (H5FD_t *)made;
}

static herr_t close_handle(H5FD_t *file) {
    free(file);
    return 0;
}

static haddr_t get_allocated(const H5FD_t *file, H5FD_mem_t type) {
    (void)type;
    return (haddr_t)transaction_of(file)->allocated;
}

static herr_t set_allocated(H5FD_t *file, H5FD_mem_t type, haddr_t address) {
    (void)type;
    transaction_of(file)->allocated = (int64_t)address;
    return 0;
}

static haddr_t get_end(const H5FD_t *file, H5FD_mem_t type) {
    (void)type;
    return (haddr_t)transaction_of(file)->end;
}

static herr_t set_end(H5FD_t *file, hid_t transfer, hbool_t closing) {
    (void)transfer, (void)closing;
    transaction_of(file)->end = transaction_of(file)->allocated;
    return 0;
}

/* Copies the bytes that two stretches of the file have in common. */
static void copy_overlap(unsigned char *to, int64_t to_offset, int64_t to_size,
                         const unsigned char *from, int64_t from_offset, int64_t from_size) {
    const int64_t start = to_offset > from_offset ? to_offset : from_offset;
    const int64_t to_end = to_offset + to_size, from_end = from_offset + from_size;
    const int64_t end = to_end < from_end ? to_end : from_end;
    if (start < end)
        memcpy(to + (start - to_offset), from + (start - from_offset), (size_t)(end - start));
}

static herr_t read_bytes(H5FD_t *file, H5FD_mem_t type, hid_t transfer, haddr_t address,
                         size_t size, void *bytes) {
    (void)type, (void)transfer;
    fvc_transaction *transaction = transaction_of(file);
    const int error = fvc_read_at(transaction->file->descriptor, (int64_t)address, size, bytes);
    if (error) {
        transaction->error = error;
        return -1;
    }
    for (int64_t i = 0; i < transaction->held_count; i++) {
        const held_block *block = &transaction->held[i];
        copy_overlap(bytes, (int64_t)address, (int64_t)size, block->bytes, block->offset,
                     block->size);
    }
    return 0;
}

/* Nothing may point at what is not yet there, and nothing may drop out of reach. So blocks in new
 * space go first, then the superblock, which gives the file's size; then the nodes of the chunk
 * indexes from the root down, since a node that splits gives entries away; and last the object
 * headers, whose extents show the new record. */
enum { NEW_SPACE = INT_MAX, SUPERBLOCK = INT_MAX - 1, NODE_LEVEL_BYTE = 5 };

static int urgency_of(const fvc_transaction *transaction, H5FD_mem_t type, int64_t offset,
                      const unsigned char *bytes, size_t size) {
    if (offset >= transaction->old_space)
        return NEW_SPACE;
    if (type == H5FD_MEM_SUPER)
        return SUPERBLOCK;
    return type == H5FD_MEM_BTREE && size > NODE_LEVEL_BYTE ? 1 + bytes[NODE_LEVEL_BYTE] : 0;
}

static int hold(fvc_transaction *transaction, H5FD_mem_t type, int64_t offset, size_t size,
                const void *bytes) {
    if (fvc_reserve(&transaction->held, &transaction->held_capacity, transaction->held_count + 1,
                    sizeof(held_block)) != FVCSW_OK)
        return ENOMEM;
    unsigned char *copy = fvc_duplicate(bytes, (int64_t)size, 1);
    if (!copy)
        return ENOMEM;
    transaction->held[transaction->held_count++] = (held_block){
        offset, (int64_t)size, copy, urgency_of(transaction, type, offset, copy, size)};
    return 0;
}

static herr_t write_bytes(H5FD_t *file, H5FD_mem_t type, hid_t transfer, haddr_t address,
                          size_t size, const void *bytes) {
    (void)transfer;
    fvc_transaction *transaction = transaction_of(file);
    const int64_t offset = (int64_t)address;
    for (int64_t i = 0; i < transaction->held_count; i++) {
        held_block *block = &transaction->held[i];
        copy_overlap(block->bytes, block->offset, block->size, bytes, offset, (int64_t)size);
    }
    int error = 0;
    if (type != H5FD_MEM_DRAW)
        error = hold(transaction, type, offset, size, bytes);
    else if (!transaction->error)
        error = fvc_write_at(transaction->file->descriptor, offset, size, bytes);
    if (!transaction->error)
        transaction->error = error;
    if (offset + (int64_t)size > transaction->end)
        transaction->end = offset + (int64_t)size;
    return 0;
}

hid_t fvc_transaction_begin(fvc_transaction *transaction, fvc_file *file, hid_t access) {
    static const H5FD_class_t class = {
#ifdef H5FD_CLASS_VERSION
        .version = H5FD_CLASS_VERSION,
        .value = 511, /* from the range that needs no registration; it is not stored */
#endif
        .name = "fvcsw",
        .maxaddr = INT64_MAX,
        .fc_degree = H5F_CLOSE_STRONG,
        .fapl_size = sizeof(driver_options),
        .open = open_handle,
        .close = close_handle,
        .get_eoa = get_allocated,
        .set_eoa = set_allocated,
        .get_eof = get_end,
        .read = read_bytes,
        .write = write_bytes,
        .truncate = set_end,
        .fl_map = H5FD_FLMAP_DICHOTOMY,
    };
    *transaction = (fvc_transaction){.file = file, .end = file->size};
    const driver_options options = {transaction};
    const hid_t driver = H5FDregister(&class);
    if (driver >= 0 && H5Pset_driver(access, driver, &options) < 0) {
        (void)H5FDunregister(driver);
        return H5I_INVALID_HID;
    }
    return driver;
}

static int by_urgency(const void *first, const void *second) {
    const held_block *a = first, *b = second;
    if (a->urgency != b->urgency)
        return a->urgency > b->urgency ? -1 : 1;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

/* Sets `*linked` once the old part of the file may point into the new. */
static int write_held(const fvc_transaction *transaction, bool *linked) {
    const int descriptor = transaction->file->descriptor;
    if (transaction->end > transaction->file->size && ftruncate(descriptor, transaction->end) != 0)
        return errno;
    if (transaction->held_count > 0)
        qsort(transaction->held, (size_t)transaction->held_count, sizeof(held_block), by_urgency);
    for (int64_t i = 0; i < transaction->held_count; i++) {
        const held_block *block = &transaction->held[i];
        *linked = block->urgency != NEW_SPACE;
        const int error =
            fvc_write_at(descriptor, block->offset, (size_t)block->size, block->bytes);
        if (error)
            return error;
    }
    if (transaction->end < transaction->file->size && ftruncate(descriptor, transaction->end) != 0)
        return errno;
    return 0;
}

int fvc_transaction_end(fvc_transaction *transaction, bool commit) {
    fvc_file *file = transaction->file;
    bool linked = false;
    if (commit && !transaction->error)
        transaction->error = write_held(transaction, &linked);
    const bool abandoned = (!commit || transaction->error) && !linked;
    const bool restored = abandoned && (transaction->end <= file->size ||
                                        ftruncate(file->descriptor, file->size) == 0);
    struct stat about;
    if (!restored && fstat(file->descriptor, &about) == 0)
        file->size = about.st_size;
    for (int64_t i = 0; i < transaction->held_count; i++)
        free(transaction->held[i].bytes);
    free(transaction->held);
    return transaction->error;
}
