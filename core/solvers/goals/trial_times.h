#pragma once

#include "core/solvers/goals/trial_queues.h"

namespace jitflow::goals {

/// What timing needs to know of an operation, whichever machine it is on.
struct Task {
    int job = 0;
    /// The cells of the job's operations before and after it, or -1.
    int previous = -1;
    int next = -1;
    Family family = noFamily;
    /// That of the stage before.
    Time wait = 0;
    /// The job's own limit on its start.
    Time ready = 0;
};

/// By cell.
std::vector<Task> tasksOf(const Problem& problem);

/// The ends of the operations in TrialQueues. After a change it times only those that the change reaches, and
/// keeps their former ends for undo(). An `End` is one time, or one in each of several samples.
template <typename End>
class TrialTimes {
public:
    /// One operation, or a machine before its first.
    struct Entry {
        End end = {};
        Time changeover = 0;
        /// The machine's family afterwards. No timed operation has anyFamily.
        Family leaves = anyFamily;
    };

    /// `endAt` turns a Time into an End.
    template <typename EndAt>
    TrialTimes(const Problem& problem, const std::vector<Task>& tasks, const EndAt& endAt)
        : problem_(problem), tasks_(tasks), entries_(2 * tasks.size()), sides_(tasks.size()) {
        for (const MachineState& machine : problem.start)
            starts_.push_back({endAt(machine.free), 0, machine.family});
    }

    const Entry& now(int cell) const { return entries_[2 * cell + sides_[cell]]; }
    /// For the cells in changed().
    const Entry& former(int cell) const { return entries_[2 * cell + (sides_[cell] ^ 1)]; }
    const std::vector<int>& changed() const { return changed_; }

    /// `rule` has place(cell, machine, end of the job's operation before, machine's free time, changeover),
    /// and same() for two ends.
    template <typename Rule>
    void retime(const TrialQueues& queues, const Rule& rule) {
        reached_ = queues.changed();
        for (int stage = 0; stage < problem_.stageCount(); ++stage)
            for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine)
                retimeQueue(queues, rule, stage, machine);
    }

    void keep() { changed_.clear(); }
    void undo() {
        for (const int cell : changed_)
            sides_[cell] ^= 1;
        keep();
    }

private:
    template <typename Rule>
    void retimeQueue(const TrialQueues& queues, const Rule& rule, int stage, int machine) {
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
            Entry& fresh = entries_[2 * cell + (sides_[cell] ^ 1)];
            fresh.changeover = (*rules.changeovers)(ahead->leaves, task.family);
            fresh.leaves = task.family == noFamily ? ahead->leaves : task.family;
            fresh.end = rule.place(cell, machine, task.previous < 0 ? none : now(task.previous).end,
                                   ahead->end, {fresh.changeover, rules.needsJob});
            if (rule.same(fresh.end, old.end) && fresh.leaves == old.leaves &&
                fresh.changeover == old.changeover) {
                if (place >= last)
                    return;
                ahead = &old;
                continue;
            }
            ahead = &fresh;
            sides_[cell] ^= 1;
            changed_.push_back(cell);
            if (task.next >= 0)
                reached_[queues.machineOf(task.next)].include(queues.placeOf(task.next));
        }
    }

    const Problem& problem_;
    const std::vector<Task>& tasks_;
    /// By machine.
    std::vector<Entry> starts_;
    std::vector<Places> reached_;
    /// Two for each cell, of which `sides_` tells the present one.
    std::vector<Entry> entries_;
    std::vector<int> sides_;
    std::vector<int> changed_;
};

} // namespace jitflow::goals
