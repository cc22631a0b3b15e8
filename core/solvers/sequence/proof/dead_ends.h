#pragma once

#include "core/model/units.h"
#include "core/solvers/sequence/proof/job_set.h"

#include <algorithm>
#include <span>
#include <utility>

namespace jitflow {

/// Remembers states that lead nowhere: the jobs left, and numbers of which smaller is always better.
/// A state with the same jobs and no smaller number leads nowhere either. When full, it starts afresh.
template <typename Reason>
class DeadEnds {
public:
    explicit DeadEnds(std::size_t width)
        : width_(width), mostStates_((std::size_t{96} << 20) / (sizeof(State) + width * sizeof(Time))),
          buckets_(1024, none) {}

    const Reason* find(const JobSet& jobs, std::span<const Time> numbers) const {
        for (int index = buckets_[bucketOf(jobs)]; index != none; index = states_[index].next)
            if (states_[index].jobs == jobs && noneLarger(numbersOf(index), numbers))
                return &states_[index].reason;
        return nullptr;
    }

    void add(const JobSet& jobs, std::span<const Time> numbers, const Reason& reason) {
        int* link = &buckets_[bucketOf(jobs)];
        while (*link != none) {
            State& state = states_[*link];
            if (state.jobs == jobs && noneLarger(numbers, numbersOf(*link))) {
                *link = std::exchange(state.next, outdone);
            } else {
                link = &state.next;
            }
        }
        if (states_.size() == mostStates_) {
            states_.clear();
            numbers_.clear();
            rehash(buckets_.size());
        } else if (states_.size() == buckets_.size()) {
            rehash(4 * buckets_.size());
        }
        numbers_.insert(numbers_.end(), numbers.begin(), numbers.end());
        states_.push_back(
            {jobs, std::exchange(buckets_[bucketOf(jobs)], static_cast<int>(states_.size())), reason});
    }

private:
    static constexpr int none = -1;
    static constexpr int outdone = -2;

    /// One dead end, in a chain of those with the same hash.
    struct State {
        JobSet jobs;
        int next;
        Reason reason;
    };

    static bool noneLarger(std::span<const Time> left, std::span<const Time> right) {
        return std::equal(left.begin(), left.end(), right.begin(), std::less_equal<>());
    }
    std::size_t bucketOf(const JobSet& jobs) const { return jobs.hash() & (buckets_.size() - 1); }
    std::span<const Time> numbersOf(int index) const { return {&numbers_[index * width_], width_}; }

    void rehash(std::size_t buckets) {
        buckets_.assign(buckets, none);
        for (int index = 0; index < std::ssize(states_); ++index)
            if (states_[index].next != outdone)
                states_[index].next = std::exchange(buckets_[bucketOf(states_[index].jobs)], index);
    }

    std::size_t width_;
    std::size_t mostStates_;
    std::vector<int> buckets_;
    std::vector<State> states_;
    std::vector<Time> numbers_;
};

} // namespace jitflow
