#pragma once

#include "core/solvers/sequence/proof/cover_rows.h"
#include "core/solvers/sequence/proof/idle_ends.h"

#include <map>

namespace jitflow {

/// Finds cover rows over all machines at once. Under any prices of the machines' time, the work that is due
/// by a date must fit before it, along with the idle time that its first and last jobs force. No one
/// machine's row can see that time, as the jobs that suit one machine starve another.
class IdleRows {
public:
    IdleRows(const ReducedProblem& problem, const KeepGoing& keepGoing)
        : problem_(problem), keepGoing_(keepGoing) {}

    /// One try at a row that this relaxed solution breaks. `reducedCosts` are as RejectionLp gives them.
    std::optional<CoverRow> find(std::span<const double> rejected, std::span<const double> reducedCosts);

private:
    /// What was found for the jobs up to one of them.
    struct Finding {
        std::vector<double> rates;
        double idleCost;
        /// Whether the last try there failed.
        bool exhausted;
    };

    /// By machine: how much more work the jobs up to `last` have than there is time.
    std::vector<double> overloads(int last, std::span<const double> rejected) const;
    const Finding* nearest(int last) const;
    int mostPromising(std::span<const double> rejected) const;
    double priceOf(int job, const EndQuestion& question) const;
    void setTolls(EndQuestion& question, std::span<const double> rejected,
                  std::span<const double> reducedCosts) const;
    /// Both ends together.
    IdleEnd waste(const EndQuestion& question, int mostNodes) const;
    std::optional<CoverRow> rowFor(const EndQuestion& question, double idleCost) const;

    const ReducedProblem& problem_;
    const KeepGoing& keepGoing_;
    std::map<int, Finding> findings_;
};

} // namespace jitflow
