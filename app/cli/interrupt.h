#pragma once

#include <stop_token>
#include <thread>

namespace jitflow::cli {

/// While it lives, the first Ctrl-C requests a stop, and only a later one ends the program.
class InterruptGuard {
public:
    InterruptGuard();
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;
    ~InterruptGuard();

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace jitflow::cli
