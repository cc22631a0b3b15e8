#include "core/io/experiment/experiment_tables.h"
#include "core/io/text/csv.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <cmath>

namespace jitflow::io {
namespace {

class RankingTableBuilder {
    Q_DECLARE_TR_FUNCTIONS(RankingTableBuilder)

public:
    RankingTableBuilder(const ExperimentSummary& summary, Objective objective)
        : summary_(summary), objective_(objective), outcomes_(summary.outcomes(objective)),
          algorithms_(algorithmCells(summary, objective)) {}

    ReportTable deviations() const {
        ReportTable table = start("deviation", tr("Relative deviation from the best value"),
                                  {{tr("Algorithm"), "algorithm"},
                                   {tr("Instances"), "instances"},
                                   {tr("Mean"), "mean"},
                                   {tr("Median"), "median"},
                                   {tr("Worst"), "worst"},
                                   {tr("At the best"), "at_best"},
                                   {tr("Below it"), "below_best"},
                                   {tr("Above a best of 0"), "above_zero"}});
        for (int index = 0; index < algorithms_.size() && !outcomes_.empty(); ++index) {
            Sample shares;
            for (const InstanceOutcome& outcome : outcomes_)
                shares.push_back(outcome.deviation(index));
            const auto unbounded =
                static_cast<double>(std::erase(shares, std::numeric_limits<double>::infinity()));
            const Description values = describe(shares);
            const auto share = [&](double value) { return shares.empty() ? Cell() : deviationCell(value); };
            table.rows.append(
                {algorithms_[index], numberCell(static_cast<double>(outcomes_.size()), 0), share(values.mean),
                 share(values.median), share(values.maximum),
                 numberCell(static_cast<double>(std::count(shares.begin(), shares.end(), 0)), 0),
                 numberCell(static_cast<double>(std::count_if(shares.begin(), shares.end(),
                                                              [](double value) { return value < 0; })),
                            0),
                 numberCell(unbounded, 0)});
        }
        const auto known =
            std::count_if(outcomes_.begin(), outcomes_.end(), std::mem_fn(&InstanceOutcome::bestKnown));
        table.notes << (known > 0 ? tr("For %1 of %2 instances the best value is from the table, and else it "
                                       "is the least of any algorithm.")
                                        .arg(countText(known), countText(std::ssize(outcomes_)))
                                  : tr("The best value is the least of any algorithm."))
                    << tr("A penalty above a best of 0 has no relative deviation, and is counted apart.");
        return table;
    }

    ReportTable profile() const {
        constexpr std::array ratios{1.0, 1.01, 1.05, 1.1, 1.25, 1.5, 2.0, 5.0};
        ReportTable table = start("profile", tr("Share of the instances within a factor of the best"),
                                  {{tr("Algorithm"), "algorithm"}});
        for (const double ratio : ratios)
            table.headers.append({"× " + realText(ratio), numberCell(ratio, 2).plain});
        for (int index = 0; index < algorithms_.size() && !outcomes_.empty(); ++index) {
            const std::vector<ProfilePoint> points = performanceProfile(outcomes_, index);
            QList<Cell>& row = table.rows.emplaceBack(QList{algorithms_[index]});
            for (const double ratio : ratios) {
                const double share = std::prev(std::partition_point(points.begin(), points.end(),
                                                                    [&](const ProfilePoint& point) {
                                                                        return point.ratio <= ratio;
                                                                    }))
                                         ->share;
                row.append({percentText(share), numberCell(share, 2).plain});
            }
        }
        return table;
    }

    ReportTable wilcoxon() const {
        ReportTable table = start("wilcoxon", tr("Wilcoxon signed-rank tests, instance by instance"),
                                  {{tr("Difference"), "difference"},
                                   {tr("First is better"), "first_better"},
                                   {tr("Second is better"), "second_better"},
                                   {tr("Equal"), "equal"},
                                   {"W", "w"},
                                   {"p", "p"}});
        const std::vector<Sample> columns = summary_.penalties(objective_);
        for (qsizetype first = 0; first < algorithms_.size() && !outcomes_.empty(); ++first) {
            for (qsizetype second = first + 1; second < algorithms_.size(); ++second) {
                const SignedRankTest test = testSignedRanks(columns[first], columns[second]);
                table.rows.append(
                    {{algorithms_[first].text + " − " + algorithms_[second].text,
                      algorithms_[first].plain + "-" + algorithms_[second].plain},
                     numberCell(test.firstWins, 0),
                     numberCell(test.secondWins, 0),
                     numberCell(static_cast<double>(std::ssize(outcomes_) - test.firstWins - test.secondWins),
                                0),
                     numberCell(test.w, 1),
                     probabilityCell(test.p)});
            }
        }
        table.notes << tr("Two-sided, without the equal pairs, and not corrected for the number of tests.");
        return table;
    }

    ReportTable worst() const {
        constexpr std::size_t mostEach = 3;
        ReportTable table = start("worst", tr("Where each did worst"),
                                  {{tr("Algorithm"), "algorithm"},
                                   {tr("Instance"), "instance"},
                                   {tr("Penalty"), "penalty"},
                                   {tr("Best"), "best"},
                                   {tr("Deviation"), "deviation"}});
        for (int index = 0; index < algorithms_.size(); ++index)
            for (const InstanceOutcome& outcome : worstInstances(outcomes_, index, mostEach))
                table.rows.append(
                    {algorithms_[index], instanceCell(outcome.key), numberCell(outcome.penalties[index], 2),
                     numberCell(outcome.reference(), 2), deviationCell(outcome.deviation(index))});
        return table;
    }

private:
    using Cell = ReportTable::Cell;

    static Cell deviationCell(double share) {
        return {deviationText(share), std::isfinite(share) ? numberCell(share, 4).plain : "inf"};
    }

    Cell instanceCell(const RunKey& key) const {
        const InstanceFile* file = fileOf(summary_.settings(), key);
        std::string plain;
        appendCsvText(
            plain,
            file ? file->name
                 : QString("n%1-m%2-%3").arg(key.jobs).arg(key.machines).arg(key.replication).toStdString());
        return {instanceTitle(summary_.settings(), key), plainText(plain)};
    }

    ReportTable start(const QString& key, const QString& title, const QList<Cell>& headers) const {
        return {key + "-" + plainText(keyword(objective_)),
                tr("%1 (%2)").arg(title, PlanText::objective(objective_)), headers};
    }

    const ExperimentSummary& summary_;
    Objective objective_;
    const std::vector<InstanceOutcome>& outcomes_;
    QList<Cell> algorithms_;
};

} // namespace

QString instanceTitle(const ExperimentSettings& settings, const RunKey& key) {
    const InstanceFile* file = fileOf(settings, key);
    return file ? plainText(file->name)
                : RankingTableBuilder::tr("%1 × %2, no. %3")
                      .arg(key.jobs)
                      .arg(key.machines)
                      .arg(key.replication);
}

QString deviationText(double share) {
    return std::isfinite(share)
               ? (share > 0 ? "+" : "") + RankingTableBuilder::tr("%1%").arg(realText(100 * share))
               : "∞";
}

QList<ReportTable> rankingTables(const ExperimentSummary& summary, bool /*withPublished*/) {
    QList<ReportTable> tables;
    for (const Objective objective : summary.settings().objectives) {
        const RankingTableBuilder builder(summary, objective);
        tables << builder.deviations() << builder.profile() << builder.wilcoxon() << builder.worst();
    }
    return tables;
}

} // namespace jitflow::io
