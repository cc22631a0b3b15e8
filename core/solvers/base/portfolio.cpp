#include "core/solvers/base/portfolio.h"

#include <algorithm>
#include <future>

namespace jitflow {

Portfolio::Portfolio(int cores, std::function<bool()> finished)
    : finished_(std::move(finished)), freeCores_(cores) {}

Portfolio::~Portfolio() {
    dismissed_ = true;
}

void Portfolio::add(Method method, Share share) {
    const std::scoped_lock lock(mutex_);
    Member& member = members_.emplace_back(Member{.share = std::move(share), .waiting = false});
    ++unfinished_;
    threads_.emplace_back([this, &member, method = std::move(method)] { work(member, method); });
}

bool Portfolio::waitFor(double seconds) {
    std::unique_lock lock(mutex_);
    const bool done =
        changed_.wait_for(lock, std::chrono::duration<double>(seconds), [&] { return unfinished_ == 0; });
    if (failure_)
        std::rethrow_exception(failure_);
    return done;
}

void Portfolio::work(Member& member, const Method& method) {
    std::unique_lock lock(mutex_);
    awaitTurn(member, lock);
    lock.unlock();
    std::exception_ptr failure;
    try {
        method([&] { return keepGoing(member); });
    } catch (...) {
        failure = std::current_exception();
        dismissed_ = true;
    }
    lock.lock();
    failure_ = failure_ ? failure_ : failure;
    ++freeCores_;
    --unfinished_;
    changed_.notify_all();
}

bool Portfolio::keepGoing(Member& member) {
    constexpr double turnSeconds = 0.004;
    if (dismissed_ || finished_())
        return false;
    if (const double used = member.turn.seconds(); used >= turnSeconds) {
        std::unique_lock lock(mutex_);
        member.charged += used / member.share();
        ++freeCores_;
        awaitTurn(member, lock);
    }
    return true;
}

void Portfolio::awaitTurn(Member& member, std::unique_lock<std::mutex>& lock) {
    const auto isNext = [&] {
        return freeCores_ > 0 && std::none_of(members_.begin(), members_.end(), [&](const Member& other) {
                   return other.waiting && other.charged < member.charged;
               });
    };
    member.waiting = true;
    if (!isNext()) {
        changed_.notify_all();
        changed_.wait(lock, isNext);
    }
    member.waiting = false;
    if (--freeCores_ > 0)
        changed_.notify_all();
    member.turn = {};
}

int threadCount(std::optional<int> asked) {
    return std::max(1, asked.value_or(static_cast<int>(std::thread::hardware_concurrency())));
}

void runInParallel(int count, const std::function<void(int)>& task) {
    std::vector<std::future<void>> others;
    for (int index = 1; index < count; ++index)
        others.push_back(std::async(std::launch::async, task, index));
    task(0);
    for (std::future<void>& other : others)
        other.get();
}

} // namespace jitflow
