#pragma once

#include "core/solvers/base/stopwatch.h"

#include <atomic>
#include <condition_variable>
#include <functional>
#include <list>
#include <mutex>
#include <optional>
#include <thread>

namespace jitflow {

/// Long work asks this often, and winds up when the answer is no.
using KeepGoing = std::function<bool()>;

/// Lets several methods take turns on a few cores. Each has a thread of its own, so a deep recursion can
/// pause wherever it asks whether to keep going.
class Portfolio {
public:
    using Method = std::function<void(const KeepGoing&)>;
    /// How much of the time a method deserves just now, relative to the others.
    using Share = std::function<double()>;

    /// `finished` is asked from every thread.
    Portfolio(int cores, std::function<bool()> finished);
    Portfolio(const Portfolio&) = delete;
    Portfolio& operator=(const Portfolio&) = delete;
    ~Portfolio();

    void add(
        Method method, Share share = [] { return 1.0; });
    /// Whether all methods have returned within that time. Rethrows what one of them threw.
    bool waitFor(double seconds);

private:
    /// One method's account of the time that it has had.
    struct Member {
        Share share;
        /// Time used, divided by share. The lowest goes next.
        double charged = 0;
        bool waiting = true;
        Stopwatch turn = {};
    };

    void work(Member& member, const Method& method);
    bool keepGoing(Member& member);
    void awaitTurn(Member& member, std::unique_lock<std::mutex>& lock);

    std::function<bool()> finished_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::list<Member> members_;
    int freeCores_;
    int unfinished_ = 0;
    std::atomic<bool> dismissed_ = false;
    std::exception_ptr failure_;
    std::vector<std::jthread> threads_;
};

/// As many as were asked for, or else one for each core.
int threadCount(std::optional<int> asked);

/// Runs task(0) to task(count − 1) side by side, and rethrows what one of them threw.
void runInParallel(int count, const std::function<void(int)>& task);

} // namespace jitflow
