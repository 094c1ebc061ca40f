/* Everything that the program prints goes through here. */
#ifndef RUNNER_REPORT_H
#define RUNNER_REPORT_H

#include <fvcsw/case.h>
#include <stdbool.h>

/* Leaves only failures and notes. */
void report_quietly(bool quiet);

/* Under mpirun only one rank speaks, and it cannot tell a terminal from a log. */
void report_through_launcher(bool speaks);

/* A line on standard output, with the label in a column of its own. */
void report(const char *label, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Text on standard output, as it is. */
void report_text(const char *text);

/* Shows how far a run is: a bar that is redrawn on a terminal, else a plain line. */
void report_progress(double share, const char *details);
bool report_is_live(void);

/* On standard error: the notes of a case that have not been shown yet. */
void report_notes(const fvcsw_case *flood);

/* On standard error: fvcsw_last_error(), then the advice unless it is NULL. Returns EXIT_FAILED. */
int report_failure(const char *advice);

/* On standard error: a fault in the command line. Returns EXIT_MISUSE. */
int report_misuse(const char *complaint, const char *argument);

/* Such as "0.25 s", "4 min 10 s" or "2 h 05 min". */
typedef struct {
    char text[40];
} duration;
duration format_duration(double seconds);

#endif
