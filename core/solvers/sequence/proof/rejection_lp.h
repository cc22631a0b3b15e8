#pragma once

#include "core/solvers/sequence/proof/cover_rows.h"

namespace jitflow {

/// The cheapest fractional rejection of jobs that obeys the cover rows, by the dual simplex method on a small
/// dense tableau. A node of the search copies it and pivots a few times, far below the cost of a call to a
/// general solver. Nothing rests on the pivots being accurate: bound() is valid for whatever prices they lead
/// to.
class RejectionLp {
public:
    /// `variant` decides between equally cheap solutions.
    RejectionLp(const ReducedProblem& problem, int variant);

    void accept(int job) { accepted_.add(job); }
    void reject(int job) { rejected_.add(job); }
    const JobSet& accepted() const { return accepted_; }
    const JobSet& rejected() const { return rejected_; }

    /// Stops early once the cost passes `enough`. Returns false if the accepted jobs alone break a row.
    bool solve(CoverRows& rows, double enough);
    /// By job, how far it is rejected.
    std::span<const double> solution() const { return solution_; }

    /// No schedule that respects the decisions loses less. `reducedCosts` gets, by job, what rejecting it
    /// would add to that bound if positive, and what accepting it would add if negative.
    double bound(std::vector<double>& reducedCosts) const;

private:
    bool enforceLimit();
    bool enforce(const CoverRow& row);
    bool pivot(double shortfall, const CoverRow* row);
    std::span<double> tableauRow(int job) { return {&tableau_[job * solution_.size()], solution_.size()}; }

    const ReducedProblem* problem_;
    JobSet accepted_;
    JobSet rejected_;
    std::vector<double> solution_;
    double cost_ = 0;
    /// One constraint is tight for each job: a row, or else a limit of 0 or 1. Each has a price.
    std::vector<const CoverRow*> tight_;
    std::vector<double> prices_;
    /// How each job's value moves as each tight constraint is given slack.
    std::vector<double> tableau_;
    /// The same for the constraint that is entering.
    std::vector<double> entering_;
};

} // namespace jitflow
