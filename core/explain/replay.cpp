#include "core/explain/replay.h"

#include "core/model/input_error.h"

#include <algorithm>
#include <utility>

namespace jitflow {
namespace {

void putAtItsPlace(Sequence& sequence, const Step& step) {
    sequence.insert(step.position && *step.position < std::ssize(sequence) ? sequence.begin() + *step.position
                                                                           : sequence.end(),
                    step.job);
}

bool displacesAnother(const Step& step) {
    return step.kind == Step::Kind::Insert && step.other;
}

} // namespace

Replay::Replay(const Solver& solver, const SolveRequest& request)
    : pseudocode_(solver.pseudocode(request.options.objective)), keptQueues_(request.kept().queues),
      accepted_(request.keptHead()) {
    std::vector<bool> arrived(request.instance->jobCount());
    SolveRequest traced = request;
    traced.onPseudocode = [&](const Pseudocode& own) { pseudocode_ = own; };
    traced.onStep = [&](const Step& step) {
        constexpr std::size_t mostSteps = 8'000'000;
        if (steps_.size() == mostSteps)
            throw InputError({.fault = Fault::TooManySteps});
        steps_.push_back(step);
        if (!arrived[step.job])
            arrivals_.push_back(step.job);
        arrived[step.job] = true;
        if (step.kind != Step::Kind::Try)
            firstSteps_.push_back(static_cast<int>(steps_.size()));
    };
    // The steps lead to the heuristic's own plan.
    traced.options.then = SecondGoal::None;
    traced.options.overdueFirst = false;
    solution_ = solve(solver, traced);
    if (solution_.stopped)
        throw Cancelled();
    for (const JobIndex job : request.openJobs())
        if (!arrived[job])
            arrivals_.push_back(job);
    if (firstSteps_.back() < std::ssize(steps_))
        firstSteps_.push_back(static_cast<int>(steps_.size()));
}

int Replay::firstStepOf(int round) const {
    return firstSteps_[std::min(round, roundCount())];
}

void Replay::seek(int cursor) {
    cursor = std::clamp(cursor, 0, static_cast<int>(steps_.size()));
    while (cursor_ < cursor)
        apply(steps_[cursor_++]);
    while (cursor_ > cursor)
        undo(steps_[--cursor_]);
}

std::optional<Step> Replay::current() const {
    return cursor_ == 0 ? std::nullopt : std::optional(steps_[cursor_ - 1]);
}

std::span<const Step> Replay::currentRound() const {
    const int first =
        cursor_ == 0 ? 0 : *std::prev(std::lower_bound(firstSteps_.begin(), firstSteps_.end(), cursor_));
    return std::span(steps_).subspan(first, cursor_ - first);
}

Replay::Origin Replay::takeOut(JobIndex job) {
    for (JobList* list : {&accepted_, &rejected_}) {
        if (const auto found = std::find(list->begin(), list->end(), job); found != list->end()) {
            const auto index = static_cast<int>(found - list->begin());
            list->erase(found);
            return {job, list == &rejected_, index};
        }
    }
    return {job};
}

void Replay::apply(const Step& step) {
    if (step.kind == Step::Kind::Try)
        return;
    if (displacesAnother(step)) {
        origins_.push_back(takeOut(*step.other));
        rejected_.push_back(*step.other);
    }
    origins_.push_back(takeOut(step.job));
    if (step.kind == Step::Kind::Reject)
        rejected_.push_back(step.job);
    else if (step.kind != Step::Kind::Remove)
        putAtItsPlace(accepted_, step);
}

void Replay::undo(const Step& step) {
    if (step.kind == Step::Kind::Try)
        return;
    for (int moved = displacesAnother(step) ? 2 : 1; moved > 0; --moved) {
        const Origin origin = origins_.back();
        origins_.pop_back();
        takeOut(origin.job);
        if (JobList& list = origin.rejected ? rejected_ : accepted_; origin.index)
            list.insert(list.begin() + *origin.index, origin.job);
    }
}

JobList Replay::waiting() const {
    std::vector<bool> taken(instance().jobCount());
    for (const JobList* list : {&accepted_, &rejected_})
        for (const JobIndex job : *list)
            taken[job] = true;
    JobList jobs = arrivals_;
    std::erase_if(jobs, [&, tried = onTrial()](JobIndex job) { return taken[job] || job == tried; });
    return jobs;
}

std::optional<JobIndex> Replay::onTrial() const {
    const std::optional<Step> step = current();
    return step && (step->kind == Step::Kind::Try || step->kind == Step::Kind::Reject)
               ? std::optional(step->job)
               : std::nullopt;
}

Timetable Replay::timetable() const {
    Sequence sequence = accepted_;
    if (const std::optional<JobIndex> job = onTrial()) {
        std::erase(sequence, *job);
        putAtItsPlace(sequence, *current());
    }
    return {solution_.schedule->instancePtr(), Decisions{std::move(sequence), keptQueues_},
            solution_.schedule->hold()};
}

} // namespace jitflow
