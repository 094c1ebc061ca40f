/* An HDF5 file driver that turns all the work between an open and a close into one transaction.
 *
 * HDF5 cannot recover from a failed write: the file stays half closed, and the process may crash
 * at exit. So it is never told of one. Data go straight to the disk, but metadata are held back
 * until the commit, and then written in an order that keeps the file readable at every moment.
 * The file itself is ordinary HDF5, and no lock is taken on it. */
#ifndef FVC_DRIVER_H
#define FVC_DRIVER_H

#include "io/write/file.h"

#include <hdf5.h>

typedef struct {
    fvc_file *file;
    int error;         /* the first errno; after it, nothing more reaches the disk */
    int64_t end;       /* the size that HDF5 takes the file to have */
    int64_t allocated; /* where the space that HDF5 has given out ends */
    int64_t old_space; /* the same as the file was opened; a kill can leave bytes beyond it */
    struct fvc_held_block *held;
    int64_t held_count, held_capacity;
} fvc_transaction;

/* Registers the driver, and makes a file access list use it for a transaction. Gives the driver,
 * which the caller unregisters once the file is closed; negative if HDF5 failed. */
hid_t fvc_transaction_begin(fvc_transaction *transaction, fvc_file *file, hid_t access);

/* Once HDF5 has closed the file, commits the changes or drops them. Gives 0 or an errno. */
int fvc_transaction_end(fvc_transaction *transaction, bool commit);

#endif
