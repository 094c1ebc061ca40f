/** @file
 * The whole core interface of libfvcsw.
 *
 * These rules hold for every call:
 * - Units are SI. Indices start at 0, and arrays are in the caller's order.
 * - The handle comes first, a count comes before its array, and results come last.
 * - Arrays and strings are copied: the caller keeps its own.
 * - A call that fails changes nothing, and fvcsw_last_error() says why. But a failed create
 *   call gives a NULL handle, and fvcsw_advance() keeps the steps that were good.
 * - Handles may be destroyed in any order, and each destroy call accepts NULL.
 * - Any number of threads may share a handle that they all pass as `const`. A handle that is
 *   passed without `const` belongs to that one thread during the call.
 * - The library never prints, exits or aborts, and leaves the locale, the signal handlers, the
 *   OpenMP settings and the floating-point mode as it found them.
 * - Later versions may add calls and enum values, and never change or remove one.
 *
 * A mesh from fvcsw/mpi.h is a *part*. Counts, indices and arrays are then those of this rank, and
 * each header says which of its calls are collective. For those:
 * - All ranks make them in the same order, with the same names, options, times and totals, and
 *   with one thread at a time on each mesh. A difference is an error.
 * - A failure on one rank is returned on all, with the same message, and changes nothing on any.
 *   Only a handle that is NULL or of another mesh, or a NULL for a new handle, fails on its own
 *   rank alone. */
#ifndef FVCSW_H
#define FVCSW_H

#include <fvcsw/boundary.h>
#include <fvcsw/forcing.h>
#include <fvcsw/mesh.h>
#include <fvcsw/output.h>
#include <fvcsw/physics.h>
#include <fvcsw/solver.h>
#include <fvcsw/state.h>
#include <fvcsw/status.h>
#include <fvcsw/structures.h>
#include <fvcsw/tracers.h>
#include <fvcsw/version.h>

#endif
