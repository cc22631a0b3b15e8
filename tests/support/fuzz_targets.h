#pragma once

#include <QByteArray>
#include <QString>

#include <span>

namespace jitflow::test {

/// Gives any bytes to one reader. It returns what went wrong other than a clean refusal, if anything.
struct FuzzTarget {
    const char* name;
    QString (*run)(const QByteArray& bytes);
};

std::span<const FuzzTarget> fuzzTargets();

} // namespace jitflow::test
