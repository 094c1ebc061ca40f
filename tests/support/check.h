/* cmocka, with assertions for statuses, messages and doubles, and seeded random numbers. */
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <fvcsw/fvcsw.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* fail_msg leaves by longjmp; the abort tells the compiler and the analyser so. */
#define check_that(condition, ...)                                                                 \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fail_msg(__VA_ARGS__);                                                                 \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

#define assert_ok(call) check_that((call) == FVCSW_OK, "%s: %s", #call, fvcsw_last_error())

/* The call fails with this status, and its message holds these words. */
#define assert_fails(call, status, words)                                                          \
    do {                                                                                           \
        const fvcsw_status got_ = (call);                                                          \
        check_that(got_ == (status) && strstr(fvcsw_last_error(), words), "%s gave %s: %s", #call, \
                   fvcsw_status_name(got_), fvcsw_last_error());                                   \
    } while (0)

#define assert_near(value, expected, tolerance)                                                    \
    do {                                                                                           \
        const double value_ = (value), expected_ = (expected);                                     \
        check_that(fabs(value_ - expected_) <= (tolerance), "%s is %.17g, not %.17g", #value,      \
                   value_, expected_);                                                             \
    } while (0)

#define assert_at_most(value, limit)                                                               \
    do {                                                                                           \
        const double value_ = (value), limit_ = (limit);                                           \
        check_that(value_ <= limit_, "%s is %.6g, above %.6g", #value, value_, limit_);            \
    } while (0)

/* Uniform in [low, high), from a linear congruential generator. */
static inline double random_between(uint64_t *seed, double low, double high) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(*seed >> 11) * 0x1p-53;
}

#endif
