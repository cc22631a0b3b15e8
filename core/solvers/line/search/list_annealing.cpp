#include "core/solvers/line/search/annealer.h"
#include "core/solvers/line/search/list_move.h"
#include "core/solvers/line/search/search_params.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace jitflow::line {
namespace {

/// Whether every job takes every machine in turn, with nothing between its operations.
bool isPlainFlowShop(const Problem& problem) {
    const std::vector<Shop::Stage>& stages = problem.shop->stages;
    return problem.shop->clocks.empty() &&
           std::all_of(stages.begin(), stages.end(),
                       [](const Shop::Stage& stage) {
                           return stage.machineCount() == 1 && stage.wait == 0 && stage.changeovers->empty();
                       }) &&
           std::all_of(problem.jobs.begin(), problem.jobs.end(), [&](const OpenJob& job) {
               return job.readyLast == 0 && std::count(job.times, job.times + stages.size(), noTime) == 0;
           });
}

class ListAnnealing : public Annealer {
public:
    ListAnnealing(const Problem& problem, const Plan& plan, Random& random)
        : problem_(problem), random_(random), plain_(isPlainFlowShop(problem)), size_(problem.size()),
          width_(problem.machineCount()), list_(plan.order), best_(list_), states_((size_ + 1) * width_),
          costs_(size_ + 1), slopes_(plain_ ? states_.size() : 0), slopesFrom_(size_ + 1) {
        std::copy(problem.start.begin(), problem.start.end(), states_.begin());
        trialStates_ = states_;
        trialCosts_ = costs_;
        for (const OpenJob& job : problem.jobs)
            for (int stage = 0; stage < problem.stageCount(); ++stage)
                unit_ += static_cast<double>(job.shortest[stage]) / problem.stage(stage).machineCount();
        double weight = 0;
        for (const OpenJob& job : problem.jobs)
            weight += static_cast<double>(job.cost);
        unit_ *= weight / size_ / size_ / std::pow(problem.stageCount(), 1 - searchParams.listStagePower);
        retime(0, size_, infeasible - 1);
    }

    Plan current() const override { return followedBy(problem_, emptyPlan(problem_), list_); }
    Plan best() const override { return followedBy(problem_, emptyPlan(problem_), best_); }
    Weight bestPenalty() const override { return bestPenalty_; }

    void step(double progress) override {
        constexpr int movesPerStep = 40;
        const double temperature = searchParams.listCooling.at(progress) * unit_ *
                                   std::min(1.0, (1 - progress) / searchParams.quenchShare);
        for (int move = 0; move < movesPerStep && size_ > 1 && penalty_ != infeasible; ++move)
            tryMove(penalty_ +
                    static_cast<Weight>(std::min(1e17, -temperature * std::log(1 - random_.fraction()))));
    }

private:
    void tryMove(Weight limit) {
        const ListMove move(size_, random_);
        move.apply(list_);
        if (!retime(move.first(), move.last(), limit))
            move.undo(list_);
    }

    Time append(const OpenJob& job, const MachineState* before, MachineState* after) const {
        if (!plain_) {
            std::copy(before, before + width_, after);
            return problem_.append(job, {after, width_});
        }
        Time end = job.ready;
        for (std::size_t machine = 0; machine < width_; ++machine)
            after[machine].free = end =
                placeOperation(AlwaysWorking(), end, before[machine].free, job.times[machine]).end;
        return end;
    }

    /// Back from the end, each tardy job's weight follows the chain of operations that holds it up.
    void findSlopes(int first) {
        if (slopesFrom_ > size_) {
            const MachineState* ends = &states_[--slopesFrom_ * width_];
            const Time overshot = problem_.overshoot({ends, width_});
            Weight price = problem_.ending.tardyWeight;
            for (std::size_t machine = 0; machine < width_; ++machine)
                slopes_[size_ * width_ + machine] =
                    ends[machine].free - problem_.ending.needs[machine].start == overshot
                        ? std::exchange(price, 0)
                        : 0;
        }
        for (; slopesFrom_ > first; --slopesFrom_) {
            const std::size_t after = slopesFrom_ * width_;
            const OpenJob& job = problem_.jobs[list_[slopesFrom_ - 1]];
            Weight carried = states_[after + width_ - 1].free > job.due ? job.cost : 0;
            for (std::size_t cell = after + width_; cell-- > after;) {
                carried += slopes_[cell];
                const bool waited =
                    states_[cell - width_].free + job.times[cell - after] == states_[cell].free;
                slopes_[cell - width_] = waited ? carried : 0;
                carried = waited ? 0 : carried;
            }
        }
    }

