#pragma once

namespace jitflow {

// On Windows, GCC does not align the stack for these registers (its bug 54412).
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)

/// The same code once more, for processors with AVX2. It gives the same results.
template <typename Work>
[[gnu::target("avx2"), gnu::flatten]] void runWithAvx2(const Work& work) {
    work();
}
/// Calls `work`, compiled for the widest vector registers that this processor has.
template <typename Work>
void withWideVectors(const Work& work) {
    if (__builtin_cpu_supports("avx2"))
        runWithAvx2(work);
    else
        work();
}

#else

template <typename Work>
void withWideVectors(const Work& work) {
    work();
}

#endif

} // namespace jitflow
