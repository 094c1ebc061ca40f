#include "base/error.h"

#include "base/host.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Goes through a copy, because an argument may be the message itself. */
static void compose(const char *format, va_list arguments, const char *rest) {
    char text[FVC_MESSAGE_SIZE];
    const fvc_locale host = fvc_locale_enter();
    const fvc_float_mode mode = fvc_float_enter();
    (void)vsnprintf(text, sizeof text, format, arguments);
    fvc_float_leave(mode);
    fvc_locale_leave(host);
    if (rest) {
        strncat(text, ": ", sizeof text - 1 - strlen(text));
        strncat(text, rest, sizeof text - 1 - strlen(text));
    }
    (void)fvcsw_set_error(FVCSW_OK, text);
}

void fvc_set_message(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    compose(format, arguments, NULL);
    va_end(arguments);
}

void fvc_prefix_message(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    compose(format, arguments, fvcsw_last_error());
    va_end(arguments);
}

fvcsw_status fvc_check_values(const fvc_range *range, int64_t count, const double *values) {
    for (int64_t i = 0; i < count; i++) {
        const double value = values[i];
        if (fvc_is_finite(value) && value >= range->low && value <= range->high)
            continue;
        char place[40] = "";
        if (count > 1)
            (void)snprintf(place, sizeof place, " at index %" PRId64, i);
        if (!fvc_is_finite(value))
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s%s is not a finite number", range->name,
                            place);
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s%s is %g, but must be from %g to %g%s%s",
                        range->name, place, value, range->low, range->high, *range->unit ? " " : "",
                        range->unit);
    }
    return FVCSW_OK;
}

fvcsw_status fvc_check_count(const char *what, int64_t count, int64_t expected,
                             const char *things) {
    if (count == expected)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "%s: the count is %" PRId64 ", but there are %" PRId64 " %s", what, count,
                    expected, things);
}

fvcsw_status fvc_check_array(const fvc_range *range, int64_t count, const double *values,
                             int64_t expected, const char *things) {
    if (count != 1)
        FVC_TRY(fvc_check_count(range->name, count, expected, things));
    return fvc_check_values(range, count, values);
}

fvcsw_status fvc_check_length(const char *things, int64_t count, int64_t least) {
    if (count >= least && count <= INT32_MAX)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "the number of %s is %" PRId64 ", but must be from %" PRId64 " to %d", things,
                    count, least, INT32_MAX);
}
