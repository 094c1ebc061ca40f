/* A writer in a process of its own is killed at random moments, or runs into a size limit. */
#include "readback.h"

#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { KILLS = 30 };

static int count_rows(const char *path) {
    char *text = load_file(path, NULL);
    int rows = 0;
    for (char *end = strchr(text, '\n'); end && strchr(end + 1, '\n'); end = strchr(end + 1, '\n'))
        assert_near(strtod(end + 1, NULL), rows++, 0);
    free(text);
    return rows;
}

/* Sends each time down the pipe once its record, row and checkpoint are finished. */
static void write_until_killed(fvcsw_state *state, int start, int report) {
    fvcsw_output *results = open_results(state, start, "a.nc", FVCSW_FILE_CONTINUE);
    fvcsw_output *table = open_table(state, start, "a.csv", FVCSW_FILE_CONTINUE);
    for (int time = start; time < start + 1000; time++) {
        set_pattern(state, time);
        if (fvcsw_output_write(results, state) || fvcsw_output_write(table, state) ||
            fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_REPLACE) ||
            write(report, &time, sizeof time) != sizeof time)
            break;
    }
    fprintf(stderr, "the writer stopped: %s\n", fvcsw_last_error());
    _exit(1);
}

/* Gives the last time that the writer had finished. */
static int run_and_kill(fvcsw_state *state, int start, int finished, uint64_t *seed) {
    int ends[2], status;
    assert_int_equal(pipe(ends), 0);
    const pid_t writer = fork();
    check_that(writer >= 0, "cannot fork");
    if (writer == 0)
        write_until_killed(state, start, ends[1]);
    close(ends[1]);
    /* One writer in three may die while it is still taking up the old files. */
    if (finished < 0 || random_between(seed, 0, 3) > 1)
        assert_int_equal(read(ends[0], &finished, sizeof finished), sizeof finished);
    nanosleep(&(struct timespec){0, (long)random_between(seed, 0, 3e7)}, NULL);
    assert_int_equal(kill(writer, SIGKILL), 0);
    assert_int_equal(waitpid(writer, &status, 0), writer);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    while (read(ends[0], &finished, sizeof finished) == sizeof finished)
        ;
    close(ends[0]);
    return finished;
}

static void a_kill_loses_nothing_that_was_finished(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(1);
    uint64_t seed = 9;
    int start = 0, finished = -1;
    for (int round = 0; round < KILLS; round++) {
        finished = run_and_kill(state, start, finished, &seed);
        assert_true(count_patterns("a.nc", true) > finished);
        assert_true(count_rows("a.csv") > finished);
        assert_ok(fvcsw_checkpoint_read(state, "a.h5"));
        start = (int)fvcsw_state_time(state);
        assert_in_range(start, finished, finished + 1);
        finished = start;
        double *depths = field_of(state, FVCSW_FIELD_DEPTH);
        assert_near(depths[100], pattern_depth(start, 100), 0);
        free(depths);
    }
    write_patterns(open_results(state, start, "a.nc", FVCSW_FILE_CONTINUE), state, start,
                   start + 1);
    assert_int_equal(count_patterns("a.nc", false), start + 2);
    fvcsw_state_destroy(state);
}

static void limit_files(rlim_t size) {
    struct rlimit limit;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &limit), 0);
    limit.rlim_cur = size ? size : limit.rlim_max;
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &limit), 0);
}

/* Gives the time whose record did not fit. */
static int fill_the_disk(fvcsw_output *output, fvcsw_state *state, rlim_t size) {
    int time = -1;
    fvcsw_status status = FVCSW_OK;
    limit_files(size);
    while (status == FVCSW_OK && time < 1000) {
        set_pattern(state, ++time);
        status = fvcsw_output_write(output, state);
    }
    limit_files(0);
    assert_fails(status, FVCSW_ERROR_FILE, "the disk is full");
    return time;
}

/* That this program then ends well shows that HDF5 is left with nothing to trip over at exit. */
static void a_full_disk_is_an_error_and_the_write_can_be_repeated(void **unused) {
    (void)unused;
    fvcsw_state *state = beach_state(1);
    signal(SIGXFSZ, SIG_IGN);
    for (rlim_t size = 1000; size < 500000; size += 37001) {
        write_patterns(open_results(state, 0, "a.nc", FVCSW_FILE_REPLACE), state, 0, 0);
        fvcsw_output *output = open_results(state, 0, "a.nc", FVCSW_FILE_REPLACE);
        const int time = fill_the_disk(output, state, size);
        assert_int_equal(count_patterns("a.nc", false), time > 0 ? time : 1);
        write_patterns(output, state, time, time + 1);
        assert_int_equal(count_patterns("a.nc", false), time + 2);
    }
    fvcsw_output *table = open_table(state, 0, "a.csv", FVCSW_FILE_NEW);
    const int time = fill_the_disk(table, state, 500);
    write_patterns(table, state, time, time + 1);
    assert_int_equal(count_rows("a.csv"), time + 2);

    assert_ok(fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_NEW));
    copy_file("a.h5", "before");
    limit_files(20000);
    const fvcsw_status status = fvcsw_checkpoint_write(state, "a.h5", FVCSW_FILE_REPLACE);
    limit_files(0);
    assert_fails(status, FVCSW_ERROR_FILE, "the disk is full");
    assert_same_file("a.h5", "before");
    assert_int_equal(count_files(), 5);
    fvcsw_state_destroy(state);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        test_in_folder(a_kill_loses_nothing_that_was_finished),
        test_in_folder(a_full_disk_is_an_error_and_the_write_can_be_repeated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
