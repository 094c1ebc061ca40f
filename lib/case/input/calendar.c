#include "case/input/calendar.h"

#include "case/input/number.h"
#include "case/input/words.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <time.h>

static const struct {
    double seconds;
    const char *names[8];
} UNITS[] = {
    {1, {"s", "sec", "secs", "second", "seconds"}},
    {60, {"min", "mins", "minute", "minutes"}},
    {3600, {"h", "hr", "hrs", "hour", "hours"}},
    {86400, {"d", "day", "days"}},
    {1e-3, {"ms", "milliseconds"}},
};
enum { UNIT_COUNT = sizeof UNITS / sizeof *UNITS };

/* Reads up to six digits, and returns how many. */
static int take_digits(const char **text, int *value) {
    int count = 0;
    for (*value = 0; count < 6 && isdigit((unsigned char)**text); count++)
        *value = 10 * *value + (*(*text)++ - '0');
    return count;
}

static bool take(const char **text, const char *word) {
    const bool found = strncasecmp(*text, word, strlen(word)) == 0;
    if (found)
        *text += strlen(word);
    return found;
}

static bool take_month(const char **text, int *month) {
    static const char *const names[] = {"january",   "february", "march",    "april",
                                        "may",       "june",     "july",     "august",
                                        "september", "october",  "november", "december"};
    size_t length = 0;
    while (isalpha((unsigned char)(*text)[length]))
        length++;
    for (int i = 0; length >= 3 && i < 12; i++)
        if (strncasecmp(*text, names[i], length) == 0) {
            *month = i + 1;
            *text += length;
            return true;
        }
    return false;
}

static bool take_clock(const char **text, double *seconds) {
    int hours, minutes, whole = 0;
    if (!take_digits(text, &hours) || !take(text, ":") || take_digits(text, &minutes) != 2)
        return false;
    double fraction = 0, scale = 1;
    if (take(text, ":")) {
        if (take_digits(text, &whole) != 2)
            return false;
        if (take(text, ".") || take(text, ","))
            for (; isdigit((unsigned char)**text); ++*text) {
                scale /= 10;
                fraction += scale * (**text - '0');
            }
    }
    (void)(take(text, " ") || take(text, "\xe2\x80\xaf") || take(text, "\xc2\xa0"));
    const bool morning = take(text, "am"), afternoon = !morning && take(text, "pm");
    if ((morning || afternoon) && hours > 12)
        return false;
    if (morning || afternoon)
        hours = hours % 12 + 12 * afternoon;
    *seconds = 3600.0 * hours + 60 * minutes + whole + fraction;
    return minutes < 60 && whole < 60;
}

/* The offset of a time zone, in seconds ahead of UTC. */
static bool take_zone(const char **text, double *offset) {
    (void)take(text, " ");
    (void)(take(text, "z") || take(text, "utc") || take(text, "gmt"));
    const bool behind = take(text, "-");
    int hours = 0, minutes = 0;
    if (behind || take(text, "+")) {
        const int digits = take_digits(text, &hours);
        if (digits == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (!digits || (take(text, ":") && take_digits(text, &minutes) != 2)) {
            return false;
        }
    }
    *offset = (behind ? -60.0 : 60.0) * (60.0 * hours + minutes);
    return hours <= 14 && minutes < 60;
}

static bool start_of_day(int year, int month, int day, double *seconds) {
    struct tm date = {.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day};
    *seconds = (double)timegm(&date);
    return year >= 1000 && date.tm_mon == month - 1 && date.tm_mday == day;
}

static bool take_day(const char **text, fvc_date_order order, double *seconds) {
    int parts[3], digits[3], named = -1;
    bool dotted = false;
    for (int i = 0; i < 3; i++) {
        digits[i] = take_digits(text, &parts[i]);
        if (!digits[i] && (named >= 0 || i == 2 || !take_month(text, &parts[i])))
            return false;
        named = digits[i] ? named : i;
        if (i == 2)
            break;
        const size_t gap = strspn(*text, "-/., ");
        if (named < 0 && gap > strspn(*text, "-/.") && !isalpha((unsigned char)(*text)[gap]))
            return false;
        if (gap < 1 || gap > 2)
            return false;
        dotted = **text == '.';
        *text += gap;
    }
    if (digits[0] == 4)
        return start_of_day(parts[0], parts[1], parts[2], seconds);
    if (named >= 0 || dotted)
        order = named == 0 ? FVC_MONTH_FIRST : FVC_DAY_FIRST;
    const int month = order == FVC_DAY_FIRST;
    return digits[2] == 4 && order != FVC_YEAR_FIRST_ONLY &&
           start_of_day(parts[2], parts[month], parts[1 - month], seconds);
}

bool fvc_parse_any_date(const char *text, fvc_date_order order, double *seconds) {
    if (!take_day(&text, order, seconds))
        return false;
    if (!*text)
        return true;
    const size_t gap = strspn(text, "Tt ,");
    text += gap;
    double clock, offset;
    if (!gap || !take_clock(&text, &clock) || clock > 86400 || !take_zone(&text, &offset))
        return false;
    *seconds += clock - offset;
    return !*text;
}

bool fvc_parse_clock(const char *text, double *seconds) {
    return take_clock(&text, seconds) && !*text;
}

bool fvc_parse_duration(const char *text, double *seconds) {
    char number[64];
    const size_t length = strspn(text, "0123456789+-.eE");
    if (length >= sizeof number)
        return false;
    (void)snprintf(number, length + 1, "%s", text);
    const char *unit = text + length + strspn(text + length, " ");
    if (!fvc_parse_plain(number, seconds))
        return false;
    for (int i = 0; i < UNIT_COUNT; i++)
        if (fvc_word_index(unit, UNITS[i].names) >= 0) {
            *seconds *= UNITS[i].seconds;
            return isfinite(*seconds);
        }
    return !*unit;
}

double fvc_time_unit(const char *text) {
    for (int i = 0; i < UNIT_COUNT; i++)
        if (fvc_holds_word(text, UNITS[i].names))
            return UNITS[i].seconds;
    return 0;
}

void fvc_print_date(double seconds, char text[FVC_DATE_SIZE]) {
    const time_t whole = (time_t)floor(seconds);
    struct tm date;
    if (!gmtime_r(&whole, &date) || !strftime(text, FVC_DATE_SIZE, "%Y-%m-%d %H:%M:%S", &date))
        text[0] = '\0';
}
