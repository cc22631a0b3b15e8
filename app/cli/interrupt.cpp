#include "app/cli/interrupt.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace jitflow::cli {
namespace {

std::atomic<bool> interrupted = false;

void noteInterrupt(int /*signal*/) {
    interrupted = true;
}

} // namespace

InterruptGuard::InterruptGuard() {
    interrupted = false;
    std::signal(SIGINT, noteInterrupt);
    // A signal handler may do little more than set a flag, so a thread passes it on.
    watcher_ = std::jthread([this](const std::stop_token& done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper;
        const auto sleep = [&](int milliseconds) {
            sleeper.wait_for(lock, done, std::chrono::milliseconds(milliseconds), [] { return false; });
        };
        while (!done.stop_requested() && !interrupted)
            sleep(10);
        if (!interrupted)
            return;
        source_.request_stop();
        // Some tools signal a program and then its whole group; that is still one Ctrl-C.
        sleep(500);
        std::signal(SIGINT, SIG_DFL);
    });
}

InterruptGuard::~InterruptGuard() {
    watcher_ = {};
    std::signal(SIGINT, SIG_DFL);
}

} // namespace jitflow::cli
