#pragma once

#include <QTest>

#include <functional>
#include <memory>

namespace jitflow::test {

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> create);

/// Runs the suite that the first argument names, or all. Further arguments go to Qt Test.
int runSuites(QStringList arguments);

} // namespace jitflow::test

/// Registers a test class under its file's name.
#define JITFLOW_SUITE(Class)                                                                                 \
    const bool registered##Class = jitflow::test::registerSuite(__FILE__, std::make_unique<Class>)
