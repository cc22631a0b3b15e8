#pragma once

#include <QObject>

#include <functional>
#include <list>
#include <memory>
#include <stop_token>
#include <thread>

namespace jitflow::ui {

/// Runs one piece of work at a time off the GUI thread. Starting another abandons the first, whose results
/// are dropped.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    /// All that the work may touch of its owner.
    struct Channel {
        std::stop_token stop;
        /// Runs a function on the GUI thread, unless the work has been abandoned by then.
        std::function<void(std::function<void()>)> post;
    };

    using QObject::QObject;
    ~BackgroundTask() override;

    /// `work` takes a Channel on another thread; `done` takes its result on this one.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work),
                done = std::move(done)](const Channel& channel) -> std::function<void()> {
            auto result = std::make_shared<decltype(work(channel))>(work(channel));
            return [done, result] { done(std::move(*result)); };
        });
    }

    bool running() const { return running_; }
    /// Asks the work to finish soon. Its result still arrives.
    void requestStop();
    void abandon();

signals:
    void runningChanged(bool running);
    void failed(const QString& message);

private:
    void launch(std::function<std::function<void()>(const Channel&)> work);
    void setRunning(bool running);

    std::list<std::jthread> threads_;
    int generation_ = 0;
    bool running_ = false;
};

} // namespace jitflow::ui
