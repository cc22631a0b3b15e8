#include "ui/shell/application.h"

#include "core/io/wording/translations.h"
#include "ui/common/icons.h"
#include "ui/shell/preferences.h"
#include "ui/shell/workbench_style.h"

#include <QApplication>

namespace jitflow::ui {

void setUpApplication() {
    QApplication::setOrganizationName("JitFlow");
    QApplication::setApplicationName("JitFlow");
    QApplication::setDesktopFileName("org.jitflow.JitFlow");
    QApplication::setStyle(new WorkbenchStyle);
    QApplication::setWindowIcon(themedIcon("jitflow"));
    applyTheme(Preferences::theme());
    io::installTranslations(Preferences::language());
}

} // namespace jitflow::ui
