#pragma once

namespace jitflow {

#if defined(__GNUC__) && defined(__x86_64__)
/// The same code once more, for processors with AVX2. It gives the same results.
template <typename Work>
[[gnu::target("avx2"), gnu::flatten]] void runWithAvx2(const Work& work) {
    work();
}
#endif

/// Calls `work`, compiled for the widest vector registers that this processor has.
template <typename Work>
void withWideVectors(const Work& work) {
#if defined(__GNUC__) && defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        runWithAvx2(work);
        return;
    }
#endif
    work();
}

} // namespace jitflow
