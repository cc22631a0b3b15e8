#include "ui/common/waiting.h"

#include "core/io/text/output_file.h"

#include <QApplication>
#include <QEventLoop>
#include <QProgressDialog>
#include <QThread>

#include <future>

namespace jitflow::ui {

void waitFor(const QString& activity, const std::function<void()>& work) {
    std::packaged_task<void()> task(work);
    std::future<void> done = task.get_future();
    // Qt lays out text only on threads of its own.
    const std::unique_ptr<QThread> thread(QThread::create([&task] { task(); }));
    thread->start();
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
    thread->wait();
    done.get();
}

void writeAndWait(const QString& path, const std::function<void(QIODevice&)>& write) {
    waitFor(QCoreApplication::translate("Files", "Writing…"), [&] { io::writeFile(path, write); });
}

} // namespace jitflow::ui
