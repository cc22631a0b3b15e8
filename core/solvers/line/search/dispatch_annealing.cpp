#include "core/solvers/line/search/annealer.h"
#include "core/solvers/line/search/list_move.h"
#include "core/solvers/line/search/search_params.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace jitflow::line {
namespace {

class DispatchAnnealing : public Annealer {
public:
    DispatchAnnealing(const Problem& problem, const Plan& plan, Random& random)
        : problem_(problem), random_(random), size_(problem.size()), list_(plan.order), arrivals_(size_),
          machines_(problem.machineCount()), finishes_(size_) {
        double weight = 0;
        double meanLength = 0;
        for (const OpenJob& job : problem.jobs) {
            weight += problem.minimax() ? 1 : static_cast<double>(job.cost);
            for (int stage = 0; stage < problem.stageCount(); ++stage)
                meanLength += static_cast<double>(job.shortest[stage]) / size_ / problem.stageCount();
        }
        unit_ = meanLength * weight / size_ * problem.stageCount() / problem.machineCount();
        tryList(std::numeric_limits<double>::infinity());
    }

    Plan current() const override { return best_; }
    Plan best() const override { return best_; }
    Weight bestPenalty() const override { return bestPenalty_; }

    void step(double progress) override {
        constexpr int movesPerStep = 10;
        const Cooling& cooling =
            problem_.minimax() ? searchParams.dispatchMinimax : searchParams.dispatchTardiness;
        const double temperature = cooling.at(progress) * unit_;
        for (int count = 0; count < movesPerStep && size_ > 1 && bestPenalty_ != infeasible; ++count) {
            const double limit = energy_ - temperature * std::log(1 - random_.fraction());
            const ListMove move(size_, random_);
            move.apply(list_);
            if (!tryList(limit))
                move.undo(list_);
        }
    }

private:
    struct Arrival {
        Time time = 0;
        int job = 0;
    };

    /// Each operation takes the machine where it ends soonest, and of those the one that has waited least.
    template <typename Clocks>
    void dispatch(const Clocks& clocks, int at, Plan* plan) {
        const Shop::Stage stage = problem_.stage(at);
        std::copy(problem_.start.begin() + stage.first, problem_.start.begin() + stage.last,
                  machines_.begin() + stage.first);
        for (Arrival& arrival : arrivals_) {
            const OpenJob& job = problem_.jobs[arrival.job];
            if (job.skips(at))
                continue;
            const Time ready = job.readyAt(at, arrival.time);
            int best = 0;
            Time soonest = never;
            Time latestFree = 0;
            for (int machine = stage.first; machine < stage.last; ++machine) {
                if (job.times[machine] == noTime)
                    continue;
                const MachineState state = machines_[machine];
                const Time end =
                    placeOperation(clocks[machine], ready, state.free, job.times[machine],
                                   {(*stage.changeovers)(state.family, job.families[at]), stage.needsJob})
                        .end;
                // The sum breaks a tie without a branch, which the processor could not foresee.
                const bool better = end < soonest + static_cast<Time>(state.free > latestFree);
                best = better ? machine : best;
                soonest = better ? end : soonest;
                latestFree = better ? state.free : latestFree;
            }
            machines_[best].take(job.families[at], soonest);
            arrival.time = soonest + stage.wait;
            if (plan)
                plan->queues[best].push_back(arrival.job);
        }
    }

    /// By insertion, as they are nearly sorted already.
    void sortArrivals() {
        for (int place = 1; place < size_; ++place) {
            const Arrival next = arrivals_[place];
            int spot = place;
            for (; spot > 0 && arrivals_[spot - 1].time > next.time; --spot)
                arrivals_[spot] = arrivals_[spot - 1];
            arrivals_[spot] = next;
        }
    }

    void dispatchAll(Plan* plan) {
        for (int place = 0; place < size_; ++place)
            arrivals_[place] = {problem_.jobs[list_[place]].ready, list_[place]};
        for (int stage = 0; stage < problem_.stageCount(); ++stage) {
            if (stage > 0)
                sortArrivals();
            problem_.withClocks([&](const auto& clocks) { dispatch(clocks, stage, plan); });
        }
    }

    /// Under minimax, the jobs that are nearly the worst count too, so that the walk sees them improve.
    double nearMisses(Weight worst) const {
        double sum = 0;
        for (int job = 0; job < size_ && problem_.minimax(); ++job)
            sum += std::max(0.0, static_cast<double>(finishes_[job] - problem_.jobs[job].due - worst) +
                                     unit_ * searchParams.nearReach);
        return sum;
    }

    bool tryList(double limit) {
        dispatchAll(nullptr);
        for (const Arrival& finish : arrivals_)
            finishes_[finish.job] = finish.time;
        const Weight penalty = problem_.penalty([&](int job) { return finishes_[job]; }, -never);
        if (penalty == infeasible)
            return false;
        const double energy = static_cast<double>(penalty) + nearMisses(std::min(penalty, bestPenalty_));
        if (energy > limit && penalty >= bestPenalty_)
            return false;
        energy_ = energy;
        if (penalty < bestPenalty_) {
            bestPenalty_ = penalty;
            best_ = {list_, emptyPlan(problem_).queues, false};
            dispatchAll(&best_);
        }
        return true;
    }

    const Problem& problem_;
    Random& random_;
    int size_;

    double unit_ = 0;

    std::vector<int> list_;
    double energy_ = 0;
    /// At the stage that is being dispatched.
    std::vector<Arrival> arrivals_;
    std::vector<MachineState> machines_;
    std::vector<Time> finishes_;
    Plan best_;
    Weight bestPenalty_ = infeasible;
};

} // namespace

std::unique_ptr<Annealer> dispatchAnnealing(const Problem& problem, const Plan& plan, Random& random) {
    return std::make_unique<DispatchAnnealing>(problem, plan, random);
}

} // namespace jitflow::line
