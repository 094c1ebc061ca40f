/* Any text gives a case or a message. The mesh is kept small, and paths in the working folder. */
#include "fuzz.h"

#include <fvcsw/case.h>
#include <string.h>

static int could_leave_the_folder(const uint8_t *data, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (data[i] == '/' || data[i] == '\\' || !data[i] ||
            (i && memcmp(data + i - 1, "..", 2) == 0))
            return 1;
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (could_leave_the_folder(data, size))
        return 0;
    save_input("input.yaml", data, size);
    fvcsw_case *flood;
    if (fvcsw_case_read("input.yaml", &flood) != FVCSW_OK)
        return 0;
    if (fvcsw_case_set(flood, "mesh", "{extent: [0, 0, 40, 20], size: 10}") != FVCSW_OK)
        abort();
    (void)fvcsw_case_set(flood, "boundaries.2.level", "[[0, 1], [1 d, 2]]");
    const fvcsw_status status = fvcsw_case_build(flood);
    if ((status == FVCSW_OK) != (fvcsw_case_solver(flood) != NULL) || status == FVCSW_ERROR_MEMORY)
        abort();
    fvcsw_case_destroy(flood);
    return 0;
}
