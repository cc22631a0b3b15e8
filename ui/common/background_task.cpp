#include "ui/common/background_task.h"

#include "core/io/wording/input_text.h"

namespace jitflow::ui {

BackgroundTask::~BackgroundTask() {
    requestStop();
    threads_.clear();
}

void BackgroundTask::requestStop() {
    for (std::jthread& thread : threads_)
        thread.request_stop();
}

void BackgroundTask::abandon() {
    requestStop();
    ++generation_;
    setRunning(false);
}

void BackgroundTask::launch(std::function<std::function<void()>(const Channel&)> work) {
    requestStop();
    const auto post = [this, generation = ++generation_](std::function<void()> action) {
        QMetaObject::invokeMethod(
            this,
            [this, generation, action = std::move(action)] {
                if (generation == generation_)
                    action();
            },
            Qt::QueuedConnection);
    };
    const auto thread = threads_.emplace(threads_.end());
    *thread = std::jthread([this, post, thread, work = std::move(work)](const std::stop_token& stop) mutable {
        std::function<void()> finish = [] {};
        try {
            finish = work({stop, post});
        } catch (const Cancelled&) {
            // The user asked for this, so there is nothing to report.
        } catch (const std::exception& error) {
            finish = [this, message = io::InputText::failure(error)] { emit failed(message); };
        }
        // Large snapshots are freed here, not on the GUI thread.
        work = {};
        post([this, finish] {
            running_ = false;
            finish();
            emit runningChanged(running_);
        });
        QMetaObject::invokeMethod(
            this, [this, thread] { threads_.erase(thread); }, Qt::QueuedConnection);
    });
    setRunning(true);
}

void BackgroundTask::setRunning(bool running) {
    if (std::exchange(running_, running) != running)
        emit runningChanged(running);
}

} // namespace jitflow::ui
