#include "scheme/lsm.h"

#include "mesh/geometry.h"

/* The symmetric matrix I = sum of w d d^T. */
typedef struct {
    double xx, xy, yy;
} moments;

static void add_moment(moments *sum, double weight, fvc_point d) {
    sum->xx += weight * d.x * d.x;
    sum->xy += weight * d.x * d.y;
    sum->yy += weight * d.y * d.y;
}

/* Inverts the matrix. If the points lie on a line, it becomes zero and the result is false. */
static bool invert(moments *m) {
    const double determinant = m->xx * m->yy - m->xy * m->xy, trace = m->xx + m->yy;
    const bool regular = determinant > 1e-12 * trace * trace;
    const double scale = regular ? 1 / determinant : 0;
    *m = (moments){scale * m->yy, -scale * m->xy, scale * m->xx};
    return regular;
}

static fvc_point apply(moments m, fvc_point d) {
    return (fvc_point){m.xx * d.x + m.xy * d.y, m.xy * d.x + m.yy * d.y};
}

/* With R = sum of d and lambda = -inverse(I) R, weight k is (1 + lambda.d_k) / (count + lambda.R).
 * That denominator is the sum of the numerators, and vanishes for points on a line. */
void fvc_lsm_value(int32_t count, const fvc_point *offsets, double *weights) {
    moments inertia = {0, 0, 0};
    fvc_point sum = {0, 0};
    for (int32_t k = 0; k < count; k++) {
        add_moment(&inertia, 1, offsets[k]);
        sum = fvc_plus(sum, offsets[k]);
    }
    const bool regular = invert(&inertia);
    const fvc_point lambda = fvc_times(-1, apply(inertia, sum));
    const bool has_plane = regular && count + fvc_dot(lambda, sum) > 1e-3;
    double total = 0;
    for (int32_t k = 0; k < count; k++) {
        weights[k] =
            has_plane ? 1 + fvc_dot(lambda, offsets[k]) : 1 / (fvc_length(offsets[k]) + 1e-100);
        total += weights[k];
    }
    for (int32_t k = 0; k < count; k++)
        weights[k] /= total;
}

void fvc_lsm_slope(int32_t count, const fvc_point *offsets, fvc_point *weights) {
    fvc_point centre = {0, 0};
    for (int32_t k = 0; k < count; k++)
        centre = fvc_plus(centre, fvc_times(1.0 / count, offsets[k]));
    moments inertia = {0, 0, 0};
    for (int32_t k = 0; k < count; k++)
        add_moment(&inertia, 1, fvc_minus(offsets[k], centre));
    invert(&inertia);
    for (int32_t k = 0; k < count; k++)
        weights[k] = apply(inertia, fvc_minus(offsets[k], centre));
}

void fvc_lsm_gradient(const fvc_point offsets[3], fvc_point weights[3]) {
    moments inertia = {0, 0, 0};
    double rows[3];
    for (int k = 0; k < 3; k++) {
        rows[k] = 1 / fvc_dot(offsets[k], offsets[k]);
        add_moment(&inertia, rows[k], offsets[k]);
    }
    invert(&inertia);
    for (int k = 0; k < 3; k++)
        weights[k] = fvc_times(rows[k], apply(inertia, offsets[k]));
}
