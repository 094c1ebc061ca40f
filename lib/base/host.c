#include "base/host.h"

fvc_locale fvc_locale_enter(void) {
    fvc_locale host = {newlocale(LC_ALL_MASK, "C", (locale_t)0), (locale_t)0};
    if (host.ours)
        host.theirs = uselocale(host.ours);
    return host;
}

void fvc_locale_leave(fvc_locale host) {
    if (!host.ours)
        return;
    uselocale(host.theirs);
    freelocale(host.ours);
}

#if defined(__x86_64__)
#include <xmmintrin.h>

fvc_float_mode fvc_float_enter(void) {
    enum { NO_TRAPS = 0x1f80, FLUSH_TO_ZERO = 0x8000, DENORMALS_ARE_ZERO = 0x40 };
    const fvc_float_mode host = _mm_getcsr();
    _mm_setcsr(NO_TRAPS | FLUSH_TO_ZERO | DENORMALS_ARE_ZERO);
    return host;
}

void fvc_float_leave(fvc_float_mode host) {
    _mm_setcsr(host);
}
#else
fvc_float_mode fvc_float_enter(void) {
    fvc_float_mode host;
    feholdexcept(&host);
    fesetround(FE_TONEAREST);
    return host;
}

void fvc_float_leave(fvc_float_mode host) {
    fesetenv(&host);
}
#endif
