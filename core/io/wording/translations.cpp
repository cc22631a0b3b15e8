#include "core/io/wording/translations.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace jitflow::io {

void installTranslations() {
    // The English file holds only plural forms. The translator installed last is asked first.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, "jitflow", "_", ":/translations"))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace jitflow::io
