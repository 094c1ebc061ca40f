/* Four lanes: AVX2 with fused multiply-add. See simd.h. */
#include <immintrin.h>

typedef double vec __attribute__((vector_size(32)));
typedef double loose_vec __attribute__((vector_size(32), aligned(8)));
typedef uint64_t bits __attribute__((vector_size(32)));
typedef bits mask; /* only the sign bit of each lane counts */

FVC_INLINE vec splat(double value) {
    return _mm256_set1_pd(value);
}

FVC_INLINE mask less(vec a, vec b) {
    return (mask)_mm256_cmp_pd(a, b, _CMP_LT_OQ);
}

FVC_INLINE mask at_most(vec a, vec b) {
    return (mask)_mm256_cmp_pd(a, b, _CMP_LE_OQ);
}

FVC_INLINE vec choose(mask where, vec a, vec b) {
    return _mm256_blendv_pd(b, a, (vec)where);
}

FVC_INLINE bool any(mask where) {
    return _mm256_movemask_pd((vec)where);
}

FVC_INLINE bool all(mask where) {
    return _mm256_movemask_pd((vec)where) == 0xf;
}

FVC_INLINE mask mask_of_bits(unsigned pattern) {
    return (mask)_mm256_set1_epi64x(pattern) << (mask){63, 62, 61, 60};
}

FVC_INLINE vec smaller(vec a, vec b) {
    return _mm256_min_pd(a, b);
}

FVC_INLINE vec larger(vec a, vec b) {
    return _mm256_max_pd(a, b);
}

FVC_INLINE vec root(vec x) {
    return _mm256_sqrt_pd(x);
}

FVC_INLINE bits low_product(bits a, uint32_t b) {
    return (bits)_mm256_mul_epu32((__m256i)a, _mm256_set1_epi64x(b));
}

FVC_INLINE vec gather(const double *values, const int32_t *indices) {
    return (vec){values[indices[0]], values[indices[1]], values[indices[2]], values[indices[3]]};
}

FVC_INLINE void load_records(const double *const each[4], vec out[4]) {
    FVC_UNROLL
    for (int i = 0; i < 4; i += 2) {
        const vec even = _mm256_loadu2_m128d(each[2] + i, each[0] + i);
        const vec odd = _mm256_loadu2_m128d(each[3] + i, each[1] + i);
        out[i] = _mm256_unpacklo_pd(even, odd);
        out[i + 1] = _mm256_unpackhi_pd(even, odd);
    }
}

FVC_INLINE void store_records(double *records, vec a, vec b, vec c, vec d) {
    const vec ab_even = _mm256_unpacklo_pd(a, b), ab_odd = _mm256_unpackhi_pd(a, b);
    const vec cd_even = _mm256_unpacklo_pd(c, d), cd_odd = _mm256_unpackhi_pd(c, d);
    *(loose_vec *)records = _mm256_permute2f128_pd(ab_even, cd_even, 0x20);
    *(loose_vec *)(records + 4) = _mm256_permute2f128_pd(ab_odd, cd_odd, 0x20);
    *(loose_vec *)(records + 8) = _mm256_permute2f128_pd(ab_even, cd_even, 0x31);
    *(loose_vec *)(records + 12) = _mm256_permute2f128_pd(ab_odd, cd_odd, 0x31);
}
