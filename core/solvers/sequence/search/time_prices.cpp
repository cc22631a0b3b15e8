#include "core/solvers/sequence/search/time_prices.h"

#include <algorithm>
#include <cmath>

namespace jitflow {
namespace {

/// Costs count in mean job costs, and times in mean operation lengths.
struct PriceParams {
    int jobsPerPeriod = 25;
    int mostPeriods = 100;
    /// A step costs the periods times the machines cubed, which is kept below this.
    int mostStepEffort = 150'000;
    /// A job whose cost is within about this of its price counts as partly accepted.
    double softness = 0.02;
    /// Each date's price times its spare time.
    double barrier = 0.03;
    /// The share of its time that a machine can use, and how much sooner than the next machine it must be
    /// done.
    double efficiency = 0.995;
    double lead = 1.6;
    /// A period with less time left is over.
    double shortestPeriod = 3;
    /// A step that gains less is the last.
    double leastGain = 0.02;
};

constexpr PriceParams priceParams;

/// Gauss–Jordan, which needs no pivoting as the matrix is positive definite.
void invert(double* matrix, int size) {
    for (int pivot = 0; pivot < size; ++pivot) {
        double* const source = matrix + pivot * size;
        const double scale = 1 / std::exchange(source[pivot], 1);
        for (int column = 0; column < size; ++column)
            source[column] *= scale;
        for (int row = 0; row < size; ++row) {
            if (row == pivot)
                continue;
            double* const target = matrix + row * size;
            const double factor = std::exchange(target[pivot], 0);
            for (int column = 0; column < size; ++column)
                target[column] -= factor * source[column];
        }
    }
}

} // namespace

TimePrices::TimePrices(const ReducedProblem& problem)
    : problem_(problem), machines_(problem.machines()),
      periods_(std::max(1, std::min({problem.size() / priceParams.jobsPerPeriod, priceParams.mostPeriods,
                                     priceParams.mostStepEffort / machines_ / machines_ / machines_}))),
      firstJobs_{0}, waiting_(problem.size(), 1), capacities_(periods_ * machines_),
      prices_(capacities_.size(),
              0.3 * problem.meanCost() / problem.meanTime() / static_cast<double>(capacities_.size())),
      rates_(prices_.size() + machines_), loads_(prices_.size()), curvatures_(prices_.size() * machines_) {
    for (std::int64_t period = 1; period <= periods_; ++period) {
        firstJobs_.push_back(static_cast<int>(problem.size() * period / periods_));
        for (int machine = 0; machine < machines_; ++machine)
            ends_.push_back(
                static_cast<double>(problem.timing().workBy(machine, problem.due(firstJobs_.back() - 1))) -
                (machines_ - 1 - machine) * priceParams.lead * problem.meanTime());
    }
}

double TimePrices::priceIn(int period, int job) const {
    const std::span<const Time> times = problem_.times(job);
    double price = 0;
    for (int machine = 0; machine < machines_; ++machine)
        price += rates_[period * machines_ + machine] * static_cast<double>(times[machine]);
    return price;
}

double TimePrices::priceOf(int job) const {
    const auto next = std::upper_bound(firstJobs_.begin(), firstJobs_.end(), job) - firstJobs_.begin();
    return priceIn(std::max(first_, static_cast<int>(next) - 1), job);
}

void TimePrices::update(std::span<const Time> freeAt, int mostSteps) {
    for (int cell = first_ * machines_; cell < periods_ * machines_; ++cell) {
        const int machine = cell % machines_;
        const double left =
            ends_[cell] - static_cast<double>(problem_.timing().workBy(machine, freeAt[machine]));
        capacities_[cell] = std::max(problem_.meanTime(), priceParams.efficiency * left);
        if (left < priceParams.shortestPeriod * problem_.meanTime())
            first_ = std::min(periods_ - 1, cell / machines_ + 1);
    }
    while (mostSteps > 0 && improve() >= priceParams.leastGain * problem_.meanCost())
        --mostSteps;
}

double TimePrices::evaluate(const std::vector<double>& prices, bool withDerivatives) {
    const double softness = priceParams.softness * problem_.meanCost();
    // Beyond this, a job is as good as wholly accepted or rejected.
    constexpr double certain = 12;
    double total = 0;
    for (int cell = periods_ * machines_ - 1; cell >= first_ * machines_; --cell) {
        rates_[cell] = rates_[cell + machines_] + prices[cell];
        total += prices[cell] * capacities_[cell] -
                 priceParams.barrier * problem_.meanCost() * std::log(prices[cell]);
    }
    for (int job = 0, period = first_; job < problem_.size(); ++job) {
        period += job == firstJobs_[period + 1] ? 1 : 0;
        if (!waiting_[job])
            continue;
        const double profit = (problem_.moderateCost(job) - priceIn(period, job)) / softness;
        if (profit < -certain)
            continue;
        const double odds = profit > certain ? 0 : std::exp(-profit);
        total += softness * (profit + (odds == 0 ? 0 : std::log(1 + odds)));
        if (withDerivatives)
            addDerivatives(period, job, 1 / (1 + odds));
    }
    return total;
}

void TimePrices::addDerivatives(int period, int job, double acceptance) {
    const std::span<const Time> times = problem_.times(job);
    const double slope = acceptance * (1 - acceptance) / (priceParams.softness * problem_.meanCost());
    for (int machine = 0; machine < machines_; ++machine) {
        const int cell = period * machines_ + machine;
        const auto time = static_cast<double>(times[machine]);
        loads_[cell] += acceptance * time;
        for (int other = 0; other < machines_ && slope > 0; ++other)
            curvatures_[cell * machines_ + other] += slope * time * static_cast<double>(times[other]);
    }
}

/// A period's rates meet only those of its two neighbours, so the equations are solved in one pass each way.
std::vector<double> TimePrices::newtonStep() {
    const int width = machines_;
    std::vector<double> stiffness(prices_.size());
    std::vector<double> pull(prices_.size());
    std::vector<double> load(width);
    std::vector<double> shortageBefore(width);
    for (int cell = first_ * width; cell < periods_ * width; ++cell) {
        const int machine = cell % width;
        const double spare = capacities_[cell] - (load[machine] += loads_[cell]);
        const double wanted = priceParams.barrier * problem_.meanCost() / prices_[cell];
        stiffness[cell] = std::max(spare, wanted) / prices_[cell];
        pull[cell] = wanted - spare - std::exchange(shortageBefore[machine], wanted - spare);
        curvatures_[cell * width + machine] += stiffness[cell];
        if (const int before = cell - width; before >= first_ * width) {
            curvatures_[cell * width + machine] += stiffness[before];
            for (int other = 0; other < width; ++other) {
                const double link = stiffness[before] * curvatures_[before * width + other];
                curvatures_[cell * width + other] -= link * stiffness[before - machine + other];
                pull[cell] += link * pull[before - machine + other];
            }
        }
        if (machine == width - 1)
            invert(&curvatures_[(cell - machine) * width], width);
    }
    std::vector<double> change(rates_.size());
    for (int cell = periods_ * width - 1; cell >= first_ * width; --cell)
        for (int other = 0, peer = cell - cell % width; other < width; ++other, ++peer)
            change[cell] +=
                curvatures_[cell * width + other] * (pull[peer] + stiffness[peer] * change[peer + width]);
    return change;
}

double TimePrices::improve() {
    std::fill(loads_.begin(), loads_.end(), 0);
    std::fill(curvatures_.begin(), curvatures_.end(), 0);
    const double before = evaluate(prices_, true);
    const std::vector<double> change = newtonStep();
    std::vector<double> trial = prices_;
    for (int halvings = 0; halvings < 10; ++halvings) {
        for (int cell = first_ * machines_; cell < periods_ * machines_; ++cell)
            trial[cell] =
                std::max(prices_[cell] / 8,
                         prices_[cell] + (change[cell] - change[cell + machines_]) / (1 << halvings));
        if (const double after = evaluate(trial, false); after < before) {
            prices_ = trial;
            return before - after;
        }
    }
    evaluate(prices_, false);
    return 0;
}

} // namespace jitflow
