/* Dates and durations. A date is held as seconds since 1970-01-01 00:00 UTC, and one that names
 * no time zone is taken as UTC. */
#ifndef FVC_CALENDAR_H
#define FVC_CALENDAR_H

#include <stdbool.h>

/* How to read a date that does not start with its year and does not name its month. */
typedef enum { FVC_YEAR_FIRST_ONLY, FVC_DAY_FIRST, FVC_MONTH_FIRST } fvc_date_order;

/* 2024-01-31, 31.01.2024, 31-Jan-2024, Jan 31, 2024, or 31/01/2024 by `order`; then perhaps a
 * time of day, AM or PM, and Z or an offset. */
bool fvc_parse_any_date(const char *text, fvc_date_order order, double *seconds);

/* H:MM or H:MM:SS, with any number of hours, or with AM or PM. */
bool fvc_parse_clock(const char *text, double *seconds);

/* Seconds, or a number and a unit such as "1.5 h". */
bool fvc_parse_duration(const char *text, double *seconds);

/* The seconds in the unit of time that a text such as "time (min)" names; 0 if it names none. */
double fvc_time_unit(const char *text);

/* Writes "2024-01-31 06:00:00". */
enum { FVC_DATE_SIZE = 32 };
void fvc_print_date(double seconds, char text[FVC_DATE_SIZE]);

#endif
