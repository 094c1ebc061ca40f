/* The machine's streaming bandwidth, by McCalpin's triad on arrays far larger than any cache.
 * OMP_NUM_THREADS sets the threads. Prints bytes a second for each of several passes. */
#include "measure.h"
#include "program.h"

#include <stdbool.h>
#include <stdlib.h>

#ifdef _OPENMP
#define IN_PARALLEL _Pragma("omp parallel for simd schedule(static)")
#else
#define IN_PARALLEL
#endif

enum { COUNT = 40 * 1000 * 1000, PASS_COUNT = 7 };

/* a is read before it is written, so the four transfers that are counted are all that happen. */
static void triad(double *restrict a, const double *restrict b, const double *restrict c) {
    IN_PARALLEL
    for (int i = 0; i < COUNT; i++)
        a[i] += b[i] * c[i];
}

static double *ones(void) {
    double *values = allocate(COUNT, sizeof *values);
    IN_PARALLEL
    for (int i = 0; i < COUNT; i++)
        values[i] = 1;
    return values;
}

int main(void) {
    double *a = ones(), *b = ones(), *c = ones();
    for (int pass = 0; pass < PASS_COUNT; pass++) {
        const double start = wall_time();
        triad(a, b, c);
        printf("%.6g\n", 4.0 * sizeof *a * COUNT / (wall_time() - start));
    }
    const bool right = a[COUNT - 1] == 1 + PASS_COUNT;
    free(a);
    free(b);
    free(c);
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
