#include "core/io/wording/risk_text.h"

#include "core/io/wording/values.h"

namespace jitflow::io {

QString RiskText::chance(JobIndex job) const {
    const double share = risk_.jobs[job].onTimeChance;
    return percentText(share <= 0 || share >= 1 ? share : std::clamp(share, 0.01, 0.99));
}

QString RiskText::likelyFinish(JobIndex job) const {
    return periodText(schedule_.instance(), risk_.jobs[job].likelyFinish.from,
                      risk_.jobs[job].likelyFinish.until);
}

QString RiskText::summary() const {
    return tr("about %1 expected on time").arg(realText(risk_.expectedOnTime, schedule_.size() < 30 ? 1 : 0));
}

QList<std::pair<QString, QString>> RiskText::measures() const {
    return {{tr("Expected on time"),
             tr("%1 of %2").arg(realText(risk_.expectedOnTime, 1), countText(schedule_.size()))},
            {tr("Expected penalty"), realText(risk_.expectedPenalty, 1) + " ± " +
                                         realText(risk_.penaltyMargin, risk_.penaltyMargin < 1 ? 2 : 1)}};
}

QString RiskText::atRisk() const {
    constexpr std::size_t mostNamed = 12;
    const JobList jobs = jobsAtRisk(schedule_, risk_);
    if (jobs.empty())
        return tr("No job that is on time has less than a %1 chance.").arg(percentText(safeChance));
    QStringList names;
    for (const JobIndex job : std::span(jobs).first(std::min(mostNamed, jobs.size())))
        names << jobText(schedule_.instance(), job) + " (" + chance(job) + ")";
    if (jobs.size() > mostNamed)
        names << tr("%1 more").arg(countText(std::ssize(jobs) - names.size()));
    return tr("At risk: %1.").arg(listText(names));
}

QString RiskText::culprit(const std::optional<Culprit>& found) const {
    if (!found)
        return tr("No single stage's variation makes a difference.");
    return tr("Variation matters most at %1. Without it, the expected penalty would fall by %2.")
        .arg(stageText(schedule_.instance(), found->stage), realText(found->gain, found->gain < 0.1 ? 3 : 1));
}

QString RiskText::exactness() const {
    return tr("From %1 samples. Nineteen times in twenty, a chance is right to within %2 percentage points.")
        .arg(countText(risk_.samples), realText(100 * risk_.chanceMargin(), 1));
}

} // namespace jitflow::io
