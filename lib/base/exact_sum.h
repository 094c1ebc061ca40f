/* A sum that is the same to the last bit in any order, for what spans the parts of a mesh. Each
 * term is cut into limbs on fixed grids of 26 bits, from 2^26 down to 2^-78, and the limbs add
 * without rounding for up to 2^27 terms. Two sums combine by adding their limbs. */
#ifndef FVC_EXACT_SUM_H
#define FVC_EXACT_SUM_H

#include <stdint.h>

enum { FVC_LIMBS = 5 };

typedef struct {
    double limbs[FVC_LIMBS];
} fvc_exact_sum;

/* The term must be finite, and below 2^88 in size. */
static inline void fvc_exact_add(fvc_exact_sum *sum, double term) {
    static const double units[FVC_LIMBS] = {0x1p26, 1, 0x1p-26, 0x1p-52, 0x1p-78};
    for (int i = 0; i < FVC_LIMBS; i++) {
        const double part = (double)(int64_t)(term / units[i]) * units[i];
        sum->limbs[i] += part;
        term -= part;
    }
}

static inline double fvc_exact_value(const fvc_exact_sum *sum) {
    double value = 0;
    for (int i = FVC_LIMBS - 1; i >= 0; i--)
        value += sum->limbs[i];
    return value;
}

#endif
