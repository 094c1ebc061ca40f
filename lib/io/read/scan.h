/* Taking numbers and words from a file in memory, whatever the host's locale.
 *
 * The first failure is kept, with its line or byte. From then on the scanner stands at the end and
 * gives zeros, so a reader checks only in its loops. `what` names the thing that is expected. */
#ifndef FVC_SCAN_H
#define FVC_SCAN_H

#include "base/error.h"
#include "io/read/text.h"

typedef struct {
    const char *start, *at, *end;
    fvcsw_status status;
    bool free_form; /* a number may stand on a later line */
    bool commas;    /* a comma separates numbers, as in Fortran */
    bool binary;    /* places are bytes, not lines */
    bool big_endian;
} fvc_scanner;

typedef struct {
    const char *start;
    int64_t length;
} fvc_word;

static inline fvc_scanner fvc_scan_text(const fvc_text *text) {
    return (fvc_scanner){.start = text->data, .at = text->data, .end = text->data + text->size};
}

static inline bool fvc_scan_ok(const fvc_scanner *in) {
    return in->status == FVCSW_OK;
}

/* Fails here. The message's arguments are not evaluated after an earlier failure. */
#define FVC_SCAN_FAIL(in, status, ...)                                                             \
    (fvc_scan_ok(in) ? fvc_scan_stop(in, FVC_FAIL(status, __VA_ARGS__)) : (void)0)

/* Makes a call unless the scanner has failed, and takes its failure as one at this place. */
#define FVC_SCAN_TRY(in, call) (fvc_scan_ok(in) ? fvc_scan_stop(in, call) : (void)0)

/* Puts the place before the message and ends the scan, unless the status is success. */
void fvc_scan_stop(fvc_scanner *in, fvcsw_status status);

/* Fails with a message that quotes what stands here instead. */
void fvc_scan_expected(fvc_scanner *in, const char *what);

/* Passes blanks and gives the next character without taking it; NUL at the end. */
char fvc_scan_peek(fvc_scanner *in);

/* Whether a number starts after the blanks. */
bool fvc_scan_at_number(fvc_scanner *in);

/* How many numbers come next, up to `most`. */
int fvc_scan_count_numbers(fvc_scanner in, int most);

/* Goes to the start of the next line. */
void fvc_scan_skip_line(fvc_scanner *in);

/* Passes empty lines and those that start with # or !. False at the end of the file. */
bool fvc_scan_find_content(fvc_scanner *in);

/* A whole number of up to 18 digits; 12.0 will do. */
int64_t fvc_scan_integer(fvc_scanner *in, const char *what);

/* A finite number, correctly rounded; the exponent's letter may be Fortran's D. */
double fvc_scan_real(fvc_scanner *in, const char *what);

/* A run of letters, digits, _ and $, which may be empty. */
fvc_word fvc_scan_word(fvc_scanner *in);

/* The text between double quotes, or else the rest of the line up to a #. */
fvc_word fvc_scan_name(fvc_scanner *in);

/* Compares without regard to the case of ASCII letters. */
bool fvc_word_is(fvc_word word, const char *text);

/* Gives `count` back if the rest of the file could hold so many things; else fails. */
int64_t fvc_scan_check_count(fvc_scanner *in, int64_t count, const char *what);

/* Binary numbers of 4 or 8 bytes. */
int64_t fvc_scan_binary_integer(fvc_scanner *in, int width, const char *what);
double fvc_scan_binary_real(fvc_scanner *in, int width, const char *what);
int64_t fvc_decode_integer(const char *bytes, int width, bool big_endian);
double fvc_decode_real(const char *bytes, int width, bool big_endian);

#endif
