#include "io/write/date.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* Reads one of the separators, if any are given, and then a number of so many digits. */
static bool read_part(const char **text, const char *separators, int digits, int *value) {
    const char *next = *text;
    if (*separators && (!*next || !strchr(separators, *next++)))
        return false;
    int number = 0;
    for (int i = 0; i < digits; i++, next++) {
        if (*next < '0' || *next > '9')
            return false;
        number = 10 * number + (*next - '0');
    }
    *text = next;
    *value = number;
    return true;
}

static bool read_date(const char *text, struct tm *date) {
    if (!read_part(&text, "", 4, &date->tm_year) || !read_part(&text, "-", 2, &date->tm_mon) ||
        !read_part(&text, "-", 2, &date->tm_mday) || date->tm_year == 0)
        return false;
    date->tm_year -= 1900;
    date->tm_mon -= 1;
    if (!read_part(&text, " T", 2, &date->tm_hour))
        return !*text;
    if (!read_part(&text, ":", 2, &date->tm_min))
        return false;
    (void)read_part(&text, ":", 2, &date->tm_sec);
    return !*text || strcmp(text, "Z") == 0 || strcmp(text, "+00:00") == 0;
}

fvcsw_status fvc_parse_date(const char *text, int64_t *seconds) {
    struct tm given = {0};
    if (read_date(text, &given)) {
        struct tm normal = given; /* timegm carries 30 February into March */
        const time_t time = timegm(&normal);
        if (normal.tm_mon == given.tm_mon && normal.tm_mday == given.tm_mday &&
            normal.tm_hour == given.tm_hour && normal.tm_min == given.tm_min) {
            *seconds = time;
            return FVCSW_OK;
        }
    }
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "\"%s\" is not a date in UTC such as 2024-03-01 or 2024-03-01 06:00:00", text);
}

void fvc_format_date(int64_t seconds, char text[FVC_DATE_SIZE]) {
    const time_t time = seconds;
    struct tm date = {0};
    (void)gmtime_r(&time, &date);
    (void)snprintf(text, FVC_DATE_SIZE, "%04d-%02d-%02d %02d:%02d:%02d", date.tm_year + 1900,
                   date.tm_mon + 1, date.tm_mday, date.tm_hour, date.tm_min, date.tm_sec);
}
