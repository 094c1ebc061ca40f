/* Judging and printing the errors of a proof.
 *
 * Each program takes --fine, which halves its cells and tightens its limits by their order;
 * --curves, which prints the points that report.py plots; and a pattern for the tests to run. */
#ifndef PHYSICS_PROOF_H
#define PHYSICS_PROOF_H

#include "support/check.h"

#define GRAVITY 9.81
#define MM_PER_HOUR (1e-3 / 3600)

/* Entries for a list of tests. A test gets its scheme from begin(). */
#define WITH_SCHEME(test, scheme)                                                                  \
    {                                                                                              \
#test "_" #scheme, test, NULL, NULL, (fvcsw_scheme[]) {                                    \
            FVCSW_SCHEME_##scheme                                                                  \
        }                                                                                          \
    }
#define WITH_FVC2(test) WITH_SCHEME(test, FVC2)
#define WITH_BOTH(test) WITH_SCHEME(test, FVC), WITH_SCHEME(test, FVC2)

void read_arguments(int count, char **arguments);

/* Makes the scheme of a test's entry the current one. */
void begin(void **entry);
fvcsw_scheme current_scheme(void);

/* One of two values, by the current scheme. */
double by_scheme(double fvc, double fvc2);

/* The size of the cells to use, for a proof that converges. */
double refined(double size);

/* Prints an error, and fails if its magnitude is above the limit. */
void prove(const char *name, double error, double limit);

/* The same for an error that falls as this power of the size of the cells. */
void prove_order(const char *name, double error, double limit, double order);

/* One point of a curve. */
void plot(const char *curve, double abscissa, double computed, double exact);

#endif
