/** @file
 * Values that vary in time. */
#ifndef FVCSW_FORCING_H
#define FVCSW_FORCING_H

#include <fvcsw/status.h>
#include <stdint.h>

FVCSW_BEGIN_DECLS

/** @defgroup forcing Forcing
 * A forcing gives a quantity over time, in that quantity's unit, on some places: the edges of a
 * boundary or the cells of the mesh. It never changes, so solvers and threads can share it. A
 * solver keeps its own hold, so the caller may destroy a forcing as soon as it is set.
 *
 * These calls are always local. On a part, a forcing covers the places of this rank, and series
 * have the same times on all. A callback may be asked for no places, and may not wait for other
 * ranks.
 * @{ */

/** A time series, a sum of harmonics or a callback. */
typedef struct fvcsw_forcing fvcsw_forcing;

/** How a series runs between its times. */
typedef enum {
    /** Straight lines. A step outside the series' times is an error, unless it has just one. */
    FVCSW_SERIES_LINEAR = 0,
    /** Each value holds until the next time, and the last for ever. A step before the first time
     * is an error. */
    FVCSW_SERIES_STEPS = 1
} fvcsw_series;

/** Computes `count` values at the points `xy` (m) and a time (s). It runs on the thread that
 * steps, so on several at once if solvers share it, and may not call that solver. It may be asked
 * for any time, more than once. It returns 0, or else the step fails with #FVCSW_ERROR_CALLBACK. */
typedef int (*fvcsw_forcing_callback)(void *user, double time, int64_t count, const double *xy,
                                      double *values);

/** Makes a time series. Steps end on its times, so volumes are integrated exactly.
 * @param kind How it runs between its times.
 * @param time_count Number of times.
 * @param times Strictly rising (s).
 * @param count Values at each time: 1, or the number of places.
 * @param values `time_count` rows of `count` values.
 * @param[out] forcing The new forcing; release it with fvcsw_forcing_destroy(). */
FVCSW_API fvcsw_status fvcsw_forcing_create_series(fvcsw_series kind, int64_t time_count,
                                                   const double *times, int64_t count,
                                                   const double *values, fvcsw_forcing **forcing);

/** Makes a tide: `mean` plus the sum over `count` constituents of
 * amplitude cos(2 pi t / period - phase), with periods in seconds and phases in radians. */
FVCSW_API fvcsw_status fvcsw_forcing_create_harmonic(double mean, int64_t count,
                                                     const double *amplitudes,
                                                     const double *periods, const double *phases,
                                                     fvcsw_forcing **forcing);

/** Makes a forcing that asks the host. `user` must last as long as a solver uses it. */
FVCSW_API fvcsw_status fvcsw_forcing_create_callback(fvcsw_forcing_callback callback, void *user,
                                                     fvcsw_forcing **forcing);

/** Releases the caller's hold on a forcing. */
FVCSW_API void fvcsw_forcing_destroy(fvcsw_forcing *forcing);

/** @} */

FVCSW_END_DECLS
#endif
