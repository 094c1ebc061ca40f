#include "report.h"

#include "commands.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static bool quiet_now, bar_showing, is_relayed, is_mute;
static int64_t notes_shown;

void report_quietly(bool quiet) {
    quiet_now = quiet;
}

void report_through_launcher(bool speaks) {
    is_relayed = true;
    is_mute = !speaks;
}

bool report_is_live(void) {
    return !is_relayed && isatty(STDOUT_FILENO);
}

/* Also flushes, so that the two streams keep their order in a log. */
static void clear_bar(void) {
    if (bar_showing)
        fputs("\r\033[K", stdout);
    bar_showing = false;
    fflush(stdout);
}

void report(const char *label, const char *format, ...) {
    if (quiet_now || is_mute)
        return;
    clear_bar();
    printf("%-14s", label);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
    fflush(stdout);
}

void report_text(const char *text) {
    fputs(text, stdout);
}

void report_progress(double share, const char *details) {
    enum { BAR = 16 };
    if (quiet_now || !report_is_live()) {
        report("progress", "%3.0f%%  %s", floor(100 * share), details);
        return;
    }
    struct winsize window = {0};
    (void)ioctl(STDOUT_FILENO, TIOCGWINSZ, &window);
    char line[200];
    const int done = (int)(BAR * share);
    snprintf(line, sizeof line, "[%.*s%*s] %3.0f%%  %s", done, "################", BAR - done, "",
             floor(100 * share), details);
    printf("\r%.*s\033[K", window.ws_col ? window.ws_col - 1 : 79, line);
    fflush(stdout);
    bar_showing = true;
}

static void complain(const char *kind, const char *lines) {
    clear_bar();
    while (*lines && !is_mute) {
        const int length = (int)strcspn(lines, "\n");
        fprintf(stderr, "fvcsw: %s%.*s\n", kind, length, lines);
        lines += length + (lines[length] == '\n');
    }
}

void report_notes(const fvcsw_case *flood) {
    for (; fvcsw_case_note(flood, notes_shown); notes_shown++)
        complain("note: ", fvcsw_case_note(flood, notes_shown));
}

int report_failure(const char *advice) {
    complain("error: ", fvcsw_last_error());
    complain("", advice ? advice : "");
    return EXIT_FAILED;
}

int report_misuse(const char *complaint, const char *argument) {
    char text[400];
    snprintf(text, sizeof text, "%s '%.200s'; see 'fvcsw --help'", complaint, argument);
    complain("", text);
    return EXIT_MISUSE;
}

duration format_duration(double seconds) {
    duration d;
    const double whole = round(seconds), minutes = round(seconds / 60);
    if (whole < 100)
        snprintf(d.text, sizeof d.text, "%.3g s", seconds);
    else if (whole < 3600)
        snprintf(d.text, sizeof d.text, "%.0f min %02.0f s", floor(whole / 60), fmod(whole, 60));
    else
        snprintf(d.text, sizeof d.text, "%.0f h %02.0f min", floor(minutes / 60),
                 fmod(minutes, 60));
    return d;
}
