#include "core/api/conversion.h"
#include "core/api/requests.h"
#include "core/solvers/base/own_steps.h"
#include "core/solvers/solve.h"

namespace jitflow::api {

struct Evaluator::Parts {
    explicit Parts(SolveRequest asked) : request(std::move(asked)), steps(request) {}

    const jitflow::Evaluator& timed() const { return steps.builder().evaluator(); }
    double time(Time value) const { return request.instance->timeScale().toReal(value); }
    double penalty(Weight value) const {
        return request.instance->penaltyScale(request.options.objective).toReal(value);
    }

    JobIndex known(int job) const {
        if (job < 0 || job >= request.instance->jobCount())
            throw Error("the plan has no job " + std::to_string(job));
        return JobIndex(job);
    }

    [[noreturn]] void refuse(JobIndex job, const char* cause) const {
        const std::string& name = request.instance->jobName(job);
        throw Error("job \"" + name + "\" " + cause, {name});
    }

    void take(const OwnStep& step) {
        const std::optional<StepFlaw> flaw = steps.take(step);
        if (flaw == StepFlaw::JobIsFrozen)
            refuse(step.job, "is frozen");
        if (flaw == StepFlaw::NotInSequence || flaw == StepFlaw::OtherNotInSequence)
            refuse(step.other.value_or(step.job), "is not in the sequence");
        if (flaw == StepFlaw::AlreadyInSequence)
            refuse(step.job, "is in the sequence already");
        if (flaw)
            refuse(step.job, "cannot go to a position outside the sequence");
    }

    SolveRequest request;
    OwnSteps steps;
};

Evaluator::Evaluator(const Plan& plan, const Options& options)
    : parts_(withOwnErrors(plan, [&] {
          SolveRequest request = requestOf(plan, options);
          if (options.hold == Hold::None)
              throw Error("heuristics work under the hold rules release and last");
          if (options.overdueFirst)
              request.leading = request.overdueJobs();
          request.options.overdueFirst = false;
          request.options.then = jitflow::SecondGoal::None;
          request.stop = {};
          return std::make_unique<Parts>(std::move(request));
      })) {}

Evaluator::Evaluator(Evaluator&& other) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&& other) noexcept = default;
Evaluator::~Evaluator() = default;

std::vector<int> Evaluator::frozen() const {
    return {parts_->timed().frozen().begin(), parts_->timed().frozen().end()};
}

std::vector<int> Evaluator::order() const {
    return {parts_->timed().sequence().begin(), parts_->timed().sequence().end()};
}

int Evaluator::size() const {
    return parts_->timed().size();
}

bool Evaluator::contains(int job) const {
    return parts_->timed().holds(parts_->known(job));
}

void Evaluator::append(int job) {
    parts_->take({OwnStep::Verb::Insert, parts_->known(job)});
}

void Evaluator::insert(int job, int position) {
    parts_->take({OwnStep::Verb::Insert, parts_->known(job), position});
}

void Evaluator::remove(int job) {
    parts_->take({OwnStep::Verb::Remove, parts_->known(job)});
}

double Evaluator::end(int job) const {
    if (!contains(job))
        parts_->refuse(JobIndex(job), "is not in the sequence");
    return parts_->time(parts_->timed().endAt(parts_->timed().positionOf(JobIndex(job))));
}

double Evaluator::endIf(int job, std::optional<int> position, std::optional<int> without) const {
    const OwnStep step{OwnStep::Verb::Try, parts_->known(job), position,
                       without ? std::optional(parts_->known(*without)) : std::nullopt};
    parts_->take(step);
    return parts_->time(parts_->timed().endIf(step.job, position.value_or(size()), step.other));
}

double Evaluator::penalty() const {
    return parts_->penalty(parts_->timed().penalty());
}

double Evaluator::makespan() const {
    return parts_->time(parts_->timed().makespan());
}

double Evaluator::penaltyIf(int job, int position) const {
    parts_->take({OwnStep::Verb::Try, parts_->known(job), position});
    return parts_->penalty(
        parts_->timed().outcomeIf(JobIndex(job), position, std::numeric_limits<Weight>::max()).first);
}

Result Evaluator::result() const {
    const Solver own{"own", "heuristic", "",
                     [this](const SolveRequest&) { return parts_->steps.builder().proposal(); }};
    return withOwnErrors({}, [&] { return resultOf(jitflow::solve(own, parts_->request)); });
}

} // namespace jitflow::api
