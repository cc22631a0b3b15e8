#include "core/explain/tradeoff.h"

#include "core/solvers/base/stopwatch.h"
#include "core/solvers/goals/pursuit.h"
#include "core/solvers/solve.h"

namespace jitflow {
namespace {

using goals::Measure;

/// Shares of the time.
struct TradeoffParams {
    double cheapest = 0.2;
    double fairest = 0.1;
    /// For one point: its penalty, and then its largest tardiness.
    double penalty = 0.06;
    double tardiness = 0.02;
};

constexpr TradeoffParams tradeoffParams;

/// Finds both ends of the curve, and then tries caps in its widest gaps.
class TradeoffSearch {
public:
    TradeoffSearch(const SolveRequest& request, const std::function<void(const Tradeoff&)>& onPoint)
        : request_{request.instance, request.options,      request.stop, {}, {},
                   request.current,  request.currentQueues},
          onPoint_(onPoint), seconds_(request.options.timeLimit.value_or(defaultTradeoffSeconds)) {
        request_.instance = cappedAt({});
        request_.options.then = SecondGoal::None;
        request_.options.iterations.reset();
        if (request_.options.objective == Objective::Expected)
            request_.options.objective = Objective::Weighted;
    }

    Tradeoff run() {
        const Solution cheapest = solveFor(request_.options.objective, tradeoffParams.cheapest);
        bound_ = cheapest.lowerBound.value_or(0);
        add(*cheapest.schedule);
        const SchedulePtr fairest = solveFor(Objective::MaxTardiness, tradeoffParams.fairest).schedule;
        add(*fairest);
        if (!goals::isSmallEnoughToPursue(*request_.instance))
            return curve();
        for (const SchedulePtr& end : {cheapest.schedule, fairest})
            tryCap(end->measures().maxTardiness, *end, *cheapest.schedule);
        while (stopwatch_.seconds() < seconds_ * (1 - tradeoffParams.penalty) &&
               !request_.stop.stop_requested() && tryWidestGap()) {
        }
        return curve();
    }

private:
    struct Point {
        SchedulePtr schedule;
        /// Caps up to this one have given nothing cheaper.
        Time tried;

        Time tardiness() const { return schedule->measures().maxTardiness; }
    };

    InstancePtr cappedAt(std::optional<Time> cap) const {
        InstanceData data = request_.instance->data();
        data.maxTardiness = cap;
        return makeInstance(std::move(data), Scaling::AsGiven);
    }

    SchedulePtr timed(const InstancePtr& instance, const Schedule& schedule) const {
        return std::make_shared<const Schedule>(instance, schedule.decisions(), schedule.hold(),
                                                request_.options.objective);
    }

    Solution solveFor(Objective objective, double share) const {
        SolveRequest request = request_;
        request.options.objective = objective;
        request.options.timeLimit = share * seconds_;
        return solve(defaultSolver(), request);
    }

    /// `start` keeps the cap, and `cheaper` may not.
    void tryCap(Time cap, const Schedule& start, const Schedule& cheaper) {
        SolveRequest request = request_;
        request.instance = cappedAt(cap);
        if (request.options.overdueFirst)
            request.leading = request.overdueJobs();
        SchedulePtr best = timed(request.instance, start);
        goals::Pursuit pursuit(request, best);
        best = pursuit.pursue(best, {Measure::Penalty},
                              {.seconds = tradeoffParams.penalty * seconds_,
                               .floor = static_cast<double>(bound_),
                               .otherStart = timed(request.instance, cheaper)});
        add(*pursuit.pursue(best, {Measure::LargestTardiness, {Measure::Penalty}},
                            {.seconds = tradeoffParams.tardiness * seconds_}));
    }

    bool tryWidestGap() {
        std::size_t widest = 0;
        double largest = 0;
        for (std::size_t index = 1; index < points_.size(); ++index) {
            const Point& cheap = points_[index - 1];
            const Point& dear = points_[index];
            const double area = static_cast<double>(cheap.tardiness() - 1 - dear.tried) *
                                static_cast<double>(dear.schedule->penalty() - 1 - cheap.schedule->penalty());
            if (area > largest)
                std::tie(widest, largest) = std::pair(index, area);
        }
        if (widest == 0)
            return false;
        const Point cheap = points_[widest - 1];
        const Point dear = points_[widest];
        // After a try in the middle has failed, the loosest cap tells whether the gap holds anything.
        const Time cap =
            dear.tried > dear.tardiness() ? cheap.tardiness() - 1 : (dear.tried + cheap.tardiness()) / 2;
        tryCap(cap, *dear.schedule, *cheap.schedule);
        std::find_if(points_.begin(), points_.end(), [&](const Point& point) {
            return point.tardiness() <= cap;
        })->tried = cap;
        return true;
    }

    void add(const Schedule& schedule) {
        const Time tardiness = schedule.measures().maxTardiness;
        const Point added{timed(cappedAt(tardiness), schedule), tardiness};
        const auto asGood = [](const Point& a, const Point& b) {
            return a.schedule->penalty() <= b.schedule->penalty() && a.tardiness() <= b.tardiness();
        };
        if (std::any_of(points_.begin(), points_.end(),
                        [&](const Point& point) { return asGood(point, added); }))
            return;
        std::erase_if(points_, [&](const Point& point) { return asGood(added, point); });
        points_.insert(std::find_if(points_.begin(), points_.end(),
                                    [&](const Point& point) { return point.tardiness() < tardiness; }),
                       added);
        if (onPoint_)
            onPoint_(curve());
    }

    Tradeoff curve() const {
        Tradeoff solutions;
        for (const Point& point : points_)
            solutions.push_back({defaultSolver().name, point.schedule, bound_, {}, stopwatch_.seconds()});
        return solutions;
    }

    SolveRequest request_;
    const std::function<void(const Tradeoff&)>& onPoint_;
    double seconds_;
    Stopwatch stopwatch_;
    Weight bound_ = 0;
    std::vector<Point> points_;
};

} // namespace

Tradeoff findTradeoff(const SolveRequest& request, const std::function<void(const Tradeoff&)>& onPoint) {
    return TradeoffSearch(request, onPoint).run();
}

} // namespace jitflow
