#include "tests/support/suite.h"

#include <QFileInfo>

#include <map>

namespace jitflow::test {
namespace {

auto& registry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> suites;
    return suites;
}

} // namespace

bool registerSuite(const char* file, std::function<std::unique_ptr<QObject>()> create) {
    return registry().emplace(QFileInfo(file).baseName(), std::move(create)).second;
}

int runSuites(QStringList arguments) {
    QLocale::setDefault(QLocale::c());
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registry().contains(wanted)) {
        qCritical("There is no suite %s", qPrintable(wanted));
        return 2;
    }
    int failures = 0;
    for (const auto& [name, create] : registry())
        if (wanted.isEmpty() || wanted == name)
            failures += QTest::qExec(create().get(), arguments);
    return failures == 0 ? 0 : 1;
}

} // namespace jitflow::test
