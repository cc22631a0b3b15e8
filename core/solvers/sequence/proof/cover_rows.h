#pragma once

#include "core/solvers/sequence/proof/job_set.h"
#include "core/solvers/sequence/proof/machine_windows.h"

#include <deque>

namespace jitflow {

/// Something that every schedule obeys: the shares of the members that it rejects add up to at least 1.
struct CoverRow {
    JobSet members;
    /// By job. Empty for a clash, in which rejecting any one member is enough.
    std::vector<double> shares = {};

    double share(int job) const { return shares.empty() ? 1 : shares[job]; }
};

/// The rows found so far. `rejected` holds, by job, how far a relaxed solution rejects it. Rows stay in
/// place.
class CoverRows {
public:
    explicit CoverRows(const ReducedProblem& problem)
        : problem_(problem), machines_(machineWindows(problem)) {}

    void add(CoverRow row) { rows_.push_back(std::move(row)); }
    /// Adds, for each machine, the interval that is overloaded most. Returns whether there was one.
    bool addOverloads(std::span<const double> rejected);
    const CoverRow* mostViolated(std::span<const double> rejected);

private:
    void addInterval(const std::vector<OperationWindow>& operations, Time from, Time until);

    const ReducedProblem& problem_;
    std::vector<std::vector<OperationWindow>> machines_;
    std::deque<CoverRow> rows_;
    /// Rows that were violated lately, which are searched before all the others.
    std::vector<const CoverRow*> recent_;
};

} // namespace jitflow
