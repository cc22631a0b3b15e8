#include "core/solvers/goals/pursuit.h"

#include "core/risk/risk.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/goals/goal_params.h"
#include "core/solvers/goals/walk.h"
#include "core/timing/moves.h"

#include <cmath>

namespace jitflow::goals {

/// Ever longer coolings, one on each thread at a time, from the best plan so far.
class Pursuit::Rounds {
public:
    Rounds(Pursuit& pursuit, SchedulePtr best, const Goal& goal, const Effort& effort)
        : pursuit_(pursuit), request_(pursuit.request_), goal_(goal), effort_(effort), best_(std::move(best)),
          otherStart_(effort.otherStart), least_(pursuit.measure(*best_, goal.minimised)),
          random_(request_.options.seed) {}

    SchedulePtr run() {
        if (!going() || pursuit_.setting().problem.size() == 0)
            return best_;
        for (const Measure measure : goal_.kept)
            ceilings_[measure] = pursuit_.measure(*best_, measure);
        ceilings_[Measure::Expected] +=
            goalParams.expectedTolerance *
            (ceilings_[Measure::Expected] + pursuit_.setting().units[Measure::Expected]);
        if (otherStart_)
            offer(otherStart_);
        if (otherStart_ == best_)
            otherStart_.reset();
        // In a short list, each job has more ways to move on a line than it has places.
        const Instance& instance = *request_.instance;
        double steps = goalParams.firstStepsPerJob *
                       std::max(pursuit_.setting().problem.size(), instance.isLine() ? 8 : 3);
        double stepsLeft =
            effort_.steps ? static_cast<double>(*effort_.steps) : std::numeric_limits<double>::infinity();
        for (int round = 0; going() && stepsLeft >= 1; ++round) {
            const double before = least_;
            const Stopwatch stopwatch;
            cool(round, steps = std::min(steps, stepsLeft));
            if (round + 1 >= leastRounds() && before - least_ <= goalParams.leastGain * before)
                break;
            stepsLeft -= steps;
            // A round takes all that is left if there would be no time for a longer one after it.
            const double affordable = std::min(stepsLeft, 0.97 * steps * secondsLeft() / stopwatch.seconds());
            steps *= goalParams.growth;
            if (affordable < steps * (1 + goalParams.growth / 2.0))
                steps = stepsLeft = affordable;
        }
        return best_;
    }

private:
    int leastRounds() const {
        const bool settlesTies = goal_.kept.size() > 1 ||
                                 (goal_.minimised == Measure::Tardiness && goal_.involves(Measure::Expected));
        return settlesTies ? goalParams.leastRoundsForTies : goalParams.leastRounds[goal_.minimised];
    }
    double secondsLeft() const { return effort_.seconds - stopwatch_.seconds(); }
    bool going() const {
        return least_ > effort_.floor && secondsLeft() > 0 && !request_.stop.stop_requested();
    }

    void cool(int round, double steps) {
        const Setting& setting = pursuit_.setting();
        const int size = setting.problem.size();
        const double coolest =
            size <= goalParams.mostJobsHot
                ? 0
                : std::clamp(std::log(goalParams.stepsPerJobForFullHeat * size / steps) / 4, 0.0, 0.9);
        const Plan best = setting.planOf(*best_);
        const Plan other = otherStart_ ? setting.planOf(*otherStart_) : best;
        const int threads = threadCount(request_.options.threads);
        const std::uint64_t seed = random_.next();
        const double seconds = secondsLeft();
        const Stopwatch stopwatch;
        const auto progress = [&](std::int64_t done) {
            const double share = std::max(static_cast<double>(done) / steps, stopwatch.seconds() / seconds);
            return request_.stop.stop_requested() || share >= 1 ? 1 : coolest + (1 - coolest) * share;
        };
        std::vector<std::optional<Plan>> found(threads);
        runInParallel(threads, [&](int thread) {
            const bool roams = (thread + round) % 2 == 0;
            found[thread] = walk(
                setting, goal_, {best, roams ? other : best, !roams, Random(seed + thread).next(), progress});
        });
        for (const std::optional<Plan>& plan : found)
            if (plan)
                offer(line::scheduleOf(setting.problem, *plan, request_));
    }

    void offer(const SchedulePtr& schedule) {
        const double value = pursuit_.measure(*schedule, goal_.minimised);
        const auto kept = [&](Measure measure) {
            // A double cannot tell large penalties apart.
            return measure == Measure::Penalty ? schedule->penalty() <= best_->penalty()
                                               : pursuit_.measure(*schedule, measure) <= ceilings_[measure];
        };
        if (value >= least_ || pursuit_.measure(*schedule, Measure::Overshoot) > 0 ||
            !std::all_of(goal_.kept.begin(), goal_.kept.end(), kept))
            return;
        least_ = value;
        best_ = schedule;
        if (effort_.onBetter)
            effort_.onBetter(best_);
    }

    Pursuit& pursuit_;
    const SolveRequest& request_;
    const Goal& goal_;
    const Effort& effort_;
    Stopwatch stopwatch_;
    SchedulePtr best_;
    SchedulePtr otherStart_;
    double least_;
    ByMeasure<double> ceilings_;
    Random random_;
};

Pursuit::Pursuit(const SolveRequest& request, SchedulePtr present)
    : request_(request), present_(std::move(present)) {}

const Setting& Pursuit::setting() {
    return setting_ ? *setting_ : setting_.emplace(request_, *present_);
}

double Pursuit::measure(const Schedule& schedule, Measure what) const {
    const Instance& instance = schedule.instance();
    double total = 0;
    switch (what) {
    case Measure::Penalty: return static_cast<double>(schedule.penalty());
    case Measure::LargestTardiness: return static_cast<double>(schedule.measures().maxTardiness);
    case Measure::Moves: return static_cast<double>(movedJobs(*present_, schedule).size());
    case Measure::Expected: {
        const auto samples = static_cast<int>(
            std::clamp<std::int64_t>(4'000'000 / std::ssize(instance.data().times), 64, 4096));
        return expectedPenalty(schedule, {samples, ~request_.options.seed}) *
               static_cast<double>(instance.costScale(schedule.objective()).factor());
    }
    case Measure::Changeovers:
        for (const MachineIndex machine : instance.machines())
            total += static_cast<double>(schedule.changeoverTime(machine));
        break;
    case Measure::Overshoot:
        for (const JobIndex job : instance.jobs())
            total += static_cast<double>(std::max<Time>(0, schedule.finish(job) - instance.deadline(job)));
        break;
    case Measure::Tardiness:
        for (const JobIndex job : instance.jobs())
            total +=
                static_cast<double>(instance.job(job).weight) * static_cast<double>(schedule.tardiness(job));
        break;
    }
    return total;
}

SchedulePtr Pursuit::pursue(SchedulePtr best, const Goal& goal, const Effort& effort) {
    return Rounds(*this, std::move(best), goal, effort).run();
}

bool isSmallEnoughToPursue(const Instance& instance) {
    constexpr std::int64_t mostOperations = 100'000;
    return std::ssize(instance.data().times) <= mostOperations;
}

} // namespace jitflow::goals
