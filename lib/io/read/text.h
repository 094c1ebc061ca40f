/* Loading a file, and decoding text however an editor or a spreadsheet saved it. */
#ifndef FVC_TEXT_H
#define FVC_TEXT_H

#include <fvcsw/status.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* `size` bytes and then a NUL. Release `data` with free(). */
typedef struct {
    char *data;
    int64_t size;
} fvc_text;

/* Opens a regular file for reading. Messages name the path. */
fvcsw_status fvc_file_open(const char *path, FILE **file);

/* Measures a file and goes back to its start. */
fvcsw_status fvc_file_measure(FILE *file, int64_t *size);

/* Loads all the bytes of a file. After a failure there is nothing to release. */
fvcsw_status fvc_file_load(FILE *file, fvc_text *text);

/* Whether bytes start as UTF-16 or UTF-32 text does. */
bool fvc_text_is_wide(const char *bytes, int64_t size);

/* Turns loaded bytes into UTF-8 with no byte-order mark, no NUL inside and "\n" for every line
 * end. Takes UTF-8, UTF-16, UTF-32 and, where the bytes are none of these, Windows-1252. The
 * caller still releases the text after a failure. */
fvcsw_status fvc_text_decode(fvc_text *text);

/* Opens, loads and decodes. Messages name the path. After a failure there is nothing to release. */
fvcsw_status fvc_text_load(const char *path, fvc_text *text);

/* The line, from 1, of a place in a text. */
int64_t fvc_text_line(const char *start, const char *place);

#endif
