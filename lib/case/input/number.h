/* Numbers as people and spreadsheets write them. The caller is in the C locale. */
#ifndef FVC_NUMBER_H
#define FVC_NUMBER_H

#include <stdbool.h>

/* A finite decimal number with a point, and nothing else. */
bool fvc_parse_plain(const char *text, double *value);

/* A number whose decimal mark is `mark`, '.' or ','. Its thousands may be set off by the other
 * mark, a space or an apostrophe. */
bool fvc_parse_number(const char *text, char mark, double *value);

#endif
