#include "ui/shell/window_layout.h"

#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace jitflow::ui {

namespace {

QString layoutKey(const QSplitter& splitter) {
    return "layout/" + splitter.objectName();
}

} // namespace

WindowLayout::WindowLayout(QMainWindow& window) : window_(window) {
    const QSettings settings;
    if (!window.restoreGeometry(settings.value("geometry").toByteArray()))
        window.resize(QSize(1400, 900).boundedTo(window.screen()->availableSize() - QSize(10, 36)));
    // A presentation is not resumed.
    window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, false));
    for (QSplitter* splitter : window.centralWidget()->findChildren<QSplitter*>()) {
        firstStates_[splitter] = splitter->saveState();
        splitter->restoreState(settings.value(layoutKey(*splitter)).toByteArray());
    }
}

void WindowLayout::save() const {
    QSettings settings;
    settings.setValue("geometry", window_.saveGeometry());
    for (auto entry = firstStates_.begin(); entry != firstStates_.end(); ++entry)
        settings.setValue(layoutKey(*entry.key()), entry.key()->saveState());
}

void WindowLayout::reset() {
    for (auto entry = firstStates_.begin(); entry != firstStates_.end(); ++entry)
        entry.key()->restoreState(entry.value());
}

} // namespace jitflow::ui
