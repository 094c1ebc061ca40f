/* What the library says of itself: its version, and each thread's last failure. */
#include "base/error.h"

#include <fvcsw/version.h>
#include <string.h>

static _Thread_local char last_message[FVC_MESSAGE_SIZE];

const char *fvcsw_version(void) {
    return FVCSW_VERSION;
}

const char *fvcsw_last_error(void) {
    return last_message;
}

const char *fvcsw_status_name(fvcsw_status status) {
    static const char *const names[] = {
        [FVCSW_OK] = "success",
        [FVCSW_ERROR_ARGUMENT] = "bad argument",
        [FVCSW_ERROR_MEMORY] = "out of memory",
        [FVCSW_ERROR_MESH] = "invalid mesh",
        [FVCSW_ERROR_FILE] = "file error",
        [FVCSW_ERROR_FORMAT] = "bad file content",
        [FVCSW_ERROR_NUMERICAL] = "numerical failure",
        [FVCSW_ERROR_UNSUPPORTED] = "not supported",
        [FVCSW_ERROR_CALLBACK] = "callback failed",
        [FVCSW_CANCELLED] = "cancelled",
    };
    return (size_t)status < sizeof names / sizeof *names ? names[status] : "unknown status";
}

fvcsw_status fvcsw_set_error(fvcsw_status status, const char *message) {
    const size_t length = message ? strnlen(message, sizeof last_message - 1) : 0;
    if (message)
        memmove(last_message, message, length);
    last_message[length] = '\0';
    return status;
}
