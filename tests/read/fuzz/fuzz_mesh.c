/* Any bytes give a mesh or a message. The seeds decide which format's parser is explored. */
#include "fuzz.h"

#include "io/read/formats.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FILE *file = fmemopen((void *)data, size, "rb");
    if (!file)
        return 0;
    fvcsw_mesh *mesh = NULL;
    const fvcsw_status status = fvc_read_mesh(file, &mesh);
    if ((status == FVCSW_OK) != (mesh != NULL) || status == FVCSW_ERROR_MEMORY)
        abort();
    fvcsw_mesh_destroy(mesh);
    (void)fclose(file);
    return 0;
}
