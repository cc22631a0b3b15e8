#pragma once

#include "core/solvers/goals/line_times.h"
#include "core/solvers/goals/sequence_times.h"

namespace jitflow::goals {

/// The ends of the operations in TrialQueues. After a change it times only those that the change reaches,
/// until that is kept or undone. An `End` is one time, or one in each of several samples.
template <typename End>
class TrialTimes {
public:
    /// `endAt` turns a Time into an End.
    template <typename EndAt>
    TrialTimes(const Problem& problem, const std::vector<Task>& tasks, bool classic, const EndAt& endAt) {
        std::vector<End> starts;
        starts.reserve(problem.start.size());
        for (const MachineState& machine : problem.start)
            starts.push_back(endAt(machine.free));
        if (classic)
            sequence_.emplace(problem.size(), starts);
        else
            line_.emplace(problem, tasks, starts);
    }

    /// `rule` has place(cell, job, machine, end of the job's operation before, machine's free time,
    /// changeover), and same() for two ends. `onFinish` is given each job whose last end may have changed,
    /// with that end.
    template <typename Rule, typename OnFinish>
    void retime(const TrialQueues& queues, const Rule& rule, const OnFinish& onFinish) {
        line_ ? line_->retime(queues, rule, onFinish) : sequence_->retime(queues, rule, onFinish);
    }
    void keep() { line_ ? line_->keep() : sequence_->keep(); }
    void undo() { line_ ? line_->undo() : sequence_->undo(); }

    /// For a line only.
    const End& endOf(int cell) const { return line_->endOf(cell); }
    Time changeoverTime() const { return line_ ? line_->changeoverTime() : 0; }

private:
    std::optional<SequenceTimes<End>> sequence_;
    std::optional<LineTimes<End>> line_;
};

} // namespace jitflow::goals
