#pragma once

#include <QTest>

#include <functional>
#include <memory>

namespace jitflow::test {

/// How many milliseconds a test waits for background work. Qt's five seconds are too few under a sanitizer.
inline constexpr int patience = 120'000;

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> create);

/// Runs the suite that the first argument names, or all. Further arguments go to Qt Test.
int runSuites(QStringList arguments);

} // namespace jitflow::test

#undef QTRY_VERIFY
#undef QTRY_COMPARE
#define QTRY_VERIFY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, jitflow::test::patience)
#define QTRY_COMPARE(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, jitflow::test::patience)

/// Registers a test class under its file's name.
#define JITFLOW_SUITE(Class)                                                                                 \
    const bool registered##Class = jitflow::test::registerSuite(__FILE__, std::make_unique<Class>)