    /// The least by which the jobs from that position on cost more, with the machines as given. In a plain
    /// flow shop their cost is convex in the machines' times, so its slopes bound it. Elsewhere it is a
    /// guess.
    std::optional<Weight> leastChange(int position, const MachineState* machines) {
        const MachineState* old = &states_[position * width_];
        if (!plain_) {
            const auto noSooner = [](const MachineState& now, const MachineState& then) {
                return now.free >= then.free && now.family == then.family;
            };
            return std::equal(machines, machines + width_, old, noSooner) ? std::optional<Weight>(0)
                                                                          : std::nullopt;
        }
        if (slopesFrom_ > position)
            findSlopes(position);
        Weight change = 0;
        for (std::size_t machine = 0; machine < width_; ++machine)
            change += slopes_[position * width_ + machine] * (machines[machine].free - old[machine].free);
        return change;
    }

    /// The list has changed from `first` until `last`. Adopts it unless its penalty is past the limit.
    bool retime(int first, int last, Weight limit) {

        const MachineState* before = &states_[first * width_];
        Weight cost = costs_[first];
        int done = first;
        for (bool settled = false; done < size_ && !settled;) {
            const OpenJob& job = problem_.jobs[list_[done++]];
            MachineState* after = &trialStates_[done * width_];
            const Time finish = append(job, std::exchange(before, after), after);
            trialCosts_[done] = cost += job.tardinessCost(finish);
            if (finish > job.deadline || (problem_.ending.tardyWeight == 0 && cost > limit))
                return false;
            if (done < last || penalty_ == infeasible)
                continue;
            if (const std::optional<Weight> change = leastChange(done, after);
                change && cost + penalty_ - costs_[done] + *change > limit)
                return false;
            settled = std::equal(after, after + width_, &states_[done * width_]);
        }
        const Weight rest = done < size_ ? penalty_ - costs_[done]
                                         : problem_.endingCost(problem_.overshoot({before, width_}));
        if (rest == infeasible || cost + rest > limit)
            return false;
        adopt(first, done, cost + rest);
        return true;
    }

    void adopt(int first, int last, Weight penalty) {
        std::copy(trialStates_.data() + (first + 1) * width_, trialStates_.data() + (last + 1) * width_,
                  states_.data() + (first + 1) * width_);
        const Weight change = trialCosts_[last] - costs_[last];
        std::copy(trialCosts_.begin() + first + 1, trialCosts_.begin() + last + 1,
                  costs_.begin() + first + 1);
        for (int position = last + 1; position <= size_; ++position)
            costs_[position] += change;
        penalty_ = penalty;
        slopesFrom_ = std::max(slopesFrom_, last == size_ ? size_ + 1 : last);
        if (penalty < bestPenalty_) {
            bestPenalty_ = penalty;
            best_ = list_;
        }
    }

    const Problem& problem_;
    Random& random_;
    bool plain_;
    int size_;
    std::size_t width_;
    /// What an average job's delay by one place costs. Temperatures count in this.
    double unit_ = 0;

    std::vector<int> list_;
    Weight penalty_ = infeasible;
    std::vector<int> best_;
    Weight bestPenalty_ = infeasible;
    /// Row k: the machines after k jobs, and what those jobs cost.
    std::vector<MachineState> states_;
    std::vector<Weight> costs_;
    std::vector<MachineState> trialStates_;
    std::vector<Weight> trialCosts_;
    /// Row k: what it costs the jobs from k on if a machine is free one step later. Those before
    /// `slopesFrom_` are out of date.
    std::vector<Weight> slopes_;
    int slopesFrom_;
};

} // namespace

std::unique_ptr<Annealer> listAnnealing(const Problem& problem, const Plan& plan, Random& random) {
    return std::make_unique<ListAnnealing>(problem, plan, random);
}

} // namespace jitflow::line
