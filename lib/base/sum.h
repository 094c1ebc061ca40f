/* A compensated sum (Neumaier): its error does not grow with the number of terms. */
#ifndef FVC_SUM_H
#define FVC_SUM_H

#include <math.h>

typedef struct {
    double rounded, lost;
} fvc_sum;

static inline void fvc_sum_add(fvc_sum *sum, double term) {
    const double next = sum->rounded + term;
    sum->lost += fabs(sum->rounded) >= fabs(term) ? (sum->rounded - next) + term
                                                  : (term - next) + sum->rounded;
    sum->rounded = next;
}

static inline double fvc_sum_value(fvc_sum sum) {
    return sum.rounded + sum.lost;
}

#endif
