#include "core/solvers/sequence/proof/capacity_bound.h"

#include <cmath>
#include <numeric>

namespace jitflow {
namespace {

/// One machine's intervals: each runs from one of a few starts to one of a few ends.
class IntervalGrid {
public:
    static constexpr int side = 32;
    using Cell = std::uint16_t;
    /// For a window that reaches beyond the grid. It never has a price.
    static constexpr Cell outside = side * side;

    /// The grid lines are quantiles of the operations' windows.
    IntervalGrid(std::vector<Time> starts, std::vector<Time> ends) {
        std::sort(starts.begin(), starts.end());
        std::sort(ends.begin(), ends.end());
        for (std::size_t line = 0; line < side; ++line) {
            // The starts that bind are mostly the very first, so their lines crowd there.
            starts_[line] = starts[line * line * starts.size() / side / side];
            ends_[line] = ends[((line + 1) * ends.size() - 1) / side];
        }
    }

    /// The smallest interval that holds the window.
    Cell cellOf(Time start, Time end) const {
        if (start < starts_.front() || end > ends_.back())
            return outside;
        // Bisection without branches, which the processor could not foresee.
        int row = 0;
        int column = 0;
        for (int half = side / 2; half > 0; half /= 2) {
            row += half * static_cast<int>(starts_[row + half] <= start);
            column += half * static_cast<int>(ends_[column + half - 1] < end);
        }
        return static_cast<Cell>(row * side + column);
    }
    double length(int cell) const {
        return static_cast<double>(std::max<Time>(0, ends_[cell % side] - starts_[cell / side]));
    }

private:
    std::array<Time, side> starts_{};
    std::array<Time, side> ends_{};
};

/// On a huge problem, prices are sought for a sample of the jobs, and only then charged to all.
class CapacityPricing {
public:
    CapacityPricing(const ReducedProblem& problem, const KeepGoing& keepGoing)
        : problem_(problem), keepGoing_(keepGoing), machines_(problem.machines()),
          stride_(1 + problem.size() / mostSampled), prices_(machines_ * cells), rates_(prices_.size()),
          loads_(prices_.size()) {}

    void run(Incumbent& incumbent, int rounds) {
        layOutGrids();
        // Subgradient steps, smoothed as in the volume algorithm, from the best prices so far.
        std::vector<double> best = prices_;
        std::vector<double> direction(prices_.size());
        double bestBound = -1;
        double boldness = 0.1;
        for (int round = 0; round < rounds && boldness > 1e-5 && keepGoing_(); ++round) {
            const double bound = evaluate();
            boldness *= bound > bestBound ? 1.2 : 0.95;
            if (bound > bestBound) {
                bestBound = bound;
                best = prices_;
                if (stride_ == 1)
                    raise(incumbent, bound);
            }
            // In case it is stopped before the last round.
            if (stride_ > 1 && rounds > 400 && (round == 60 || round == 400))
                raise(incumbent, chargeAll(best));
            const double fresh = round == 0 ? 1 : 0.15;
            double norm = 0;
            for (std::size_t cell = 0; cell < prices_.size(); ++cell) {
                direction[cell] += fresh * (loads_[cell] - lengths_[cell] - direction[cell]);
                if (best[cell] > 0 || direction[cell] > 0)
                    norm += direction[cell] * direction[cell];
            }
            if (norm == 0)
                break;
            const double step =
                boldness * std::max(0.01 * bestBound, static_cast<double>(incumbent.lost()) - bestBound) /
                norm;
            for (std::size_t cell = 0; cell < prices_.size(); ++cell)
                prices_[cell] = std::max(0.0, best[cell] + step * direction[cell]);
        }
        if (stride_ > 1)
            raise(incumbent, chargeAll(best));
    }

private:
    static constexpr int mostSampled = 10'000;
    static constexpr int side = IntervalGrid::side;
    static constexpr int cells = side * side;

    static void raise(Incumbent& incumbent, double bound) {
        incumbent.raiseBound(static_cast<Weight>(std::ceil(std::max(0.0, bound))));
    }

