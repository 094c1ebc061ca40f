/* Chooses the kernels at run time. */
#include "solver/solver.h"

static const fvc_kernels *kernels_for(fvcsw_simd simd) {
    switch (simd) {
    case FVCSW_SIMD_SCALAR:
        return &fvc_kernels_1;
    case FVCSW_SIMD_BASELINE:
        return &fvc_kernels_2;
#ifdef FVC_HAS_X86_KERNELS
    case FVCSW_SIMD_AVX2:
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &fvc_kernels_4
                                                                               : NULL;
    case FVCSW_SIMD_AVX512:
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")
                   ? &fvc_kernels_8
                   : NULL;
#endif
    default:
        return NULL;
    }
}

fvcsw_status fvcsw_solver_set_simd(fvcsw_solver *solver, fvcsw_simd simd) {
    FVC_REQUIRE(solver);
    if ((unsigned)simd > FVCSW_SIMD_AVX512)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no instruction set %d", (int)simd);
    if (simd == FVCSW_SIMD_BEST)
        for (simd = FVCSW_SIMD_AVX512; !kernels_for(simd);)
            simd--;
    if (!kernels_for(simd))
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED, "this processor or build has no %s",
                        simd == FVCSW_SIMD_AVX2 ? "AVX2" : "AVX-512");
    solver->simd = simd;
    solver->kernels = kernels_for(simd);
    solver->surveyed = 0;
    return FVCSW_OK;
}

fvcsw_simd fvcsw_solver_simd(const fvcsw_solver *solver) {
    return solver ? solver->simd : FVCSW_SIMD_BEST;
}
