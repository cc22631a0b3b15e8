#pragma once

#include "core/risk/risk.h"

#include <QCoreApplication>

namespace jitflow::io {

/// Sentences about a schedule's chances, in plain text.
class RiskText {
    Q_DECLARE_TR_FUNCTIONS(RiskText)

public:
    RiskText(const Schedule& schedule, const Risk& risk) : schedule_(schedule), risk_(risk) {}

    /// "87%". A chance that is not certain never rounds to 0% or 100%.
    QString chance(JobIndex job) const;
    QString likelyFinish(JobIndex job) const;
    /// "about 101 expected on time"
    QString summary() const;
    /// Labels with their values.
    QList<std::pair<QString, QString>> measures() const;
    /// Who is at risk, which stage matters most, and how exact the figures are.
    QString atRisk() const;
    QString culprit(const std::optional<Culprit>& found) const;
    QString exactness() const;

private:
    const Schedule& schedule_;
    const Risk& risk_;
};

} // namespace jitflow::io
