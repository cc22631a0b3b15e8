#pragma once

#include "core/solvers/goals/trial_queues.h"

namespace jitflow::goals {

/// TrialTimes for a classic plan. With a row of ends for each rank it needs no bookkeeping, and is many times
/// as fast.
template <typename End>
class SequenceTimes {
public:
    /// `starts` is by machine.
    SequenceTimes(int jobs, const std::vector<End>& starts)
        : width_(starts.size()), rows_((jobs + 1) * width_) {
        std::copy(starts.begin(), starts.end(), rows_.begin());
        trialRows_ = rows_;
    }

    template <typename Rule, typename OnFinish>
    void retime(const TrialQueues& queues, const Rule& rule, const OnFinish& onFinish) {
        const std::span<const int> order = queues.plan().order;
        const auto [first, last] = queues.changedRanks();
        const int width = static_cast<int>(width_);
        const End none = {};
        int rank = first;
        for (bool settled = false; rank < std::ssize(order) && !settled; ++rank) {
            const End* before = rank == first ? &rows_[rank * width_] : &trialRows_[rank * width_];
            End* after = &trialRows_[(rank + 1) * width_];
            const int job = order[rank];
            for (int machine = 0; machine < width; ++machine)
                after[machine] = rule.place(job * width + machine, job, machine,
                                            machine == 0 ? none : after[machine - 1], before[machine], {});
            onFinish(job, after[width - 1]);
            settled = rank >= last && same(rule, after, &rows_[(rank + 1) * width_]);
        }
        timed_ = {first, rank - 1};
    }

    void keep() {
        if (timed_.first <= timed_.last)
            std::copy(trialRows_.begin() + (timed_.first + 1) * width_,
                      trialRows_.begin() + (timed_.last + 2) * width_,
                      rows_.begin() + (timed_.first + 1) * width_);
        undo();
    }
    void undo() { timed_ = {}; }

private:
    /// From the last machine, which is the last to settle.
    template <typename Rule>
    bool same(const Rule& rule, const End* row, const End* other) const {
        for (std::size_t machine = width_; machine-- > 0;)
            if (!rule.same(row[machine], other[machine]))
                return false;
        return true;
    }
    std::size_t width_;
    /// Row k: the machines after k jobs.
    std::vector<End> rows_;
    std::vector<End> trialRows_;
    Places timed_;
};

} // namespace jitflow::goals
