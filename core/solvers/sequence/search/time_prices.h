#pragma once

#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// What a step of each machine's time is worth, now and later, while a sequence is being built. These are the
/// prices of a linear programme: the jobs that are due by each of some dates must fit into the time until
/// then. It is smoothed, so that a date gets a price before it becomes tight, and Newton's method can follow
/// the prices as they change. They guide a search, and prove nothing.
class TimePrices {
public:
    explicit TimePrices(const ReducedProblem& problem);

    /// A job that has been placed or given up needs no more time.
    void setWaiting(int job, bool waiting) { waiting_[job] = waiting ? 1 : 0; }
    /// For machines that are free from `freeAt`, which never goes back.
    void update(std::span<const Time> freeAt, int mostSteps);

    double rateNow(int machine) const { return rates_[first_ * machines_ + machine]; }
    /// What the job's time costs if it runs just before it is due.
    double priceOf(int job) const;

private:
    double priceIn(int period, int job) const;
    /// The dual objective at these prices, which is to fall. It sets the rates, and on request the
    /// derivatives.
    double evaluate(const std::vector<double>& prices, bool withDerivatives);
    void addDerivatives(int period, int job, double acceptance);
    /// The change of the rates that one step of Newton's method asks for.
    std::vector<double> newtonStep();
    /// Returns by how much the objective fell.
    double improve();

    const ReducedProblem& problem_;
    int machines_;
    /// The jobs are cut into periods by due date. Those before `first_` are over.
    int periods_;
    int first_ = 0;
    /// By period, and one more for the end.
    std::vector<int> firstJobs_;
    std::vector<char> waiting_;

    /// These are by period and machine. A rate is the sum of the prices of its own and all later periods'
    /// ends.
    std::vector<double> ends_;
    std::vector<double> capacities_;
    std::vector<double> prices_;
    std::vector<double> rates_;
    std::vector<double> loads_;
    /// By period, a matrix of machines: how the loads fall as the rates rise.
    std::vector<double> curvatures_;
};

} // namespace jitflow
