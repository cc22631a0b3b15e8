#pragma once

#include "core/solvers/line/problem/plan.h"

#include <span>
#include <vector>

namespace jitflow::line {

/// Where a job is to go.
struct Insertion {
    /// By stage.
    std::vector<int> machines = {};
    /// By machine: the slot that will follow it. Without a position, only those of `machines` are set.
    std::vector<int> slots = {};
    /// In the order, if every queue follows that. Else -1.
    int position = -1;
};

/// A plan that knows how soon and how late each operation can be, which makes an insertion cheap to judge.
class QueuePlan {
public:
    /// One operation in a queue. The first slot stands for the machine's start, and the last for the ending.
    struct Slot {
        /// The places of its job's times at this stage and at its next.
        int cell = 0;
        int nextCell = 0;
        Family family = noFamily;
        /// The machine's family afterwards.
        Family leaves = noFamily;
        Time length = 0;
        Time hold = 0;
        Time arrival = 0;
        Time changeover = 0;
        Time end = 0;
        Time latestStart = 0;
    };

    /// At first, the jobs' deadlines are their due dates.
    explicit QueuePlan(const Problem& problem);

    const Problem& problem() const { return problem_; }
    /// No insertion lets the job finish later. For a job of the plan, set it before load(), or to no sooner
    /// than its finish.
    void setDeadline(int job, Time deadline);
    Time deadline(int job) const { return needed_[finishCell(job)]; }
    /// By how much the ending's needs may be overshot. Set it before load().
    void setEndAllowance(Time allowance) { endAllowance_ = allowance; }

    /// `omitted` is by job, and may be empty.
    void load(const Plan& plan, std::span<const char> omitted = {});
    void store(Plan& plan) const;
    /// Brings the latest starts up to date.
    void refresh();
    /// Changes nothing, and says so, if timing shows that a deadline would be missed.
    bool insert(int job, const Insertion& insertion);

    const std::vector<int>& order() const { return order_; }
    bool inOrder() const { return inOrder_; }
    std::span<const Slot> queue(int machine) const { return queues_[machine]; }
    /// By stage, and -1 where it skips.
    std::span<const int> machinesOf(int job) const { return {&machines_[job * width_], width_ - 1}; }
    Time finish(int job) const { return holds_[job] ? arrivals_[finishCell(job)] : never; }
    bool meetsDeadlines() const;
    /// Of the ending's needs.
    Time overshoot() const;
    Weight penalty() const;

private:
    std::size_t finishCell(int job) const { return (job + 1) * width_ - 1; }
    Slot slotFor(int job, int stage, int machine);
    /// From these slots on, or from the first if there are none.
    void timeForward(std::span<const int> from);

    const Problem& problem_;
    /// A job has a cell for each stage, and one for its finish.
    std::size_t width_;
    std::vector<int> nextCells_;
    std::vector<int> machines_;
    std::vector<Time> arrivals_;
    std::vector<Time> needed_;

    std::vector<int> order_;
    bool inOrder_ = true;
    std::vector<char> holds_;
    std::vector<std::vector<Slot>> queues_;
    Time endAllowance_ = 0;
    bool stale_ = true;
    /// By machine: the latest starts before this slot are out of date. Empty for all of them.
    std::vector<int> staleBefore_;
};

} // namespace jitflow::line
