#pragma once

#include "core/solvers/base/solver.h"
#include "core/solvers/greedy/paper_script.h"

namespace jitflow {

/// Tells a request's listener, if it has one, what F1 or F2 does with each job.
class PaperReporter {
public:
    PaperReporter(const SolveRequest& request, Heuristic heuristic)
        : request_(request), script_(paperScript(heuristic, request.options.objective)) {}

    bool listening() const { return request_.onStep != nullptr; }

    /// The job has been timed behind the accepted ones.
    void timed(JobIndex job, Time end) {
        if (!listening())
            return;
        tried_ = false;
        const Job& dates = request_.instance->job(job);
        if (end > dates.due)
            report(Step::Kind::Try, job, {}, end, script_.late);
        else
            report(Step::Kind::Insert, job, {}, end,
                   dates.hasDueDate() ? script_.accept : script_.acceptUndated);
    }
    void triedWithout(JobIndex candidate, JobIndex job, Time end) {
        tried_ = true;
        report(Step::Kind::Try, job, candidate, end,
               end > request_.instance->job(job).due ? script_.tryInVain : script_.tryWithSuccess);
    }
    void swapped(JobIndex removed, JobIndex job, Time end) const {
        report(Step::Kind::Insert, job, removed, end, script_.swap);
    }
    void rejected(JobIndex job, Time end) const {
        const Remark& untried = must(job) ? script_.rejectMust : script_.rejectWithoutCandidate;
        report(Step::Kind::Reject, job, {}, end, tried_ ? script_.rejectAfterTries : untried);
    }

private:
    bool must(JobIndex job) const { return request_.instance->steering(job).must; }
    void report(Step::Kind kind, JobIndex job, std::optional<JobIndex> other, Time end,
                const Remark& remark) const {
        if (listening())
            request_.onStep({kind,
                             job,
                             {},
                             other,
                             end,
                             lasting(remark),
                             must(job) ? &script_.noMust : &script_.worthLess});
    }

    const SolveRequest& request_;
    const PaperScript& script_;
    bool tried_ = false;
};

} // namespace jitflow
