#include "options.h"

#include "commands.h"
#include "ranks.h"
#include "report.h"

#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const struct option FLAGS[] = {
    {"output", required_argument, NULL, 'o'},
    {"end-time", required_argument, NULL, 'e'},
    {"threads", required_argument, NULL, 't'},
    {"restart", required_argument, NULL, 'r'},
    {"data-dir", required_argument, NULL, 'd'},
    {"set", required_argument, NULL, 's'},
    {"overwrite", no_argument, NULL, 'w'},
    {"quiet", no_argument, NULL, 'q'},
    {NULL, 0, NULL, 0},
};

static int next_flag(int count, char **arguments) {
    return getopt_long(count, arguments, ":o:q", FLAGS, NULL);
}

/* A path on the command line is relative to the working folder, not to the case. It goes in as
 * quoted YAML. */
static fvcsw_status set_path(fvcsw_case *flood, const char *key, const char *path) {
    char folder[PATH_MAX] = "", whole[2 * PATH_MAX], quoted[4 * PATH_MAX + 3];
    if (*path != '/' && !getcwd(folder, sizeof folder))
        return fvcsw_set_error(FVCSW_ERROR_FILE, "the working folder is gone");
    snprintf(whole, sizeof whole, "%s%s%s", folder, *folder ? "/" : "", path);
    char *out = quoted;
    *out++ = '\'';
    for (const char *in = whole; *in; *out++ = *in++)
        if (*in == '\'')
            *out++ = '\'';
    memcpy(out, "'", 2);
    return fvcsw_case_set(flood, key, quoted);
}

static fvcsw_status override(fvcsw_case *flood, int flag, const char *value) {
    char key[256];
    switch (flag) {
    case 'o':
        return set_path(flood, "output.file", value);
    case 'd':
        return set_path(flood, "data_dir", value);
    case 'e':
        return fvcsw_case_set(flood, "time.end", value);
    case 't':
        return fvcsw_case_set(flood, "solver.threads", value);
    case 's':
        snprintf(key, sizeof key, "%.*s", (int)strcspn(value, "="), value);
        return fvcsw_case_set(flood, key, value + strcspn(value, "=") + 1);
    default:
        return FVCSW_OK;
    }
}

static int read_flags(int count, char **arguments, options *chosen) {
    for (int flag; (flag = next_flag(count, arguments)) != -1;) {
        if (flag == '?' || flag == ':')
            return report_misuse(flag == '?' ? "unknown option" : "a value must follow",
                                 arguments[optind - 1]);
        if (flag == 's' && !strchr(optarg, '='))
            return report_misuse("--set takes KEY=VALUE, not", optarg);
        chosen->restart = flag == 'r' ? optarg : chosen->restart;
        chosen->overwrite |= flag == 'w';
        chosen->quiet |= flag == 'q';
    }
    if (optind != count - 1)
        return report_misuse("one case file must follow", arguments[0]);
    chosen->case_file = arguments[optind];
    return EXIT_DONE;
}

static fvcsw_status restart(fvcsw_case *flood, const char *path) {
    const fvcsw_status status = fvcsw_checkpoint_read(fvcsw_case_state(flood), path);
    const double time = fvcsw_state_time(fvcsw_case_state(flood));
    if (status != FVCSW_OK ||
        (time >= fvcsw_case_start_time(flood) && time <= fvcsw_case_end_time(flood)))
        return status;
    char message[PATH_MAX + 200];
    snprintf(message, sizeof message, "%s is at %.10g s, but the case runs from %.10g to %.10g s",
             path, time, fvcsw_case_start_time(flood), fvcsw_case_end_time(flood));
    return fvcsw_set_error(FVCSW_ERROR_ARGUMENT, message);
}

int with_case(int count, char **arguments, int (*act)(fvcsw_case *flood, const options *chosen)) {
    options chosen = {0};
    if (read_flags(count, arguments, &chosen) != EXIT_DONE)
        return EXIT_MISUSE;
    report_quietly(chosen.quiet);
    fvcsw_case *flood;
    fvcsw_status status = fvcsw_case_read(chosen.case_file, &flood);
    optind = 0; /* go through the flags again, now that there is a case */
    for (int flag; status == FVCSW_OK && (flag = next_flag(count, arguments)) != -1;)
        status = override(flood, flag, optarg);
    status = ranks_build(flood, status);
    if (status == FVCSW_OK && chosen.restart)
        status = restart(flood, chosen.restart);
    report_notes(flood);
    const int result = status == FVCSW_OK ? act(flood, &chosen) : report_failure(NULL);
    fvcsw_case_destroy(flood);
    return result;
}
