/* A scratch folder in which tests write inputs, build cases and run the program. */
#ifndef TEST_FOLDER_H
#define TEST_FOLDER_H

#include "support/check.h"

#include <fvcsw/case.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

/* Set-up and tear-down: a new empty folder is the working folder in between. */
int enter_folder(void **state);
int leave_folder(void **state);
#define folder_test(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

#define PRINTF(first) __attribute__((format(printf, first, first + 1)))

void write_file(const char *path, const char *format, ...) PRINTF(2);

/* The text stays until the next call. */
const char *read_file(const char *path);

bool exists(const char *path);

/* Makes examples/cases appear as "cases". */
void link_bundled_cases(void);

/* An ASCII grid whose lower left corner is (x, y), of a function of the pixel's centre. */
void write_grid(const char *path, int columns, int rows, double x, double y, double pixel,
                double (*height)(double x, double y));

/* Writes "version: 1" and the text to case.yaml, with an end at 10 s unless it has one, and
 * builds it. The case lasts until the next call, or the end of the test. */
fvcsw_status build_case(const char *format, ...) PRINTF(1);
fvcsw_case *the_case(void);

/* Of the case that was built last. The arrays last until the end of the test. */
int64_t cell_count(void);
const double *field_of(fvcsw_field field);
const double *centroids(void);
double value_at(fvcsw_field field, double x, double y);
double budget(fvcsw_budget term);

/* Zeroed memory that lasts until the end of the test. */
void *scratch(int64_t count, size_t size);

/* Starts the program with arguments split at blanks, and both its streams going to `log`. */
pid_t start_program(const char *log, const char *arguments);
int wait_for_program(pid_t child);

/* Runs it, and checks its exit status and that it printed the words. Returns all it printed. */
const char *expect_program(const char *arguments, int status, const char *words);

#define assert_refused(call, words) assert_fails(call, FVCSW_ERROR_FORMAT, words)
#define assert_holds(text, words) check_that(strstr(text, words), "no '%s' in: %s", words, text)

#endif
