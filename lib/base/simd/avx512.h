/* Eight lanes: AVX-512 F and DQ. See simd.h. */
#include <immintrin.h>

typedef double vec __attribute__((vector_size(64)));
typedef double loose_vec __attribute__((vector_size(64), aligned(8)));
typedef uint64_t bits __attribute__((vector_size(64)));
typedef __mmask8 mask;

FVC_INLINE vec splat(double value) {
    return _mm512_set1_pd(value);
}

FVC_INLINE mask less(vec a, vec b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}

FVC_INLINE mask at_most(vec a, vec b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ);
}

FVC_INLINE vec choose(mask where, vec a, vec b) {
    return _mm512_mask_blend_pd(where, b, a);
}

FVC_INLINE bool any(mask where) {
    return where;
}

FVC_INLINE bool all(mask where) {
    return where == 0xff;
}

FVC_INLINE mask mask_of_bits(unsigned pattern) {
    return (mask)pattern;
}

FVC_INLINE vec smaller(vec a, vec b) {
    return _mm512_min_pd(a, b);
}

FVC_INLINE vec larger(vec a, vec b) {
    return _mm512_max_pd(a, b);
}

/* The square root instruction holds the divider for up to 31 cycles. This takes the 14-bit
 * estimate y and the series of (1 - e)^(-1/2), e = 1 - x y^2, and is right to an ulp. */
FVC_INLINE vec root(vec x) {
    const vec y = _mm512_rsqrt14_pd(x + 1e-300), rough = x * y, e = 1 - rough * y;
    return rough + (rough * e) * (0.5 + e * (0.375 + e * 0.3125));
}

FVC_INLINE bits low_product(bits a, uint32_t b) {
    return (bits)_mm512_mul_epu32((__m512i)a, _mm512_set1_epi64(b));
}

FVC_INLINE vec gather(const double *values, const int32_t *indices) {
    return (vec){values[indices[0]], values[indices[1]], values[indices[2]], values[indices[3]],
                 values[indices[4]], values[indices[5]], values[indices[6]], values[indices[7]]};
}

FVC_INLINE vec two_records(const double *low, const double *high) {
    return _mm512_insertf64x4(_mm512_castpd256_pd512(_mm256_loadu_pd(low)), _mm256_loadu_pd(high),
                              1);
}

FVC_INLINE void load_records(const double *const each[8], vec out[4]) {
    const vec r02 = two_records(each[0], each[2]), r13 = two_records(each[1], each[3]);
    const vec r46 = two_records(each[4], each[6]), r57 = two_records(each[5], each[7]);
    const vec ac_low = _mm512_unpacklo_pd(r02, r13), bd_low = _mm512_unpackhi_pd(r02, r13);
    const vec ac_high = _mm512_unpacklo_pd(r46, r57), bd_high = _mm512_unpackhi_pd(r46, r57);
    out[0] = _mm512_shuffle_f64x2(ac_low, ac_high, 0x88);
    out[1] = _mm512_shuffle_f64x2(bd_low, bd_high, 0x88);
    out[2] = _mm512_shuffle_f64x2(ac_low, ac_high, 0xdd);
    out[3] = _mm512_shuffle_f64x2(bd_low, bd_high, 0xdd);
}

FVC_INLINE void store_records(double *records, vec a, vec b, vec c, vec d) {
    const __m512i first = _mm512_setr_epi64(0, 4, 8, 12, 1, 5, 9, 13);
    const __m512i last = _mm512_setr_epi64(2, 6, 10, 14, 3, 7, 11, 15);
    const vec ab_low = _mm512_shuffle_f64x2(a, b, 0x44), ab_high = _mm512_shuffle_f64x2(a, b, 0xee);
    const vec cd_low = _mm512_shuffle_f64x2(c, d, 0x44), cd_high = _mm512_shuffle_f64x2(c, d, 0xee);
    *(loose_vec *)records = _mm512_permutex2var_pd(ab_low, first, cd_low);
    *(loose_vec *)(records + 8) = _mm512_permutex2var_pd(ab_low, last, cd_low);
    *(loose_vec *)(records + 16) = _mm512_permutex2var_pd(ab_high, first, cd_high);
    *(loose_vec *)(records + 24) = _mm512_permutex2var_pd(ab_high, last, cd_high);
}
