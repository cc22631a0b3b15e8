#pragma once

#include "core/solvers/base/evaluator.h"

namespace jitflow {

/// What is said of one step.
struct Saying {
    RemarkPtr remark;
    double figure = 0;
};

/// An evaluator whose changes are a heuristic's steps. It tells the request's listener, if there is one, with
/// the times that the steps really have.
class Builder {
public:
    /// The request must outlive it.
    explicit Builder(const SolveRequest& request) : request_(request), evaluator_(request) {}

    const Evaluator& evaluator() const { return evaluator_; }
    bool listening() const { return request_.onStep != nullptr; }

    /// Without a position, at the end. A job that is in the sequence moves.
    void insert(JobIndex job, std::optional<int> position, const Saying& saying);
    /// `other` is rejected, and the job goes to the end.
    void swap(JobIndex other, JobIndex job, const Saying& saying);
    void remove(JobIndex job, const Saying& saying);
    void reject(JobIndex job, const Saying& saying);
    /// Changes nothing, and only tells what Evaluator::endIf() would find.
    void tryOut(JobIndex job, std::optional<int> position, std::optional<JobIndex> without,
                const Saying& saying) const;

    /// The frozen jobs, the sequence, and then the others by due date.
    Proposal proposal() const;

private:
    void report(Step::Kind kind, JobIndex job, int position, std::optional<JobIndex> other,
                const Saying& saying) const;

    const SolveRequest& request_;
    Evaluator evaluator_;
};

/// For a heuristic that finds its whole sequence at once: a step for each job, and the proposal.
Proposal appendInTurn(const SolveRequest& request, const Sequence& jobs,
                      const std::function<Saying(JobIndex)>& sayingFor);

} // namespace jitflow
