#pragma once

#include "core/solvers/goals/task.h"

namespace jitflow::goals {

/// TrialTimes for a line. It goes machine by machine, from the first operation that the change has reached to
/// the first that ends as before.
template <typename End>
class LineTimes {
public:
    /// `starts` is by machine.
    LineTimes(const Problem& problem, const std::vector<Task>& tasks, const std::vector<End>& starts)
        : problem_(problem), tasks_(tasks), entries_(2 * tasks.size()), sides_(tasks.size()) {
        for (std::size_t machine = 0; machine < starts.size(); ++machine)
            starts_.push_back({starts[machine], 0, problem.start[machine].family});
    }

    const End& endOf(int cell) const { return now(cell).end; }
    Time changeoverTime() const { return trialChangeovers_; }

    template <typename Rule, typename OnFinish>
    void retime(const TrialQueues& queues, const Rule& rule, const OnFinish& onFinish) {
        reached_ = queues.changed();
        for (int stage = 0; stage < problem_.stageCount(); ++stage)
            for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine)
                retimeQueue(queues, rule, onFinish, stage, machine);
    }

    void keep() {
        changed_.clear();
        changeovers_ = trialChangeovers_;
    }
    void undo() {
        for (const int cell : changed_)
            sides_[cell] ^= 1;
        changed_.clear();
        trialChangeovers_ = changeovers_;
    }

private:
    /// One operation, or a machine before its first.
    struct Entry {
        End end = {};
        Time changeover = 0;
        /// The machine's family afterwards. No timed operation has anyFamily.
        Family leaves = anyFamily;
    };

    const Entry& now(int cell) const { return entries_[2 * cell + sides_[cell]]; }

    template <typename Rule, typename OnFinish>
    void retimeQueue(const TrialQueues& queues, const Rule& rule, const OnFinish& onFinish, int stage,
                     int machine) {
        const std::span<const int> queue = queues.plan().queues[machine];
        const auto [first, last] = reached_[machine];
        if (first >= std::ssize(queue))
            return;
        const line::Shop::Stage rules = problem_.stage(stage);
        const End none = {};
        const Entry* ahead = first == 0 ? &starts_[machine] : &now(queues.cellOf(queue[first - 1], stage));
        for (int place = first; place < std::ssize(queue); ++place) {
            const int cell = queues.cellOf(queue[place], stage);
            const Task& task = tasks_[cell];
            const Entry& old = now(cell);
            const Time changeover = (*rules.changeovers)(ahead->leaves, task.family);
            const Family leaves = task.family == noFamily ? ahead->leaves : task.family;
            const End end =
                rule.place(cell, task.job, machine, task.previous < 0 ? none : now(task.previous).end,
                           ahead->end, {changeover, rules.needsJob});
            if (rule.same(end, old.end) && leaves == old.leaves && changeover == old.changeover) {
                if (place >= last)
                    return;
                ahead = &old;
                continue;
            }
            trialChangeovers_ += changeover - old.changeover;
            ahead = &(entries_[2 * cell + (sides_[cell] ^= 1)] = {end, changeover, leaves});
            changed_.push_back(cell);
            if (task.next >= 0)
                reached_[queues.machineOf(task.next)].include(queues.placeOf(task.next));
            else
                onFinish(task.job, end);
        }
    }

    const Problem& problem_;
    const std::vector<Task>& tasks_;
    /// By machine.
    std::vector<Entry> starts_;
    std::vector<Places> reached_;
    /// Two for each cell, of which `sides_` tells the present one. The other is for undo().
    std::vector<Entry> entries_;
    std::vector<int> sides_;
    std::vector<int> changed_;
    Time changeovers_ = 0;
    Time trialChangeovers_ = 0;
};

} // namespace jitflow::goals