    void layOutGrids() {
        std::vector<std::vector<Time>> starts(machines_);
        std::vector<std::vector<Time>> ends(machines_);
        for (int job = (problem_.size() - 1) % stride_; job < problem_.size(); job += stride_) {
            problem_.operationWindows(job, starts_, ends_);
            for (int machine = 0; machine < machines_; ++machine) {
                starts[machine].push_back(starts_[machine]);
                ends[machine].push_back(ends_[machine]);
            }
        }
        for (int machine = 0; machine < machines_; ++machine) {
            const IntervalGrid& grid = grids_.emplace_back(starts[machine], ends[machine]);
            for (int cell = 0; cell < cells; ++cell)
                lengths_.push_back(grid.length(cell));
        }
        for (std::size_t sampled = 0; sampled < starts.front().size(); ++sampled)
            for (int machine = 0; machine < machines_; ++machine)
                homes_.push_back(grids_[machine].cellOf(starts[machine][sampled], ends[machine][sampled]));
    }

    /// Adds to each cell those of the intervals that hold it, or with `inward` those that it holds.
    void accumulate(std::vector<double>& values, bool inward) const {
        for (int machine = 0; machine < machines_; ++machine) {
            const auto at = [&](int row, int column) -> double& {
                return values[machine * cells +
                              (inward ? (side - 1 - row) * side + column : row * side + side - 1 - column)];
            };
            for (int row = 0; row < side; ++row) {
                double sum = 0;
                for (int column = 0; column < side; ++column) {
                    sum += at(row, column);
                    at(row, column) = sum + (row > 0 ? at(row - 1, column) : 0);
                }
            }
        }
    }

    /// Each job pays for its time or is rejected, whichever is cheaper, and the machines' capacity is
    /// refunded.
    double evaluate() {
        rates_ = prices_;
        accumulate(rates_, false);
        std::fill(loads_.begin(), loads_.end(), 0);
        double paid = 0;
        const IntervalGrid::Cell* homes = homes_.data();
        for (int job = (problem_.size() - 1) % stride_; job < problem_.size();
             job += stride_, homes += machines_) {
            const std::span<const Time> times = problem_.times(job);
            double price = 0;
            for (int machine = 0; machine < machines_; ++machine)
                price += rates_[machine * cells + homes[machine]] * static_cast<double>(times[machine]);
            const auto cost = static_cast<double>(problem_.cost(job));
            paid += stride_ * std::min(price, cost);
            for (int machine = 0; machine < machines_ && price < cost; ++machine)
                loads_[machine * cells + homes[machine]] += stride_ * static_cast<double>(times[machine]);
        }
        accumulate(loads_, true);
        return afterRefund(paid, prices_);
    }

    /// The same for all jobs. Those that a stop keeps it from reaching pay nothing, which still gives a
    /// bound.
    double chargeAll(const std::vector<double>& prices) {
        rates_ = prices;
        accumulate(rates_, false);
        double paid = 0;
        for (int job = 0; job < problem_.size() && (job % 4096 != 0 || keepGoing_()); ++job) {
            problem_.operationWindows(job, starts_, ends_);
            const auto cost = static_cast<double>(problem_.cost(job));
            double price = 0;
            for (int machine = 0; machine < machines_ && price < cost; ++machine)
                if (const IntervalGrid::Cell home = grids_[machine].cellOf(starts_[machine], ends_[machine]);
                    home != IntervalGrid::outside)
                    price +=
                        rates_[machine * cells + home] * static_cast<double>(problem_.times(job)[machine]);
            paid += std::min(price, cost);
        }
        return afterRefund(paid, prices);
    }

    double afterRefund(double paid, const std::vector<double>& prices) const {
        const double refund = std::inner_product(prices.begin(), prices.end(), lengths_.begin(), 0.0);
        return paid - refund - 1e-9 * (paid + refund);
    }

    const ReducedProblem& problem_;
    const KeepGoing& keepGoing_;
    int machines_;
    /// Every so many jobs, one is in the sample.
    int stride_;
    std::vector<IntervalGrid> grids_;
    /// One job's windows.
    std::vector<Time> starts_ = std::vector<Time>(machines_);
    std::vector<Time> ends_ = starts_;
    /// By operation of the sample: the cell of its window.
    std::vector<IntervalGrid::Cell> homes_;
    /// By machine and cell.
    std::vector<double> lengths_;
    std::vector<double> prices_;
    std::vector<double> rates_;
    std::vector<double> loads_;
};

} // namespace

void raiseCapacityBound(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    if (!incumbent.proven() && keepGoing())
        CapacityPricing(problem, keepGoing).run(incumbent, 2000);
}

void raiseCapacityBoundBriefly(const ReducedProblem& problem, Incumbent& incumbent,
                               const KeepGoing& keepGoing) {
    if (!incumbent.proven() && keepGoing())
        CapacityPricing(problem, keepGoing).run(incumbent, std::clamp(10'000 / problem.machines(), 10, 150));
}

} // namespace jitflow
