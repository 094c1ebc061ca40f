/* fvcsw run. */
#include "commands.h"
#include "describe.h"
#include "options.h"
#include "ranks.h"
#include "report.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t stop_signal;

static void note_signal(int number) {
    stop_signal = number;
}

/* A second Ctrl-C ends the program at once; SIGTERM may come twice, from a batch system and from
 * a launcher. A closed pipe or a file-size limit must not end the run without a word. */
static void catch_signals(void) {
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    sigaction(SIGTERM, &action, NULL);
    action.sa_flags |= SA_RESETHAND;
    sigaction(SIGINT, &action, NULL);
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

static double wall_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

typedef struct {
    fvcsw_case *flood;
    bool live;
    double began; /* by the wall clock */
    int64_t first_step;
    double shown, shown_time; /* the last report, by the wall clock and the state's */
    int64_t shown_step;
    double pace; /* wall seconds a second of flow, weighted to the recent past */
} progress;

/* A terminal gets five reports a second; a log gets one each tenth of the run, and each minute. */
static int show_progress(void *user, const fvcsw_state *state) {
    const double memory = 10; /* s */
    progress *p = user;
    const double start = fvcsw_case_start_time(p->flood), end = fvcsw_case_end_time(p->flood);
    const double now = wall_clock(), time = fvcsw_state_time(state), waited = now - p->shown;
    const double share = (time - start) / (end - start);
    const bool new_tenth = floor(10 * share) > floor(10 * (p->shown_time - start) / (end - start));
    if (p->live ? waited >= 0.2 : new_tenth || waited >= 60) {
        const int64_t step = fvcsw_state_step_count(state);
        const double weight = fmin(1, waited / fmin(memory, now - p->began));
        p->pace += weight * (waited / (time - p->shown_time) - p->pace);
        char details[160];
        snprintf(details, sizeof details, "t = %s, step %.3g s, %s left",
                 format_duration(time).text,
                 (time - p->shown_time) / (double)(step - p->shown_step),
                 format_duration(ceil(p->pace * (end - time))).text);
        report_notes(p->flood);
        report_progress(share, details);
        p->shown = now;
        p->shown_time = time;
        p->shown_step = step;
    }
    return stop_signal;
}

static fvcsw_status summarise(const progress *p, bool finished) {
    const fvcsw_state *state = fvcsw_case_state(p->flood);
    const double wall = wall_clock() - p->began;
    const int64_t steps = fvcsw_state_step_count(state) - p->first_step;
    report(finished ? "finished" : "stopped", "at t = %.10g s, after %lld steps in %s",
           fvcsw_state_time(state), (long long)steps, format_duration(wall).text);
    const fvcsw_status status =
        fvcsw_mesh_agree(fvcsw_case_mesh(p->flood), describe_step(p->flood));
    return status == FVCSW_OK ? describe_budget(state) : status;
}

static int open_outputs(fvcsw_case *flood, const options *chosen) {
    fvcsw_file_mode mode = chosen->restart ? FVCSW_FILE_CONTINUE : FVCSW_FILE_NEW;
    if (chosen->overwrite)
        mode = FVCSW_FILE_REPLACE;
    bool earlier = false;
    for (int64_t i = 0; fvcsw_case_output_file(flood, i); i++)
        earlier |= access(fvcsw_case_output_file(flood, i), F_OK) == 0;
    if (fvcsw_case_open_outputs(flood, mode) == FVCSW_OK)
        return EXIT_DONE;
    return report_failure(earlier && !chosen->overwrite
                              ? "--overwrite replaces earlier results, and --output names others"
                              : NULL);
}

static int run(fvcsw_case *flood, const options *chosen) {
    const fvcsw_state *state = fvcsw_case_state(flood);
    catch_signals();
    if (open_outputs(flood, chosen) != EXIT_DONE)
        return EXIT_FAILED;
    progress p = {flood, report_is_live(), .began = wall_clock()};
    p.shown = p.began;
    p.shown_time = fvcsw_state_time(state);
    p.shown_step = p.first_step = fvcsw_state_step_count(state);
    report("case", "%s: %lld triangles, from %.10g to %.10g s", chosen->case_file,
           (long long)fvcsw_mesh_cell_count(ranks_whole_mesh(flood)), p.shown_time,
           fvcsw_case_end_time(flood));
    if (ranks_count() > 1)
        report("ranks", "%d", ranks_count());
    fvcsw_status status = fvcsw_solver_set_progress(fvcsw_case_solver(flood), show_progress, &p);
    if (status == FVCSW_OK)
        status = fvcsw_case_advance(flood, fvcsw_case_end_time(flood));
    const bool finished = fvcsw_state_time(state) == fvcsw_case_end_time(flood);
    if (status == FVCSW_OK || status == FVCSW_CANCELLED)
        status = fvcsw_case_close_outputs(flood);
    report_notes(flood);
    if (status != FVCSW_OK || summarise(&p, finished) != FVCSW_OK)
        return report_failure("the records that were written before this are whole");
    for (int64_t i = 0; finished && fvcsw_case_output_file(flood, i); i++)
        report(i ? "" : "wrote", "%s", fvcsw_case_output_file(flood, i));
    if (finished)
        return EXIT_DONE;
    report("to go on", "run again with --restart %s%s", fvcsw_case_output_file(flood, 1),
           chosen->overwrite ? " and without --overwrite" : "");
    return EXIT_SIGNAL + stop_signal;
}

int command_run(int count, char **arguments) {
    ranks_begin();
    const int result = with_case(count, arguments, run);
    ranks_end();
    return result;
}
