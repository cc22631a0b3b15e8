#include "core/solvers/base/builder.h"

#include "core/solvers/base/sort_jobs.h"

namespace jitflow {

void Builder::insert(JobIndex job, std::optional<int> position, const Saying& saying) {
    const bool moves = evaluator_.holds(job);
    if (moves)
        evaluator_.remove(job);
    const int place = position.value_or(evaluator_.size());
    report(moves ? Step::Kind::Move : Step::Kind::Insert, job, place, {}, saying);
    evaluator_.insert(job, place);
}

void Builder::swap(JobIndex other, JobIndex job, const Saying& saying) {
    evaluator_.remove(other);
    report(Step::Kind::Insert, job, evaluator_.size(), other, saying);
    evaluator_.append(job);
}

void Builder::remove(JobIndex job, const Saying& saying) {
    const int place = evaluator_.positionOf(job);
    evaluator_.remove(job);
    report(Step::Kind::Remove, job, place, {}, saying);
}

void Builder::reject(JobIndex job, const Saying& saying) {
    int place = evaluator_.size();
    if (evaluator_.holds(job)) {
        place = evaluator_.positionOf(job);
        evaluator_.remove(job);
    }
    report(Step::Kind::Reject, job, place, {}, saying);
}

void Builder::tryOut(JobIndex job, std::optional<int> position, std::optional<JobIndex> without,
                     const Saying& saying) const {
    report(Step::Kind::Try, job, position.value_or(evaluator_.size()), without, saying);
}

void Builder::report(Step::Kind kind, JobIndex job, int position, std::optional<JobIndex> other,
                     const Saying& saying) const {
    if (!listening())
        return;
    // The end of the sequence has one name only, so that equal decisions compare equal.
    const auto frozen = static_cast<int>(evaluator_.frozen().size());
    request_.onStep(
        {.kind = kind,
         .job = job,
         .position = position < evaluator_.size() ? std::optional(Position(frozen + position)) : std::nullopt,
         .other = other,
         .end = evaluator_.endIf(job, position, kind == Step::Kind::Try ? other : std::nullopt),
         .remark = saying.remark,
         .figure = saying.figure,
         .sequenceSize = frozen + evaluator_.size()});
}

Proposal Builder::proposal() const {
    Sequence sequence = evaluator_.frozen();
    sequence.insert(sequence.end(), evaluator_.sequence().begin(), evaluator_.sequence().end());
    const auto count = static_cast<int>(sequence.size());
    const Instance& instance = evaluator_.instance();
    sequence = followedByTheRest(std::move(sequence), inputSequence(instance));
    sortJobs(std::span(sequence).subspan(count), [&](JobIndex job) { return instance.job(job).due; });
    return {.sequence = std::move(sequence),
            .acceptedCount = count < instance.jobCount() ? std::optional(count) : std::nullopt};
}

Proposal appendInTurn(const SolveRequest& request, const Sequence& jobs,
                      const std::function<Saying(JobIndex)>& sayingFor) {
    if (request.onStep) {
        Builder builder(request);
        for (const JobIndex job : jobs)
            builder.insert(job, {}, sayingFor(job));
    }
    Sequence sequence = request.keptHead();
    sequence.insert(sequence.end(), jobs.begin(), jobs.end());
    return {std::move(sequence)};
}

} // namespace jitflow
