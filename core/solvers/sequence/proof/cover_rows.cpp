#include "core/solvers/sequence/proof/cover_rows.h"

namespace jitflow {

bool CoverRows::addOverloads(std::span<const double> rejected) {
    const std::size_t before = rows_.size();
    for (const auto& operations : machines_) {
        double worst = 1e-3 * problem_.meanTime();
        std::optional<std::pair<Time, Time>> interval;
        for (const OperationWindow& first : operations) {
            double load = 0;
            for (const OperationWindow& operation : operations) {
                if (operation.earliestStart < first.earliestStart)
                    continue;
                load += static_cast<double>(operation.length) * (1 - rejected[operation.job]);
                if (const double overload =
                        load - static_cast<double>(operation.latestEnd - first.earliestStart);
                    overload > worst) {
                    worst = overload;
                    interval = {first.earliestStart, operation.latestEnd};
                }
            }
        }
        if (interval)
            addInterval(operations, interval->first, interval->second);
    }
    return rows_.size() > before;
}

void CoverRows::addInterval(const std::vector<OperationWindow>& operations, Time from, Time until) {
    CoverRow row{{}, std::vector<double>(problem_.size())};
    Time excess = from - until;
    for (const OperationWindow& operation : operations) {
        if (operation.earliestStart >= from && operation.latestEnd <= until && operation.length > 0) {
            row.members.add(operation.job);
            row.shares[operation.job] = static_cast<double>(operation.length);
            excess += operation.length;
        }
    }
    if (excess <= 0)
        return;
    // No job can do more than clear the excess, and saying so tightens the relaxation.
    for (double& share : row.shares)
        share = std::min(1.0, share / static_cast<double>(excess));
    rows_.push_back(std::move(row));
}

const CoverRow* CoverRows::mostViolated(std::span<const double> rejected) {
    JobSet partly;
    JobSet wholly;
    for (int job = 0; job < std::ssize(rejected); ++job) {
        if (rejected[job] > 1e-9)
            partly.add(job);
        if (rejected[job] > 1 - 1e-9)
            wholly.add(job);
    }
    const CoverRow* worst = nullptr;
    double least = 1 - 1e-6;
    const auto consider = [&](const CoverRow& row) {
        if (row.shares.empty() && !(row.members & wholly).empty())
            return false;
        double covered = 0;
        (row.members & partly).forEach([&](int job) { covered += row.share(job) * rejected[job]; });
        if (covered >= least)
            return false;
        least = covered;
        worst = &row;
        return true;
    };

    for (const CoverRow* row : recent_)
        consider(*row);
    if (worst)
        return worst;
    constexpr std::size_t mostRecent = 96;
    for (const CoverRow& row : rows_)
        if (consider(row))
            recent_.push_back(&row);
    if (recent_.size() > mostRecent)
        recent_.erase(recent_.begin(), recent_.end() - mostRecent);
    return worst;
}

} // namespace jitflow
