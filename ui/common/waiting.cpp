#include "ui/common/waiting.h"

#include <QApplication>
#include <QEventLoop>
#include <QProgressDialog>

#include <future>

namespace jitflow::ui {

void waitFor(const QString& activity, const std::function<void()>& work) {
    std::future<void> done = std::async(std::launch::async, work);
    const auto finishedWithin = [&](int milliseconds) {
        return done.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };
    if (!finishedWithin(120)) {
        QProgressDialog dialog(activity, {}, 0, 0, QApplication::activeWindow());
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.show();
        while (!finishedWithin(15))
            QApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    done.get();
}

} // namespace jitflow::ui
