#include "tests/support/fuzz_targets.h"

#include <cstdint>
#include <string_view>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    for (const jitflow::test::FuzzTarget& target : jitflow::test::fuzzTargets()) {
        if (target.name != std::string_view(JITFLOW_FUZZ_TARGET))
            continue;
        if (const QString fault = target.run(bytes); !fault.isEmpty())
            qFatal("%s", qPrintable(fault));
        return 0;
    }
    qFatal("there is no fuzz target %s", JITFLOW_FUZZ_TARGET);
}
