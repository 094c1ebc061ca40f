/* The vector that kernels are written in. A kernel's source is compiled once for each instruction
 * set, with FVC_LANES of 1, 2, 4 or 8; `vec` takes C's arithmetic operators, and mixes with
 * doubles. Every cell goes through the same instructions, whatever its lane, tile or thread.
 *
 * Each instruction set provides:
 *   vec, mask          FVC_LANES doubles, and as many truths, which combine with & and |
 *   splat              the same value in every lane
 *   less, at_most      comparisons, false for NaN
 *   choose             mask ? a : b
 *   any, all           whether any lane is true, and whether all are
 *   mask_of_bits       lane i is bit i
 *   smaller, larger    minimum and maximum, which give their second argument for NaN
 *   root               square root
 *   low_product        the low 32 bits of each lane times a number
 *   gather             one double a lane, by index
 *   load_records       four vectors from a record a lane, wherever each lies
 *   store_records      four vectors to consecutive records
 *
 * A record is four doubles. Loading it whole and transposing is several times faster than four
 * hardware gathers. */
#ifndef FVC_SIMD_H
#define FVC_SIMD_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define FVC_INLINE static inline __attribute__((always_inline))
#define FVC_UNROLL _Pragma("GCC unroll 8")

#ifndef FVC_LANES
#define FVC_LANES 2
#endif

#if FVC_LANES == 8
#include "base/simd/avx512.h"
#elif FVC_LANES == 4
#include "base/simd/avx2.h"
#elif FVC_LANES == 2
#include "base/simd/baseline.h"
#else
#include "base/simd/scalar.h"
#endif

/* The name of a kernel in this build: fvc_name_8 for eight lanes. */
#define FVC_KERNEL(name) FVC_KERNEL_OF(name, FVC_LANES)
#define FVC_KERNEL_OF(name, lanes) FVC_KERNEL_JOIN(name, lanes)
#define FVC_KERNEL_JOIN(name, lanes) fvc_##name##_##lanes

typedef struct {
    vec x, y;
} pair;

FVC_INLINE vec load(const double *from) {
    return *(const loose_vec *)from;
}

FVC_INLINE void store(double *to, vec value) {
    *(loose_vec *)to = value;
}

/* The records that start at these offsets, counted in doubles. */
FVC_INLINE void gather_records(const double *records, const uint16_t *offsets, vec out[4]) {
    const double *each[FVC_LANES];
    FVC_UNROLL
    for (int lane = 0; lane < FVC_LANES; lane++)
        each[lane] = records + offsets[lane];
    load_records(each, out);
}

/* Consecutive records. */
FVC_INLINE void read_records(const double *records, vec out[4]) {
    static const uint16_t offsets[] = {0, 4, 8, 12, 16, 20, 24, 28};
    gather_records(records, offsets, out);
}

FVC_INLINE bits bits_of(vec value) {
    bits pattern;
    memcpy(&pattern, &value, sizeof pattern);
    return pattern;
}

FVC_INLINE vec vec_of(bits pattern) {
    vec value;
    memcpy(&value, &pattern, sizeof value);
    return value;
}

FVC_INLINE vec magnitude(vec value) {
    return vec_of(bits_of(value) & (UINT64_MAX >> 1));
}

FVC_INLINE vec positive_part(vec value) {
    return larger(splat(0), value);
}

/* The value where the mask is true, and 0 elsewhere. */
FVC_INLINE vec only(mask where, vec value) {
    return choose(where, value, splat(0));
}

FVC_INLINE pair times(vec factor, pair a) {
    return (pair){factor * a.x, factor * a.y};
}

FVC_INLINE pair plus(pair a, pair b) {
    return (pair){a.x + b.x, a.y + b.y};
}

FVC_INLINE vec dot(pair a, pair b) {
    return a.x * b.x + a.y * b.y;
}

/* The part of `a` along `normal` turned a quarter to the left. */
FVC_INLINE vec cross(pair normal, pair a) {
    return normal.x * a.y - normal.y * a.x;
}

FVC_INLINE double largest_lane(vec value) {
    double lanes[FVC_LANES];
    store(lanes, value);
    for (int lane = 1; lane < FVC_LANES; lane++)
        lanes[0] = lanes[lane] > lanes[0] ? lanes[lane] : lanes[0];
    return lanes[0];
}

FVC_INLINE double sum_of_lanes(vec value) {
    double lanes[FVC_LANES];
    store(lanes, value);
    for (int lane = 1; lane < FVC_LANES; lane++)
        lanes[0] += lanes[lane];
    return lanes[0];
}

/* x^(-1/3) for x > 0, to round-off. A third of the exponent's bits is right to 4 %; each pass
 * then applies the series of (1 - e)^(-1/3), e = 1 - x y^3, and is of fourth order. */
FVC_INLINE vec inverse_cube_root(vec x) {
    vec y = vec_of(0x553ef0ff289dd796U - low_product(bits_of(x) >> 32, 0x55555555U));
    FVC_UNROLL
    for (int pass = 0; pass < 2; pass++) {
        const vec e = 1 - (x * y) * (y * y);
        y += (y * e) * (1.0 / 3 + e * (2.0 / 9 + e * (14.0 / 81)));
    }
    return y;
}

#endif
