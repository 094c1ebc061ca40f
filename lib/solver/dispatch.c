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

/* The ranks must round alike, so the best is what the oldest processor among them runs. */
fvcsw_status fvc_choose_kernels(fvcsw_solver *solver, fvcsw_simd simd) {
    fvc_part *part = solver->mesh->part;
    if ((unsigned)simd > FVCSW_SIMD_AVX512)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no instruction set %d", (int)simd);
    if (simd != FVCSW_SIMD_BEST && !kernels_for(simd))
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED, "this processor or build has no %s",
                        simd == FVCSW_SIMD_AVX2 ? "AVX2" : "AVX-512");
    FVC_TRY(FVC_AGREE_ON(part, NULL, simd));
    if (simd == FVCSW_SIMD_BEST)
        for (simd = FVCSW_SIMD_AVX512; fvc_on_any(part, !kernels_for(simd));)
            simd--;
    solver->simd = simd;
    solver->kernels = kernels_for(simd);
    solver->surveyed = 0;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_simd(fvcsw_solver *solver, fvcsw_simd simd) {
    FVC_REQUIRE(solver);
    return fvc_conclude(solver->mesh->part, fvc_choose_kernels(solver, simd));
}

fvcsw_simd fvcsw_solver_simd(const fvcsw_solver *solver) {
    return solver ? solver->simd : FVCSW_SIMD_BEST;
}
