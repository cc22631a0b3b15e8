#include "core/solvers/refinement.h"

#include "core/solvers/caps.h"
#include "core/solvers/line/proof/proof.h"
#include "core/solvers/tardiness_start.h"
#include "core/timing/moves.h"

#include <cmath>

namespace jitflow {
namespace {

using goals::Measure;

/// How a run's time is shared out, and what counts as a gain.
struct RefinementParams {
    /// The solver's share of the limit: if only tardiness follows, if another goal does, and if its plan is a
    /// mere start.
    double shareBeforeTardiness = 0.85;
    double firstShare = 0.7;
    double startShare = 0.35;
    /// It has stalled after this share of the limit without a better plan or bound.
    double patienceShare = 0.5;
    /// Of the time that is left: a goal's share if another follows, and that of a proof under caps.
    double goalShare = 0.85;
    double proofShare = 0.3;
    /// The same for a second run of the optimiser, which is also kept to a few times as long as the first.
    double secondRunShare = 0.5;
    /// An iteration of a solver is worth so many steps of a walk.
    std::int64_t stepsPerIteration = 20;
    /// For each job that it moves, a new plan of the same penalty must gain this share of the second goal. An
    /// estimate must gain more, as it may be luck.
    double gainPerMove = 1e-4;
    double expectedGainPerMove = 5e-4;
};

constexpr RefinementParams refinementParams;

std::vector<Measure> measuresOf(SecondGoal then, Objective objective, const Instance& instance) {
    std::vector<Measure> measures{objective == Objective::Expected ? Measure::Expected : Measure::Penalty};
    const std::vector<Stage>& stages = instance.data().stages;
    if (then == SecondGoal::Robust && objective != Objective::Expected && instance.hasDueDates())
        measures.push_back(Measure::Expected);
    if (then == SecondGoal::Stability)
        measures.push_back(Measure::Moves);
    if (then == SecondGoal::Changeovers && std::any_of(stages.begin(), stages.end(), [](const Stage& stage) {
            return !stage.changeovers.empty();
        }))
        measures.push_back(Measure::Changeovers);
    if (then != SecondGoal::None && objective != Objective::Tardiness && instance.hasDueDates())
        measures.push_back(Measure::Tardiness);
    return measures;
}

} // namespace

SecondGoal secondGoalOf(const Solver& solver, const SolveOptions& options, const Instance& instance) {
    if (options.then || !solver.pursuesSecondGoal)
        return options.then.value_or(SecondGoal::None);
    return instance.dating() ? SecondGoal::Robust : SecondGoal::Tardiness;
}

bool beginsWith(const Schedule& schedule, const Decisions& kept) {
    const auto leads = [](const Sequence& head, std::span<const JobIndex> all) {
        return head.size() <= all.size() && std::equal(head.begin(), head.end(), all.begin());
    };
    bool inFront = leads(kept.sequence, schedule.sequence());
    for (const MachineIndex machine : indices<MachineIndex>(kept.queues.size()))
        inFront = inFront && leads(kept.queues[machine], schedule.openQueue(machine));
    return inFront;
}

Refinement::Refinement(const Solver& solver, const SolveRequest& request)
    : solver_(solver), request_(request), then_(secondGoalOf(solver, request.options, *request.instance)),
      measures_(measuresOf(then_, request.options.objective, *request.instance)) {
    if (then_ == SecondGoal::Stability || (solver.anytime && !request.current.empty()))
        present_ = std::make_shared<const Schedule>(
            request.instance,
            Decisions{request.current.empty() ? inputSequence(*request.instance) : request.current,
                      request.currentQueues},
            request.options.hold, request.options.objective);
}

SolveRequest Refinement::firstRequest() const {
    SolveRequest first = request_;
    const double limit = request_.options.effectiveTimeLimit();
    const bool mereStart = measures_.front() == Measure::Expected || request_.instance->hasCaps();
    if (std::isfinite(limit) && (mereStart || measures_.size() > 1) &&
        goals::isSmallEnoughToPursue(*request_.instance)) {
        const double share = then_ == SecondGoal::Tardiness ? refinementParams.shareBeforeTardiness
                                                            : refinementParams.firstShare;
        first.options.timeLimit = limit * (mereStart ? refinementParams.startShare : share);
        first.patience = limit * refinementParams.patienceShare;
    }
    if (request_.onProgress)
        first.onProgress = [this](const Progress& progress) {
            if (progress.schedule->missedCaps().empty())
                request_.onProgress(
                    {progress.seconds, progress.schedule, boundHolds() ? progress.lowerBound : 0});
        };
    return first;
}

/// The engines count on every changeover in full, though one may have begun.
bool Refinement::boundHolds() const {
    const std::vector<Record>& records = request_.instance->data().progress;
    return std::none_of(records.begin(), records.end(),
                        [](const Record& record) { return record.state == Record::State::ChangingOver; });
}

bool Refinement::admissible(const Schedule& schedule) const {
    return schedule.missedMusts().empty() && schedule.missedCaps().empty() &&
           beginsWith(schedule, request_.kept());
}

void Refinement::report() const {
    if (request_.onProgress && bound_)
        request_.onProgress({stopwatch_.seconds(), best_, boundHolds() ? *bound_ : 0});
}

void Refinement::pursue(const goals::Goal& goal, double share, const SchedulePtr& otherStart) {
    if (!goals::isSmallEnoughToPursue(*request_.instance))
        return;
    const std::optional<std::int64_t> iterations = request_.options.iterations;
    // The present plan would have been kept if it were as good.
    const Weight floor = goal.minimised == Measure::Moves ? 1 : 0;
    best_ = pursuit_->pursue(
        best_, goal,
        {.seconds = share * secondsLeft(),
         .steps = iterations ? std::optional(*iterations * refinementParams.stepsPerIteration) : std::nullopt,
         .floor = static_cast<double>(goal.minimised == Measure::Penalty ? bound_.value_or(0) : floor),
         .otherStart = otherStart,
         .onBetter = [this](const SchedulePtr& better) {
             best_ = better;
             report();
         }});
}

void Refinement::proveUnderCaps() {
    if (bound_ == best_->penalty() || !goals::isSmallEnoughToPursue(*request_.instance))
        return;
    const line::Problem& problem = pursuit_->setting().problem;
    if (!line::isSmallEnoughToProve(problem))
        return;
    line::Incumbent incumbent(problem);
    incumbent.offer(line::planOf(problem, *best_));
    const double until =
        stopwatch_.seconds() +
        refinementParams.proofShare * std::min(secondsLeft(), request_.options.secondsForMusts());
    line::prove(problem, incumbent,
                [&] { return stopwatch_.seconds() < until && !request_.stop.stop_requested(); });
    if (incumbent.penalty() < best_->penalty())
        best_ = line::scheduleOf(problem, incumbent.best().value(), request_);
    bound_ = std::max(bound_.value_or(0), incumbent.bound());
}

/// An optimiser goes on to the least penalty under the caps. A rule's plan is changed as little as can be.
void Refinement::meetCaps() {
    const SchedulePtr uncapped = best_;
    if (!uncapped->missedCaps().empty())
        best_ = present_ && admissible(*present_)
                    ? present_
                    : keepCaps(request_, *uncapped,
                               request_.options.secondsForMusts() - std::min(1.0, stopwatch_.seconds()));
    if (!solver_.anytime) {
        if (best_ != uncapped && goals::isSmallEnoughToPursue(*request_.instance))
            best_ = goals::Pursuit(request_, uncapped)
                        .pursue(best_, {Measure::Moves}, {.seconds = 1, .otherStart = uncapped});
        return;
    }
    if (measures_.front() == Measure::Expected)
        return;
    report();
    pursue({Measure::Penalty}, measures_.size() > 1 ? refinementParams.firstShare : 1, uncapped);
    proveUnderCaps();
}

SchedulePtr Refinement::otherStartFor(const goals::Goal& goal) const {
    if (goal.minimised == Measure::Moves)
        return present_;
    // With a count of iterations, the clock has no say.
    const bool timeToSpare =
        bound_ == best_->penalty() && !request_.options.iterations && !request_.stop.stop_requested();
    if (goal.minimised != Measure::Tardiness || goal.kept != std::vector{Measure::Penalty} || !timeToSpare ||
        best_->penalty() == 0 || !countsMissedJobs(best_->objective()) || request_.instance->hasCaps() ||
        !goals::isSmallEnoughToPursue(*request_.instance))
        return nullptr;
    return favourEarlyDueDates(request_, *best_,
                               refinementParams.secondRunShare *
                                   std::min(secondsLeft(), 10 * stopwatch_.seconds() + 1));
}

void Refinement::pursueSecondGoal() {
    // A rule's penalty stands, even where it is an estimate that a search could lower.
    const bool fromFirst = solver_.anytime && measures_.front() == Measure::Expected;
    // The best plan on paper is hard to find again, so it is made safe before it is given up.
    if (fromFirst)
        pursue({Measure::Expected, {Measure::Penalty}}, refinementParams.startShare);
    for (auto next = measures_.begin() + (fromFirst ? 0 : 1); next != measures_.end(); ++next) {
        if (best_ == present_ && next != measures_.begin() && next[-1] == Measure::Moves)
            return;
        const goals::Goal goal{*next, {measures_.begin(), next}};
        pursue(goal, next + 1 == measures_.end() ? 1 : refinementParams.goalShare, otherStartFor(goal));
    }
}

/// Than the present plan. Without a second goal, tardiness settles a tie.
bool Refinement::reallyBetter(const Schedule& schedule) const {
    const auto moves = static_cast<double>(movedJobs(*present_, schedule).size());
    std::vector<Measure> measures = measures_;
    measures.push_back(Measure::Tardiness);
    for (const Measure measure : measures) {
        if (measure == Measure::Penalty) {
            if (schedule.penalty() != present_->penalty())
                return schedule.penalty() < present_->penalty();
            continue;
        }
        const double before = pursuit_->measure(*present_, measure);
        const double gain = before - pursuit_->measure(schedule, measure);
        const double least =
            measure == Measure::Expected
                ? moves * refinementParams.expectedGainPerMove *
                      std::max(before, static_cast<double>(
                                           schedule.instance().costScale(schedule.objective()).factor()))
                : moves * refinementParams.gainPerMove * before;
        if (std::abs(gain) > least)
            return gain > 0;
    }
    return false;
}

void Refinement::refine(Solution& solution) {
    best_ = solution.schedule;
    bound_ = solution.lowerBound;
    pursuit_.emplace(request_, present_ ? present_ : best_);
    if (request_.instance->hasCaps())
        meetCaps();
    const auto keepPresentIfAsGood = [&, possible = present_ && admissible(*present_)] {
        if (possible && best_ != present_ && (solver_.anytime || present_->penalty() <= best_->penalty()) &&
            !reallyBetter(*best_))
            best_ = present_;
    };
    keepPresentIfAsGood();
    if (measures_.size() > 1)
        report();
    pursueSecondGoal();
    keepPresentIfAsGood();

    if (best_ != solution.schedule)
        solution.acceptedCount.reset();
    solution.schedule = best_;
    solution.lowerBound = boundHolds() ? bound_ : std::nullopt;
    solution.then = then_;
    if (then_ == SecondGoal::Stability) {
        solution.moved = movedJobs(*present_, *best_);
        solution.former = present_;
    }
}

} // namespace jitflow
