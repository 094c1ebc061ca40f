/* One lane: plain C, the path that the others are tested against. See simd.h. */
typedef double vec;
typedef double loose_vec;
typedef uint64_t bits;
typedef int mask;

FVC_INLINE vec splat(double value) {
    return value;
}

FVC_INLINE mask less(vec a, vec b) {
    return a < b;
}

FVC_INLINE mask at_most(vec a, vec b) {
    return a <= b;
}

FVC_INLINE vec choose(mask where, vec a, vec b) {
    return where ? a : b;
}

FVC_INLINE bool any(mask where) {
    return where;
}

FVC_INLINE bool all(mask where) {
    return where;
}

FVC_INLINE mask mask_of_bits(unsigned pattern) {
    return (mask)(pattern & 1);
}

FVC_INLINE vec smaller(vec a, vec b) {
    return a < b ? a : b;
}

FVC_INLINE vec larger(vec a, vec b) {
    return a > b ? a : b;
}

FVC_INLINE vec root(vec x) {
    return sqrt(x);
}

FVC_INLINE bits low_product(bits a, uint32_t b) {
    return (a & UINT32_MAX) * b;
}

FVC_INLINE vec gather(const double *values, const int32_t *indices) {
    return values[*indices];
}

FVC_INLINE void load_records(const double *const each[1], vec out[4]) {
    FVC_UNROLL
    for (int i = 0; i < 4; i++)
        out[i] = each[0][i];
}

FVC_INLINE void store_records(double *records, vec a, vec b, vec c, vec d) {
    records[0] = a;
    records[1] = b;
    records[2] = c;
    records[3] = d;
}
