#include "core/io/wording/translations.h"
#include "tests/support/suite.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    jitflow::io::installTranslations();
    return jitflow::test::runSuites(QCoreApplication::arguments());
}
