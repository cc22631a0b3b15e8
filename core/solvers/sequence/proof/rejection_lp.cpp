#include "core/solvers/sequence/proof/rejection_lp.h"

#include "core/model/random.h"

#include <cmath>

namespace jitflow {

RejectionLp::RejectionLp(const ReducedProblem& problem, int variant)
    : problem_(&problem), solution_(problem.size()), tight_(problem.size()), prices_(problem.size()),
      tableau_(solution_.size() * solution_.size()), entering_(problem.size()) {
    Random random(variant);
    for (int job = 0; job < problem.size(); ++job) {
        // Equal costs would make most pivots gain nothing, and could make them cycle.
        prices_[job] = static_cast<double>(problem.cost(job)) * (1 + 1e-5 * random.fraction());
        tableauRow(job)[job] = 1;
    }
}

bool RejectionLp::solve(CoverRows& rows, double enough) {
    for (int pivots = 0; pivots < 20 * problem_->size() && cost_ <= enough; ++pivots) {
        if (enforceLimit())
            continue;
        const CoverRow* row = rows.mostViolated(solution_);
        if (!row)
            break;
        double attainable = 0;
        (row->members - accepted_).forEach([&](int job) { attainable += row->share(job); });
        if (attainable < 1 - 1e-9)
            return false;
        if (!enforce(*row))
            break;
    }
    return true;
}

bool RejectionLp::enforceLimit() {
    int worst = 0;
    double move = 0;
    for (int job = 0; job < problem_->size(); ++job) {
        const double wanted =
            std::clamp(solution_[job], rejected_.holds(job) ? 1.0 : 0.0, accepted_.holds(job) ? 0.0 : 1.0);
        if (std::abs(wanted - solution_[job]) > std::abs(move)) {
            move = wanted - solution_[job];
            worst = job;
        }
    }
    if (std::abs(move) < 1e-7)
        return false;
    const std::span<double> row = tableauRow(worst);
    std::transform(row.begin(), row.end(), entering_.begin(),
                   [&](double value) { return move > 0 ? value : -value; });
    return pivot(std::abs(move), nullptr);
}

bool RejectionLp::enforce(const CoverRow& row) {
    std::fill(entering_.begin(), entering_.end(), 0);
    double shortfall = 1;
    row.members.forEach([&](int job) {
        const double share = row.share(job);
        const std::span<double> source = tableauRow(job);
        for (std::size_t column = 0; column < source.size(); ++column)
            entering_[column] += share * source[column];
        shortfall -= share * solution_[job];
    });
    return pivot(shortfall, &row);
}

bool RejectionLp::pivot(double shortfall, const CoverRow* row) {
    const int size = problem_->size();
    int leaving = -1;
    for (int column = 0; column < size; ++column)
        if (entering_[column] > 1e-7 &&
            (leaving < 0 || prices_[column] * entering_[leaving] < prices_[leaving] * entering_[column]))
            leaving = column;
    if (leaving < 0)
        return false;

    const double rate = entering_[leaving];
    const double price = prices_[leaving] / rate;
    for (int column = 0; column < size; ++column)
        prices_[column] = std::max(0.0, prices_[column] - price * entering_[column]);
    prices_[leaving] = price;
    tight_[leaving] = row;
    cost_ += price * shortfall;

    for (int job = 0; job < size; ++job) {
        const std::span<double> target = tableauRow(job);
        const double factor = target[leaving] / rate;
        if (std::abs(factor) > 1e-12) {
            for (int column = 0; column < size; ++column)
                target[column] -= factor * entering_[column];
            solution_[job] += factor * shortfall;
        }
        target[leaving] = factor;
    }
    return true;
}

double RejectionLp::bound(std::vector<double>& reducedCosts) const {
    const int size = problem_->size();
    reducedCosts.resize(size);
    for (int job = 0; job < size; ++job)
        reducedCosts[job] = static_cast<double>(problem_->cost(job));
    double total = 0;
    for (int column = 0; column < size; ++column) {
        if (const CoverRow* row = tight_[column]) {
            total += prices_[column];
            row->members.forEach([&](int job) { reducedCosts[job] -= prices_[column] * row->share(job); });
        }
    }
    const double rounding = 1e-10 * (total + static_cast<double>(problem_->totalCost()));
    for (int job = 0; job < size; ++job)
        if (rejected_.holds(job) || (!accepted_.holds(job) && reducedCosts[job] < 0))
            total += reducedCosts[job];
    return total - rounding;
}

} // namespace jitflow
