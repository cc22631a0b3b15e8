#include "core/solvers/line/problem/inserter.h"
#include "core/solvers/line/search/annealer.h"
#include "core/solvers/line/search/ruin.h"
#include "core/solvers/line/search/search_params.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace jitflow::line {
namespace {

/// Every objective is turned into deadlines, which each insertion must keep. The walk judges a plan by its
/// penalty plus the price of its machine time, so that saving a changeover counts before it pays.
class RuinAndRecreate : public Annealer {
public:
    RuinAndRecreate(const Problem& problem, Plan plan, bool inOrder, Random& random)
        : problem_(problem), params_(paramsFor(problem)), inOrder_(inOrder), random_(random), plan_(problem),
          inserter_(plan_, random), ruin_(problem, random), finishes_(problem.size()),
          omitted_(problem.size()), shares_(problem.stageCount()), work_(shares_.size()),
          lengths_(problem.size()) {
        plan_.load(problem.rejects() ? onTimePart(problem, std::move(plan)) : plan);
        adopt(plan_.penalty(), 0);
        best_ = current_;
    }

    Plan current() const override { return current_; }
    Plan best() const override { return best_; }
    Weight bestPenalty() const override { return bestPenalty_; }

    void step(double progress) override {
        constexpr int stepsBetweenPricings = 1000;
        if (penalty_ == infeasible)
            return;
        if (steps_++ % stepsBetweenPricings == 0)
            setPrices();
        const double allowance = -params_.cooling.at(progress) * unit_ * std::log(1 - random_.fraction());
        jobs_ = ruin_.choose(current_, finishes_, shares_, 1 + random_.below(params_.mostRemoved));
        for (const int job : jobs_)
            omitted_[job] = true;
        setDeadlines(allowance);
        plan_.load(current_, omitted_);
        std::fill(omitted_.begin(), omitted_.end(), false);
        if (!plan_.meetsDeadlines() || !recreate(allowance))
            return;
        const Weight penalty = plan_.penalty();
        const double work = workCost();
        if (penalty < bestPenalty_ ||
            (penalty != infeasible &&
             static_cast<double>(penalty - penalty_) + work - workCost_ <= allowance))
            adopt(penalty, work);
    }

private:
    double workCost() {
        for (int stage = 0; stage < problem_.stageCount(); ++stage) {
            Time total = 0;
            for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine)
                for (const QueuePlan::Slot& slot : plan_.queue(machine))
                    total += slot.length + slot.changeover;
            work_[stage] = static_cast<double>(total);
        }
        return std::inner_product(prices_.work.begin(), prices_.work.end(), work_.begin(), 0.0);
    }

    void adopt(Weight penalty, double work) {
        plan_.store(current_);
        penalty_ = penalty;
        workCost_ = work;
        overshoot_ = plan_.overshoot();
        waiting_.clear();
        for (int job = 0; job < problem_.size(); ++job) {
            finishes_[job] = plan_.finish(job);
            if (finishes_[job] == never && problem_.jobs[job].cost > 0 && !problem_.jobs[job].hopeless())
                waiting_.push_back(job);
        }
        if (penalty < bestPenalty_) {
            bestPenalty_ = penalty;
            best_ = current_;
        }
    }

    /// The share of the working time, from the stage's first start to its last end, in which it is busy.
    double utilisation(int stage) const {
        const Shop::Stage& rules = problem_.stage(stage);
        Period span{never, 0};
        for (int machine = rules.first; machine < rules.last; ++machine) {
            if (const auto slots = plan_.queue(machine); slots.size() > 2)
                span = {std::min(span.from, slots[1].end - slots[1].length),
                        std::max(span.until, slots.back().end)};
        }
        double available = 1;
        for (int machine = rules.first; machine < rules.last && span.from < span.until; ++machine) {
            const std::vector<MachineClock>& clocks = problem_.shop->clocks;
            available +=
                static_cast<double>(clocks.empty() ? span.until - span.from
                                                   : clocks[machine].running().workBy(span.until) -
                                                         clocks[machine].running().workBy(span.from));
        }
        return std::clamp(work_[stage] / available, 0.01, 1.0);
    }

    /// What a unit of the whole line's time is worth: where jobs are left out, what those would earn in it.
    double worthOfTime(double meanLength) const {
        if (problem_.minimax())
            return 1;
        const std::vector<int> jobs = waiting_.empty() ? problem_.allJobs() : waiting_;
        double cost = 0;
        double length = 0;
        for (const int job : jobs) {
            cost += static_cast<double>(problem_.jobs[job].cost);
            length += lengths_[job];
        }
        if (!problem_.rejects())
            return cost / problem_.size();
        return cost / (length + meanLength) * (waiting_.empty() ? 0.3 : 1);
    }

