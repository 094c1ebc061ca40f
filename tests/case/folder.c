#define _XOPEN_SOURCE 700
#include "folder.h"

#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static char folder[4096];
static fvcsw_case *flood;
static void *blocks[4096];
static int block_count;

int enter_folder(void **state) {
    (void)state;
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/fvcsw-case-XXXXXX", temporary ? temporary : "/tmp");
    return mkdtemp(folder) ? chdir(folder) : -1;
}

static int remove_entry(const char *path, const struct stat *about, int kind, struct FTW *place) {
    (void)about, (void)kind, (void)place;
    return remove(path);
}

int leave_folder(void **state) {
    (void)state;
    fvcsw_case_destroy(flood);
    flood = NULL;
    while (block_count)
        free(blocks[--block_count]);
    return chdir("/") || nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void *scratch(int64_t count, size_t size) {
    check_that(block_count < 4096, "too many blocks");
    blocks[block_count] = calloc((size_t)count + 1, size);
    check_that(blocks[block_count], "out of memory");
    return blocks[block_count++];
}

static FILE *open_file(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    check_that(file, "cannot open %s", path);
    return file;
}

void write_file(const char *path, const char *format, ...) {
    FILE *file = open_file(path, "w");
    va_list arguments;
    va_start(arguments, format);
    vfprintf(file, format, arguments);
    va_end(arguments);
    assert_int_equal(fclose(file), 0);
}

const char *read_file(const char *path) {
    static char text[1 << 18];
    FILE *file = open_file(path, "r");
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

bool exists(const char *path) {
    return access(path, F_OK) == 0;
}

void link_bundled_cases(void) {
    const char *cases = getenv("FVCSW_CASES");
    check_that(cases && symlink(cases, "cases") == 0, "FVCSW_CASES must name examples/cases");
}

void write_grid(const char *path, int columns, int rows, double x, double y, double pixel,
                double (*height)(double x, double y)) {
    FILE *file = open_file(path, "w");
    fprintf(file, "ncols %d\nnrows %d\nxllcorner %.17g\nyllcorner %.17g\ncellsize %.17g\n", columns,
            rows, x, y, pixel);
    for (int row = rows - 1; row >= 0; row--)
        for (int column = 0; column < columns; column++)
            fprintf(file, "%.17g%c", height(x + (column + 0.5) * pixel, y + (row + 0.5) * pixel),
                    column + 1 < columns ? ' ' : '\n');
    assert_int_equal(fclose(file), 0);
}

fvcsw_status build_case(const char *format, ...) {
    char text[8192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    write_file("case.yaml", "version: 1\n%s\n%s", text,
               strstr(text, "time:") ? "" : "time: {end: 10}\n");
    fvcsw_case_destroy(flood);
    const fvcsw_status status = fvcsw_case_read("case.yaml", &flood);
    return status == FVCSW_OK ? fvcsw_case_build(flood) : status;
}

fvcsw_case *the_case(void) {
    return flood;
}

int64_t cell_count(void) {
    return fvcsw_mesh_cell_count(fvcsw_case_mesh(flood));
}

const double *field_of(fvcsw_field field) {
    double *values = scratch(cell_count(), sizeof *values);
    assert_ok(fvcsw_state_get(fvcsw_case_state(flood), field, cell_count(), values));
    return values;
}

const double *centroids(void) {
    double *xy = scratch(2 * cell_count(), sizeof *xy);
    assert_ok(fvcsw_mesh_get_centroids(fvcsw_case_mesh(flood), cell_count(), xy));
    return xy;
}

double value_at(fvcsw_field field, double x, double y) {
    int64_t cell;
    assert_ok(fvcsw_mesh_locate(fvcsw_case_mesh(flood), 1, (double[]){x, y}, &cell));
    return cell < 0 ? NAN : field_of(field)[cell];
}

double budget(fvcsw_budget term) {
    double volume;
    assert_ok(fvcsw_state_get_budget(fvcsw_case_state(flood), term, &volume));
    return volume;
}

pid_t start_program(const char *log, const char *arguments) {
    char line[4096], *words[32] = {getenv("FVCSW_PROGRAM")};
    check_that(words[0], "FVCSW_PROGRAM must name the program");
    snprintf(line, sizeof line, "%s", arguments);
    for (int i = 1; i < 31 && (words[i] = strtok(i == 1 ? line : NULL, " "));)
        i++;
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, 1, log, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&streams, 1, 2);
    pid_t child;
    assert_int_equal(posix_spawn(&child, words[0], &streams, NULL, words, environ), 0);
    posix_spawn_file_actions_destroy(&streams);
    return child;
}

int wait_for_program(pid_t child) {
    int status;
    check_that(waitpid(child, &status, 0) == child && WIFEXITED(status), "the program was killed");
    return WEXITSTATUS(status);
}

const char *expect_program(const char *arguments, int status, const char *words) {
    const int got = wait_for_program(start_program("log.txt", arguments));
    const char *log = read_file("log.txt");
    check_that(got == status && strstr(log, words), "fvcsw %s gave %d: %s", arguments, got, log);
    return log;
}
