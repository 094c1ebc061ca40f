/* Two lanes, in the compiler's own vectors: SSE2 on x86-64, NEON on ARM. See simd.h. */
#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef double vec __attribute__((vector_size(16)));
typedef double loose_vec __attribute__((vector_size(16), aligned(8)));
typedef uint64_t bits __attribute__((vector_size(16)));
typedef bits mask;

FVC_INLINE vec splat(double value) {
    return (vec){value, value};
}

FVC_INLINE vec choose(mask where, vec a, vec b) {
    return (vec)((where & (bits)a) | (~where & (bits)b));
}

FVC_INLINE mask mask_of_bits(unsigned pattern) {
    return -(mask){pattern & 1, pattern >> 1 & 1};
}

#ifdef __SSE2__
FVC_INLINE mask less(vec a, vec b) {
    return (mask)_mm_cmplt_pd(a, b);
}

FVC_INLINE mask at_most(vec a, vec b) {
    return (mask)_mm_cmple_pd(a, b);
}

FVC_INLINE bool any(mask where) {
    return _mm_movemask_pd((vec)where);
}

FVC_INLINE vec smaller(vec a, vec b) {
    return _mm_min_pd(a, b);
}

FVC_INLINE vec larger(vec a, vec b) {
    return _mm_max_pd(a, b);
}

FVC_INLINE vec root(vec x) {
    return _mm_sqrt_pd(x);
}

FVC_INLINE bits low_product(bits a, uint32_t b) {
    return (bits)_mm_mul_epu32((__m128i)a, _mm_set1_epi64x(b));
}
#else
FVC_INLINE mask less(vec a, vec b) {
    return (mask)(a < b);
}

FVC_INLINE mask at_most(vec a, vec b) {
    return (mask)(a <= b);
}

FVC_INLINE bool any(mask where) {
    return where[0] | where[1];
}

FVC_INLINE vec smaller(vec a, vec b) {
    return choose(less(a, b), a, b);
}

FVC_INLINE vec larger(vec a, vec b) {
    return choose(less(b, a), a, b);
}

FVC_INLINE vec root(vec x) {
    return (vec){sqrt(x[0]), sqrt(x[1])};
}

FVC_INLINE bits low_product(bits a, uint32_t b) {
    return (a & UINT32_MAX) * b;
}
#endif

FVC_INLINE bool all(mask where) {
    return !any(~where);
}

FVC_INLINE vec gather(const double *values, const int32_t *indices) {
    return (vec){values[indices[0]], values[indices[1]]};
}

FVC_INLINE void load_records(const double *const each[2], vec out[4]) {
    FVC_UNROLL
    for (int i = 0; i < 4; i++)
        out[i] = (vec){each[0][i], each[1][i]};
}

FVC_INLINE void store_records(double *records, vec a, vec b, vec c, vec d) {
    loose_vec *halves = (loose_vec *)records;
    halves[0] = (vec){a[0], b[0]};
    halves[1] = (vec){c[0], d[0]};
    halves[2] = (vec){a[1], b[1]};
    halves[3] = (vec){c[1], d[1]};
}
