/* Dates in UTC on the proleptic Gregorian calendar, as seconds since 1970. */
#ifndef FVC_DATE_H
#define FVC_DATE_H

#include "base/error.h"

enum { FVC_DATE_SIZE = 80 };

fvcsw_status fvc_parse_date(const char *text, int64_t *seconds);

/* As "2024-03-01 06:00:00": with a T in place of the space, QGIS loses the time of day. */
void fvc_format_date(int64_t seconds, char text[FVC_DATE_SIZE]);

#endif
