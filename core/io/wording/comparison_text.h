#pragma once

#include "core/project/comparison.h"

#include <QCoreApplication>
#include <QString>
#include <QStringList>

#include <array>

namespace jitflow::io {

/// The differences between two plans, as rows of plain text: what differs, then its value in each.
class ComparisonText {
    Q_DECLARE_TR_FUNCTIONS(ComparisonText)

public:
    ComparisonText(const Schedule& first, const Schedule& second) : plans_{&first, &second} {}

    QStringList input(const InputDifference& difference) const;
    bool changesStatus(const std::array<JobIndex, 2>& job) const;
    /// The two outcomes if the status changes, and else the two ends.
    QStringList outcome(const std::array<JobIndex, 2>& job) const;

private:
    QString subject(const InputDifference& difference) const;
    QString shopValue(const InputDifference& difference, int side) const;
    QString jobValue(const InputDifference& difference, int side) const;

    std::array<const Schedule*, 2> plans_;
};

} // namespace jitflow::io
