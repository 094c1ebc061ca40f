/* Working inside a host's thread without being disturbed by its settings, or disturbing them. */
#ifndef FVC_HOST_H
#define FVC_HOST_H

#include <fenv.h>
#include <locale.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    locale_t ours, theirs;
} fvc_locale;

/* Between these two calls, this thread reads and writes numbers with a decimal point. */
fvc_locale fvc_locale_enter(void);
void fvc_locale_leave(fvc_locale host);

#if defined(__x86_64__)
typedef unsigned fvc_float_mode;
#else
typedef fenv_t fvc_float_mode;
#endif

/* Between these two calls, this thread has no floating-point traps, rounds to nearest and, on
 * x86-64, takes denormal numbers as zero. */
fvc_float_mode fvc_float_enter(void);
void fvc_float_leave(fvc_float_mode host);

/* As isfinite, but it springs no trap even on a signalling NaN. */
static inline bool fvc_is_finite(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return (bits >> 52 & 0x7ff) != 0x7ff;
}

#endif
