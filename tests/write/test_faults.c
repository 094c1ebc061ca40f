/* Every write to the disk, and every allocation, fails in turn. The linker sends the library's
 * calls here. */
#include "readback.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

static struct {
    long writes, allocations; /* how many still succeed; negative for all */
    bool struck;
} fault = {-1, -1, false};

static bool strikes(long *left) {
    const bool now = *left == 0;
    *left -= *left > 0;
    fault.struck |= now;
    return now;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
ssize_t __real_pwrite64(int descriptor, const void *bytes, size_t size, off_t offset);
ssize_t __wrap_pwrite64(int descriptor, const void *bytes, size_t size, off_t offset);
int __real_posix_memalign(void **memory, size_t alignment, size_t size);
int __wrap_posix_memalign(void **memory, size_t alignment, size_t size);

ssize_t __wrap_pwrite64(int descriptor, const void *bytes, size_t size, off_t offset) {
    if (!strikes(&fault.writes))
        return __real_pwrite64(descriptor, bytes, size, offset);
    errno = ENOSPC;
    return -1;
}

int __wrap_posix_memalign(void **memory, size_t alignment, size_t size) {
    return strikes(&fault.allocations) ? ENOMEM : __real_posix_memalign(memory, alignment, size);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static fvcsw_output *open_depths(fvcsw_state *state, double time, const char *path) {
    fvcsw_output *output = open_results(state, time, path, FVCSW_FILE_CONTINUE);
    assert_ok(fvcsw_output_set_fields(output, 1, &(fvcsw_field){FVCSW_FIELD_DEPTH}));
    return output;
}

/* The file is left as a kill at that moment would leave it. Half of the writers then try again,
 * and half give way to a restart. */
static void stop_at_each_write(fvcsw_state *state, int record) {
    fault.struck = true;
    for (long writes = 0; fault.struck; writes++) {
        copy_file("base.nc", "a.nc");
        fvcsw_output *output = open_depths(state, record - 1, "a.nc");
        assert_ok(fvcsw_output_write(output, state));
        set_pattern(state, record);
        fault.struck = false;
        fault.writes = writes;
        const fvcsw_status status = fvcsw_output_write(output, state);
        fault.writes = -1;
        assert_true(fault.struck || writes > 20);
        if (fault.struck)
            assert_fails(status, FVCSW_ERROR_FILE, "the disk is full");
        assert_in_range(count_patterns("a.nc", true), record, record + 1);
        if (writes % 2) {
            assert_ok(fvcsw_output_close(output));
            output = open_depths(state, record, "a.nc");
        }
        write_patterns(output, state, record, record + 1);
        assert_int_equal(count_patterns("a.nc", false), record + 2);
    }
}

/* HDF5's index of a field splits its root at the 65th chunk, and a leaf at the 122nd. */
static void the_file_is_whole_between_any_two_writes(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    const int records[] = {64, 121};
    for (int i = 0, next = 0; i < 2; next = records[i++]) {
        write_patterns(open_depths(state, next, "base.nc"), state, next, records[i] - 1);
        stop_at_each_write(state, records[i]);
    }
    fvcsw_state_destroy(state);
}

static fvcsw_status write_results(fvcsw_state *state) {
    fvcsw_output *output;
    fvcsw_status status = fvcsw_output_create(state, "a.nc", FVCSW_FILE_REPLACE, &output);
    status = status ? status : fvcsw_output_write(output, state);
    assert_ok(fvcsw_output_close(output));
    return status;
}

static fvcsw_status write_table(fvcsw_state *state) {
    fvcsw_output *output;
    fvcsw_status status = fvcsw_output_create_table(state, "a.csv", FVCSW_FILE_REPLACE, &output);
    status = status ? status : fvcsw_output_add_budget(output);
    status = status ? status : fvcsw_output_write(output, state);
    assert_ok(fvcsw_output_close(output));
    return status;
}

static fvcsw_status write_checkpoint(fvcsw_state *state) {
    return fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_REPLACE);
}

static fvcsw_status read_checkpoint(fvcsw_state *state) {
    return fvcsw_checkpoint_read(state, "a.h5");
}

static void starve(fvcsw_status (*task)(fvcsw_state *), fvcsw_state *state) {
    assert_ok(task(state));
    const int files = count_files();
    fault.struck = true;
    for (long allocations = 0; fault.struck; allocations++) {
        fault.struck = false;
        fault.allocations = allocations;
        const fvcsw_status status = task(state);
        fault.allocations = -1;
        assert_int_equal(status, fault.struck ? FVCSW_ERROR_MEMORY : FVCSW_OK);
        assert_true(fault.struck || allocations > 5);
        assert_int_equal(count_files(), files);
    }
}

static void running_out_of_memory_is_an_error_and_leaves_no_draft(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(5);
    starve(write_results, state);
    starve(write_table, state);
    starve(write_checkpoint, state);
    starve(read_checkpoint, state);
    fvcsw_state_destroy(state);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_in_folder(the_file_is_whole_between_any_two_writes),
        test_in_folder(running_out_of_memory_is_an_error_and_leaves_no_draft),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
