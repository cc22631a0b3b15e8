#include "core/solvers/sequence/proof/capacity_bound.h"

#include <cmath>

namespace jitflow {
namespace {

/// One machine's intervals: each runs from one of a few starts to one of a few ends.
class IntervalGrid {
public:
    static constexpr int side = 32;
    using Cell = std::uint16_t;

    /// The grid lines are quantiles of a sample of the operations' windows.
    IntervalGrid(std::vector<Time> starts, std::vector<Time> ends, Time soonest, Time latest) {
        std::sort(starts.begin(), starts.end());
        std::sort(ends.begin(), ends.end());
        for (std::size_t line = 0; line < side; ++line) {
            // The starts that bind are mostly the very first, so their lines crowd there.
            starts_[line] = starts[line * line * starts.size() / side / side];
            ends_[line] = ends[((line + 1) * ends.size() - 1) / side];
        }
        starts_.front() = soonest;
        ends_.back() = latest;
    }

    /// The smallest interval that holds the window.
    Cell cellOf(Time start, Time end) const {
        return static_cast<Cell>(
            (std::upper_bound(starts_.begin(), starts_.end(), start) - starts_.begin() - 1) * side +
            (std::lower_bound(ends_.begin(), ends_.end(), end) - ends_.begin()));
    }
    double length(int cell) const {
        return static_cast<double>(std::max<Time>(0, ends_[cell % side] - starts_[cell / side]));
    }

private:
    std::array<Time, side> starts_{};
    std::array<Time, side> ends_{};
};

class CapacityPricing {
public:
    CapacityPricing(const ReducedProblem& problem, const KeepGoing& keepGoing)
        : problem_(problem), keepGoing_(keepGoing), machines_(problem.machines()), prices_(machines_ * cells),
          rates_(prices_.size()), loads_(prices_.size()) {}

    void run(Incumbent& incumbent, int rounds) {
        if (!layOutGrids())
            return;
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
                incumbent.raiseBound(static_cast<Weight>(std::ceil(std::max(0.0, bound))));
            }
            const double fresh = round == 0 ? 1 : 0.15;
            double norm = 0;
            for (std::size_t cell = 0; cell < prices_.size(); ++cell) {
                direction[cell] += fresh * (loads_[cell] - lengths_[cell] - direction[cell]);
                if (best[cell] > 0 || direction[cell] > 0)
                    norm += direction[cell] * direction[cell];
            }
            if (norm == 0)
                return;
            const double step = boldness * (static_cast<double>(incumbent.lost()) - bestBound) / norm;
            for (std::size_t cell = 0; cell < prices_.size(); ++cell)
                prices_[cell] = std::max(0.0, best[cell] + step * direction[cell]);
        }
    }

private:
    static constexpr int side = IntervalGrid::side;
    static constexpr int cells = side * side;

    bool layOutGrids() {
        std::vector<Time> starts(machines_);
        std::vector<Time> ends(machines_);
        std::vector<std::vector<Time>> sampledStarts(machines_);
        std::vector<std::vector<Time>> sampledEnds(machines_);
        std::vector<Time> soonest(machines_, endOfTime);
        std::vector<Time> latest(machines_, 0);
        for (int job = 0; job < problem_.size(); ++job) {
            problem_.operationWindows(job, starts, ends);
            for (int machine = 0; machine < machines_; ++machine) {
                soonest[machine] = std::min(soonest[machine], starts[machine]);
                latest[machine] = std::max(latest[machine], ends[machine]);
                if (job % (1 + problem_.size() / 4000) == 0) {
                    sampledStarts[machine].push_back(starts[machine]);
                    sampledEnds[machine].push_back(ends[machine]);
                }
            }
        }
        std::vector<IntervalGrid> grids;
        for (int machine = 0; machine < machines_; ++machine) {
            const IntervalGrid& grid = grids.emplace_back(sampledStarts[machine], sampledEnds[machine],
                                                          soonest[machine], latest[machine]);
            for (int cell = 0; cell < cells; ++cell)
                lengths_.push_back(grid.length(cell));
        }
        for (int job = 0; job < problem_.size(); ++job) {
            if (job % 1024 == 0 && !keepGoing_())
                return false;
            problem_.operationWindows(job, starts, ends);
            for (int machine = 0; machine < machines_; ++machine)
                homes_.push_back(grids[machine].cellOf(starts[machine], ends[machine]));
        }
        return true;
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
        for (int job = 0; job < problem_.size(); ++job) {
            const IntervalGrid::Cell* const homes = &homes_[static_cast<std::size_t>(job) * machines_];
            const std::span<const Time> times = problem_.times(job);
            double price = 0;
            for (int machine = 0; machine < machines_; ++machine)
                price += rates_[machine * cells + homes[machine]] * static_cast<double>(times[machine]);
            const auto cost = static_cast<double>(problem_.cost(job));
            paid += std::min(price, cost);
            for (int machine = 0; machine < machines_ && price < cost; ++machine)
                loads_[machine * cells + homes[machine]] += static_cast<double>(times[machine]);
        }
        accumulate(loads_, true);
        double refund = 0;
        for (std::size_t cell = 0; cell < prices_.size(); ++cell)
            refund += prices_[cell] * lengths_[cell];
        return paid - refund - 1e-9 * (paid + refund);
    }

    const ReducedProblem& problem_;
    const KeepGoing& keepGoing_;
    int machines_;
    /// By operation: the cell of its window.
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
        CapacityPricing(problem, keepGoing)
            .run(incumbent, std::clamp(100'000'000 / problem.size() / problem.machines(), 10, 150));
}

} // namespace jitflow
