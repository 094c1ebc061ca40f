/* Makes each allocation of a read fail in turn. The sanitizers' run finds what leaks. */
#include "files.h"

#include <errno.h>

static int allocations_left = -1;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
int __real_posix_memalign(void **memory, size_t alignment, size_t size);
int __wrap_posix_memalign(void **memory, size_t alignment, size_t size);
void *__real_realloc(void *memory, size_t size);
void *__wrap_realloc(void *memory, size_t size);

int __wrap_posix_memalign(void **memory, size_t alignment, size_t size) {
    return allocations_left-- == 0 ? ENOMEM : __real_posix_memalign(memory, alignment, size);
}

void *__wrap_realloc(void *memory, size_t size) {
    return allocations_left-- == 0 ? NULL : __real_realloc(memory, size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static void every_failure_is_reported(void **unused) {
    (void)unused;
    const char *names[] = {"channel.2dm", "channel.14", "channel_22_binary.msh", "channel_41.msh",
                           "channel.slf"};
    for (int i = 0; i < 5; i++) {
        const bytes file = load_sample(names[i]);
        fvcsw_mesh *mesh = NULL;
        int allowed = 0;
        for (; !mesh; allowed++) {
            allocations_left = allowed;
            const fvcsw_status status = read_bytes(&file, &mesh);
            assert_int_equal(status, allocations_left < 0 ? FVCSW_ERROR_MEMORY : FVCSW_OK);
        }
        assert_true(allowed > 10);
        fvcsw_mesh_destroy(mesh);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_failure_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
