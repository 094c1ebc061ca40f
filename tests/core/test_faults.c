/* Every public call with bad arguments, and with each of its allocations failing. */
#include "tour.h"

#include <errno.h>
#include <stdio.h>

static struct {
    long countdown; /* the allocation that finds this at 0 fails */
    long blocks;    /* allocated and not yet freed */
    bool struck;    /* in the present call */
} heap = {.countdown = -1};

static bool strikes(void) {
    heap.struck |= heap.countdown == 0;
    return heap.countdown-- == 0;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker sends the library's calls to these names */
int __real_posix_memalign(void **memory, size_t alignment, size_t size);
int __wrap_posix_memalign(void **memory, size_t alignment, size_t size);
void *__real_realloc(void *memory, size_t size);
void *__wrap_realloc(void *memory, size_t size);
void __real_free(void *memory);
void __wrap_free(void *memory);

int __wrap_posix_memalign(void **memory, size_t alignment, size_t size) {
    if (strikes())
        return ENOMEM;
    heap.blocks++;
    return __real_posix_memalign(memory, alignment, size);
}

void *__wrap_realloc(void *memory, size_t size) {
    if (strikes())
        return NULL;
    heap.blocks += !memory;
    return __real_realloc(memory, size);
}

void __wrap_free(void *memory) {
    heap.blocks -= memory != NULL;
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static void bad_arguments_are_refused_and_change_nothing(void **scheme) {
    tour_plan plan = {.scheme = scheme_of(scheme), .uses_files = true};
    const tour_log plain = take_tour(plan);
    plan.spoils = true;
    const tour_log spoilt = take_tour(plan);
    assert_same_tour(&spoilt, &plain, 0);
    print_message("%d bad calls were refused\n", spoilt.refusals);
    assert_true(spoilt.refusals > spoilt.call_count);
}

static bool repeats_if_starved(const char *call, fvcsw_status status) {
    if (!heap.struck)
        return false;
    heap.struck = false;
    check_that(status == FVCSW_ERROR_MEMORY && strstr(fvcsw_last_error(), "out of memory"),
               "%s, short of memory, gave %s: %s", call, fvcsw_status_name(status),
               fvcsw_last_error());
    return true;
}

/* The tests of the readers and the writers starve those. */
static void each_allocation_may_fail_and_be_tried_again(void **scheme) {
    const tour_plan plan = {.scheme = scheme_of(scheme), .repeats = repeats_if_starved};
    heap.countdown = -1;
    const tour_log plain = take_tour(plan);
    const long allocations = -1 - heap.countdown;
    print_message("%ld allocations\n", allocations);
    assert_true(allocations > 100);
    for (long failing = 0; failing < allocations; failing++) {
        heap.countdown = failing;
        heap.blocks = 0;
        const tour_log starved = take_tour(plan);
        check_that(heap.blocks == 0, "%ld blocks leak if allocation %ld fails", heap.blocks,
                   failing);
        assert_same_tour(&starved, &plain, 0);
    }
}

/* Each header that this one includes is checked too. Returns the number of calls. */
/* NOLINTNEXTLINE(misc-no-recursion): one level deep */
static int assert_toured(const tour_log *log, const char *header, bool is_umbrella) {
    char path[4096], line[200], name[100];
    snprintf(path, sizeof path, "%s/include/fvcsw/%s", SOURCE_ROOT,
             strcmp(header, "version.h") ? header : "version.h.in");
    FILE *file = fopen(path, "r");
    check_that(file, "cannot open %s", path);
    int count = 0;
    while (fgets(line, sizeof line, file)) {
        if (is_umbrella && sscanf(line, "#include <fvcsw/%99[^>]", name) == 1)
            count += assert_toured(log, name, false);
        if (sscanf(line, "FVCSW_API %99[^(]", name) != 1)
            continue;
        const char *call = name + strlen(name);
        while (call > name && !strchr(" *", call[-1]))
            call--;
        int i = 0;
        while (i < log->call_count && strcmp(log->calls[i], call) != 0)
            i++;
        check_that(i < log->call_count, "add %s to tests/core/tour.c", call);
        count++;
    }
    fclose(file);
    return count;
}

static void the_tour_leaves_no_call_out(void **unused) {
    (void)unused;
    if (!HAVE_HDF5)
        skip();
    const tour_log log = take_tour((tour_plan){.uses_files = true});
    const int count = assert_toured(&log, "fvcsw.h", true);
    print_message("%d public calls\n", count);
    assert_true(count > 90);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_both_schemes(bad_arguments_are_refused_and_change_nothing),
        test_both_schemes(each_allocation_may_fail_and_be_tried_again),
        core_test(the_tour_leaves_no_call_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
