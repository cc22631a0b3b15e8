#include "core/io/experiment/experiment_tables.h"
#include "core/io/experiment/published.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <cmath>

namespace jitflow::io {
namespace {

class ResultTableBuilder {
    Q_DECLARE_TR_FUNCTIONS(ResultTableBuilder)

public:
    ResultTableBuilder(const ExperimentSummary& summary, Objective objective)
        : summary_(summary), objective_(objective),
          cells_(summary.cells(objective)), table_{"results-" + plainText(keyword(objective)),
                                                   titleFor(objective)} {
        table_.rows.resize(static_cast<qsizetype>(cells_.size()));
    }

    ReportTable build(bool withPublished) {
        addColumn({"m", "machines"}, [](const CellKey& cell) { return numberCell(cell.machines, 0); });
        addColumn({"n", "jobs"}, [](const CellKey& cell) { return numberCell(cell.jobs, 0); });
        addColumn({tr("Runs"), "runs"}, [&](const CellKey& cell) { return numberCell(runsOfAll(cell), 0); });
        const std::vector<std::string>& algorithms = summary_.settings().algorithms;
        const auto anytimeCount = std::count_if(algorithms.begin(), algorithms.end(), isAnytime);
        for (const std::string& algorithm : algorithms)
            addAlgorithm(algorithm, anytimeCount > (isAnytime(algorithm) ? 1 : 0));
        if (anytimeCount > 0)
            table_.notes << tr("The gap is the mean excess over the optimum.")
                         << tr("≥ marks a time with runs that were cut off at %1, and a gap to a best "
                               "penalty that is not proven.")
                                .arg(secondsText(summary_.settings().timeLimit));
        if (withPublished)
            addPublished();
        return table_;
    }

private:
    using Cell = ReportTable::Cell;

    static QString titleFor(Objective objective) {
        if (objective > Objective::Count)
            return tr("Mean penalty (%1), and mean time").arg(PlanText::objective(objective));
        return objective == Objective::Weighted ? tr("Mean weight of early and tardy jobs, and mean time")
                                                : tr("Mean number of early and tardy jobs, and mean time");
    }

    static Cell milliseconds(double seconds) {
        const int decimals =
            std::clamp(-1 - static_cast<int>(std::floor(std::log10(std::max(seconds, 1e-7)))), 0, 4);
        return numberCell(1e3 * seconds, decimals);
    }
    static Cell atLeastIf(bool uncertain, const Cell& cell) {
        return {uncertain ? "≥" + cell.text : cell.text, cell.plain};
    }

    int runsOfAll(const CellKey& cell) const {
        int least = std::numeric_limits<int>::max();
        for (const std::string& algorithm : summary_.settings().algorithms)
            least = std::min(
                least, summary_.find(cell, algorithm) ? summary_.find(cell, algorithm)->penalty.count : 0);
        return least;
    }

    void addColumn(const Cell& header, const std::function<Cell(const CellKey&)>& cellOf) {
        table_.headers << header;
        for (std::size_t row = 0; row < cells_.size(); ++row)
            table_.rows[static_cast<qsizetype>(row)] << cellOf(cells_[row]);
    }

    void addAlgorithm(const std::string& algorithm, bool withGap) {
        const auto add = [&](const QString& title, const char* key,
                             const std::function<Cell(const CellResult&)>& cellOf) {
            addColumn({title, plainText(algorithm) + "_" + key}, [&](const CellKey& cell) {
                const CellResult* result = summary_.find(cell, algorithm);
                return result ? cellOf(*result) : Cell();
            });
        };
        add(algorithmTitle(summary_, objective_, algorithm), "penalty",
            [](const CellResult& result) { return numberCell(result.penalty.mean, 2); });
        if (withGap)
            add(tr("gap"), "gap", [](const CellResult& result) {
                return atLeastIf(!result.gapIsExact, numberCell(result.gap, 2));
            });
        if (isAnytime(algorithm)) {
            add(tr("bound"), "bound",
                [](const CellResult& result) { return numberCell(result.meanBound, 2); });
            add(tr("proven"), "proven", [](const CellResult& result) {
                const double share = static_cast<double>(result.proven) / result.penalty.count;
                // Rounded down, so that 100% means all.
                return Cell{percentText(std::floor(100 * share + 1e-9) / 100), numberCell(share, 0).plain};
            });
        }
        add(tr("ms"), "ms", [](const CellResult& result) {
            return atLeastIf(result.cutOff > 0, milliseconds(result.seconds.mean));
        });
    }

    void addPublished() {
        for (const char* algorithm : publishedAlgorithms) {
            if (std::none_of(cells_.begin(), cells_.end(),
                             [&](const CellKey& cell) { return publishedMean(cell, algorithm).has_value(); }))
                continue;
            const auto add = [&](const QString& title, const char* key,
                                 const std::function<Cell(PublishedMean)>& cellOf) {
                addColumn({title, QString("published_%1_%2").arg(algorithm, key)}, [&](const CellKey& cell) {
                    const std::optional<PublishedMean> mean = publishedMean(cell, algorithm);
                    return mean ? cellOf(*mean) : Cell();
                });
            };
            add(publishedTitle(algorithm), "penalty",
                [](PublishedMean mean) { return numberCell(mean.penalty, 2); });
            add(tr("ms"), "ms", [](PublishedMean mean) { return milliseconds(mean.seconds); });
        }
        table_.notes << publishedCredit();
    }

    const ExperimentSummary& summary_;
    Objective objective_;
    std::vector<CellKey> cells_;
    ReportTable table_;
};

} // namespace

QString algorithmTitle(const ExperimentSummary& summary, Objective objective, const std::string& algorithm) {
    if (algorithm != defaultSolver().name)
        return PlanText::algorithm(algorithm);
    return summary.allProven(objective, algorithm) ? ResultTableBuilder::tr("Optimum")
                                                   : ResultTableBuilder::tr("Best found");
}

QList<ReportTable> resultTables(const ExperimentSummary& summary, bool withPublished) {
    QList<ReportTable> tables;
    for (const Objective objective : summary.settings().objectives)
        tables << ResultTableBuilder(summary, objective).build(withPublished);
    return tables;
}

void writeExperimentTables(const QDir& folder, const ExperimentSummary& summary) {
    const auto write = [&](const QString& name, const QList<ReportTable>& tables) {
        writeFile(folder.filePath(name), std::bind_front(tableFormatOf(name).write, tables));
    };
    const QList<ReportTable> tables = allTables(summary, false);
    for (const ReportTable& table : tables)
        write(table.key + ".csv", {table});
    write("tables.md", tables);
    write("tables.tex", tables);
}

} // namespace jitflow::io