    void setPrices() {
        plan_.load(current_);
        workCost();
        for (int stage = 0; stage < problem_.stageCount(); ++stage)
            shares_[stage] = std::pow(utilisation(stage), searchParams.pricePower);
        const double sum = std::accumulate(shares_.begin(), shares_.end(), 0.0);
        prices_.work.clear();
        for (int stage = 0; stage < problem_.stageCount(); ++stage)
            prices_.work.push_back((shares_[stage] /= sum) / problem_.stage(stage).machineCount());
        for (int job = 0; job < problem_.size(); ++job)
            lengths_[job] = std::inner_product(prices_.work.begin(), prices_.work.end(),
                                               problem_.jobs[job].shortest, 0.01);
        const double meanLength = std::accumulate(lengths_.begin(), lengths_.end(), 0.0) / problem_.size();
        worth_ = worthOfTime(meanLength);
        unit_ = worth_ * meanLength;
        for (double& price : prices_.work)
            price *= params_.workShare * worth_;
        prices_.slack = params_.slack * worth_;

        prices_.tardiness = problem_.objective == Objective::Tardiness;
        workCost_ = workCost();
    }

    /// Under minimax they are exact. Under the total tardiness they only keep the other jobs about in place.
    void setDeadlines(double allowance) {
        if (problem_.rejects())
            return;
        const auto spare = static_cast<Time>(std::min(
            1e17, problem_.minimax() ? allowance : unit_ / worth_ * 8 * std::pow(random_.fraction(), 3)));
        for (int index = 0; index < problem_.size(); ++index) {
            const OpenJob& job = problem_.jobs[index];
            const Time soft = problem_.minimax() ? job.due + penalty_ : std::max(job.due, finishes_[index]);
            const bool free = omitted_[index] && !problem_.minimax();
            plan_.setDeadline(index, free ? job.deadline : std::min(job.deadline, soft + spare));
        }
        const Time atEnd = spare + (problem_.minimax() ? penalty_ - problem_.ending.lateness
                                                       : std::max<Time>(0, overshoot_));
        plan_.setEndAllowance(problem_.ending.firm ? std::min<Time>(0, atEnd) : atEnd);
    }

    /// Jobs that are left out, and could take the place of those that have gone.
    Weight addNewcomers() {
        const Time around =
            jobs_.empty() ? never : finishes_[jobs_[random_.below(static_cast<int>(jobs_.size()))]];
        const std::size_t most = jobs_.size() + 1 + random_.below(searchParams.mostNewcomers);
        Weight offered = 0;
        for (int left = static_cast<int>(waiting_.size()); left > 0 && jobs_.size() < most; --left) {
            std::swap(waiting_[random_.below(left)], waiting_[left - 1]);
            const OpenJob& job = problem_.jobs[waiting_[left - 1]];
            if ((job.alone <= around && around <= job.due) || random_.below(4) == 0) {
                jobs_.push_back(waiting_[left - 1]);
                offered += job.cost;
            }
        }
        return offered;
    }

    void sortForInsertion() {
        const int kind = random_.below(problem_.rejects() ? 6 : 4);
        keyed_.clear();
        for (const int index : jobs_) {
            const OpenJob& job = problem_.jobs[index];
            double key = random_.fraction();
            if (kind == 0)
                key = -lengths_[index];
            else if (kind == 1)
                key = static_cast<double>(problem_.rejects() ? job.due - job.alone : finishes_[index]);
            else if (kind > 3)
                key = -(0.5 + key) * static_cast<double>(job.cost) / lengths_[index];
            keyed_.emplace_back(!job.must(), key, index);
        }
        std::sort(keyed_.begin(), keyed_.end());
    }

    /// False as soon as the result is sure, or all but sure, to be refused.
    bool recreate(double allowance) {
        double spare = allowance + (problem_.rejects() ? static_cast<double>(addNewcomers()) + unit_ : 0);
        sortForInsertion();
        prices_.push = params_.push * 2 * random_.fraction();
        prices_.haste = worth_ * params_.workShare * std::pow(random_.fraction(), 3);
        prices_.noise = params_.noise * unit_ * 2 * random_.fraction();
        for (const auto& [optional, key, job] : keyed_) {
            if (inserter_.insert(job, prices_, inOrder_))
                continue;
            if (!problem_.rejects() || !optional ||
                (spare -= static_cast<double>(problem_.jobs[job].cost)) < 0)
                return false;
        }
        return true;
    }

    const Problem& problem_;
    const ObjectiveParams& params_;
    bool inOrder_;
    Random& random_;
    QueuePlan plan_;
    Inserter inserter_;
    Ruin ruin_;
    std::int64_t steps_ = 0;

    Plan current_;
    Weight penalty_ = infeasible;
    double workCost_ = 0;
    Time overshoot_ = 0;
    std::vector<Time> finishes_;
    /// The jobs that it leaves out, and that could be on time.
    std::vector<int> waiting_;
    Plan best_;
    Weight bestPenalty_ = infeasible;

    std::vector<int> jobs_;
    std::vector<char> omitted_;
    std::vector<std::tuple<bool, double, int>> keyed_;

    Prices prices_;
    /// These two are by stage.
    std::vector<double> shares_;
    std::vector<double> work_;
    /// By job: how much of the whole line's time it takes.
    std::vector<double> lengths_;
    double worth_ = 1;
    /// What an average job's time is worth. Temperatures count in this.
    double unit_ = 1;
};

} // namespace

std::unique_ptr<Annealer> ruinAndRecreate(const Problem& problem, Plan plan, bool inOrder, Random& random) {
    return std::make_unique<RuinAndRecreate>(problem, std::move(plan), inOrder, random);
}

} // namespace jitflow::line
