/** @file
 * Status codes and error messages. */
#ifndef FVCSW_STATUS_H
#define FVCSW_STATUS_H

#include <fvcsw/export.h>

FVCSW_BEGIN_DECLS

/** @defgroup status Errors
 * @{ */

/** What a call came to. Later versions may add codes: treat all but #FVCSW_OK as failure. */
typedef enum {
    FVCSW_OK = 0,                /**< Success. */
    FVCSW_ERROR_ARGUMENT = 1,    /**< A NULL, a wrong count, an unknown name or a bad value. */
    FVCSW_ERROR_MEMORY = 2,      /**< Out of memory. */
    FVCSW_ERROR_MESH = 3,        /**< The elements do not form a valid mesh. */
    FVCSW_ERROR_FILE = 4,        /**< A file could not be opened, read or written. */
    FVCSW_ERROR_FORMAT = 5,      /**< A file's content is wrong. */
    FVCSW_ERROR_NUMERICAL = 6,   /**< The flow could not be advanced. */
    FVCSW_ERROR_UNSUPPORTED = 7, /**< This build, processor or scheme cannot do that. */
    FVCSW_ERROR_CALLBACK = 8,    /**< A callback of the host reported a failure. */
    FVCSW_CANCELLED = 9          /**< The progress callback asked to stop. */
} fvcsw_status;

/** This thread's last failure: what, where, and what to do; "" if there was none.
 * The library owns the text, which lasts until the next failure on this thread. */
FVCSW_API const char *fvcsw_last_error(void);

/** A few words for a status, such as "out of memory". The text is static. */
FVCSW_API const char *fvcsw_status_name(fvcsw_status status);

/** Replaces this thread's message and returns `status`, so that a layer built on the library can
 * report its failures in the same way. A very long message is cut short. */
FVCSW_API fvcsw_status fvcsw_set_error(fvcsw_status status, const char *message);

/** @} */

FVCSW_END_DECLS
#endif
