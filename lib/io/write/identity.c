#include "io/write/identity.h"

#include "io/write/blocks.h"

#include <fvcsw/version.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { FINGERPRINT_SIZE = 17 };

static void spell_fingerprint(const fvcsw_mesh *mesh, char *text) {
    (void)snprintf(text, FINGERPRINT_SIZE, "%016" PRIx64, fvc_mesh_fingerprint(mesh));
}

void fvc_put_identity(fvc_store *store, const char *kind, const fvcsw_mesh *mesh) {
    const int32_t version = FVC_FORMAT_VERSION;
    const int64_t cell_count = fvc_whole_cell_count(mesh);
    char fingerprint[FINGERPRINT_SIZE];
    spell_fingerprint(mesh, fingerprint);
    fvc_store_put_text(store, FVC_ROOT, "source", "libfvcsw " FVCSW_VERSION);
    fvc_store_put_text(store, FVC_ROOT, "fvcsw_format", kind);
    fvc_store_put_number(store, FVC_ROOT, "fvcsw_format_version", FVC_INT32, &version);
    fvc_store_put_number(store, FVC_ROOT, "fvcsw_cell_count", FVC_INT64, &cell_count);
    fvc_store_put_text(store, FVC_ROOT, "fvcsw_mesh_fingerprint", fingerprint);
}

static void check_format(fvc_store *store, const char *kind) {
    if (!fvc_store_has(store, FVC_ROOT, "fvcsw_format"))
        FVC_STORE_REFUSE(store, "is not a %s file of fvcsw", kind);
    char *found = fvc_store_get_text(store, FVC_ROOT, "fvcsw_format");
    if (found && strcmp(found, kind) != 0)
        FVC_STORE_REFUSE(store, "is a %s file, not a %s file", found, kind);
    free(found);
    int32_t version = 0;
    fvc_store_get_number(store, FVC_ROOT, "fvcsw_format_version", FVC_INT32, &version);
    if (version > FVC_FORMAT_VERSION)
        FVC_STORE_REFUSE(store,
                         "has format version %d, but this library knows only up to %d; use a newer "
                         "libfvcsw",
                         (int)version, FVC_FORMAT_VERSION);
}

void fvc_check_identity(fvc_store *store, const char *kind, const fvcsw_mesh *mesh) {
    check_format(store, kind);
    int64_t cell_count = 0;
    fvc_store_get_number(store, FVC_ROOT, "fvcsw_cell_count", FVC_INT64, &cell_count);
    if (cell_count != fvc_whole_cell_count(mesh))
        FVC_STORE_REFUSE(
            store, "belongs to another mesh: it has %" PRId64 " cells, and this mesh %" PRId64,
            cell_count, fvc_whole_cell_count(mesh));
    char ours[FINGERPRINT_SIZE];
    spell_fingerprint(mesh, ours);
    char *theirs = fvc_store_get_text(store, FVC_ROOT, "fvcsw_mesh_fingerprint");
    if (theirs && strcmp(theirs, ours) != 0)
        FVC_STORE_REFUSE(store,
                         "belongs to another mesh: both have %" PRId64
                         " cells, but their corners or their order differ",
                         cell_count);
    free(theirs);
}
