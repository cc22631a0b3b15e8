#include "core/io/experiment/experiment_tables.h"
#include "core/io/experiment/published.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {
namespace {

class StatisticsTableBuilder {
    Q_DECLARE_TR_FUNCTIONS(StatisticsTableBuilder)

public:
    using Cell = ReportTable::Cell;

    /// `subject` follows each table's key and title.
    StatisticsTableBuilder(Cell subject, QList<Cell> algorithms)
        : subject_(std::move(subject)), algorithms_(std::move(algorithms)) {}

    ReportTable summary(const std::vector<Sample>& columns) const {
        ReportTable table = start("summary", tr("Summary of the mean penalties by size"),
                                  {{tr("Algorithm"), "algorithm"},
                                   {tr("Count"), "count"},
                                   {tr("Sum"), "sum"},
                                   {tr("Mean"), "mean"},
                                   {tr("Variance"), "variance"},
                                   {tr("Range"), "range"},
                                   {tr("Median"), "median"},
                                   {tr("Minimum"), "minimum"},
                                   {tr("Maximum"), "maximum"}});
        for (qsizetype index = 0; index < algorithms_.size() && !columns[index].empty(); ++index) {
            const Description values = describe(columns[index]);
            QList<Cell> row{algorithms_[index], numberCell(values.count, 0)};
            for (const std::optional<double> value : std::initializer_list<std::optional<double>>{
                     values.sum, values.mean, values.variance, values.maximum - values.minimum, values.median,
                     values.minimum, values.maximum})
                row << numberCell(value, 2);
            table.rows << row;
        }
        return table;
    }

    ReportTable anova(const std::vector<Sample>& columns) const {
        ReportTable table = start("anova", tr("One-way ANOVA of the mean penalties by size"),
                                  {{tr("Source"), "source"},
                                   {"SS", "ss"},
                                   {"df", "df"},
                                   {"MS", "ms"},
                                   {"F", "f"},
                                   {"p", "p"},
                                   {tr("Critical F"), "critical_f"}});
        const std::optional<Anova> found = analyseVariance(columns);
        if (!found) {
            table.notes << tr("This needs two algorithms and two sizes.");
            return table;
        }
        const auto row = [](const Cell& source, double squares, int freedom) {
            return QList<Cell>{source, numberCell(squares, 2), numberCell(freedom, 0)};
        };
        table.rows = {row({tr("Between algorithms"), "between"}, found->betweenSquares, found->betweenFreedom)
                          << numberCell(found->betweenSquares / found->betweenFreedom, 2)
                          << numberCell(found->f, 4) << probabilityCell(found->p)
                          << numberCell(found->criticalF, 4),
                      row({tr("Within algorithms"), "within"}, found->withinSquares, found->withinFreedom)
                          << numberCell(found->withinSquares / found->withinFreedom, 2),
                      row({tr("Total"), "total"}, found->betweenSquares + found->withinSquares,
                          found->betweenFreedom + found->withinFreedom)};
        for (QList<Cell>& cells : table.rows)
            cells.resize(table.headers.size());
        table.notes << tr("The level is 5%. This is the paper's test; it ignores that the algorithms ran on "
                          "the same instances.");
        return table;
    }

    ReportTable paired(const QString& title, const std::vector<Sample>& columns) const {
        ReportTable table = start("paired", title,
                                  {{tr("Difference"), "difference"},
                                   {tr("Pairs"), "pairs"},
                                   {tr("Mean"), "mean"},
                                   {tr("95% from"), "low"},
                                   {tr("to"), "high"},
                                   {"t", "t"},
                                   {"p", "p"}});
        for (qsizetype first = 0; first < algorithms_.size(); ++first)
            for (qsizetype second = first + 1; second < algorithms_.size(); ++second)
                if (const std::optional<PairedTest> test = testPairs(columns[first], columns[second]))
                    table.rows.append({{algorithms_[first].text + " − " + algorithms_[second].text,
                                        algorithms_[first].plain + "-" + algorithms_[second].plain},
                                       numberCell(test->count, 0),
                                       numberCell(test->meanDifference, 3),
                                       numberCell(test->low, 3),
                                       numberCell(test->high, 3),
                                       numberCell(test->t, 2),
                                       probabilityCell(test->p)});
        return table;
    }

private:
    ReportTable start(const QString& key, const QString& title, const QList<Cell>& headers) const {
        return {key + "-" + subject_.plain, tr("%1 (%2)").arg(title, subject_.text), headers};
    }

    Cell subject_;
    QList<Cell> algorithms_;
};

} // namespace

ReportTable::Cell probabilityCell(std::optional<double> p) {
    constexpr double smallest = 0.0001;
    return p && *p < smallest ? ReportTable::Cell{"<" + numberCell(smallest, 4).text, numberCell(p, 4).plain}
                              : numberCell(p, 4);
}

QList<ReportTable::Cell> algorithmCells(const ExperimentSummary& summary, Objective objective) {
    QList<ReportTable::Cell> cells;
    for (const std::string& algorithm : summary.settings().algorithms)
        cells.append({algorithmTitle(summary, objective, algorithm), plainText(algorithm)});
    return cells;
}

QList<ReportTable> statisticsTables(const ExperimentSummary& summary, bool withPublished) {
    using Builder = StatisticsTableBuilder;
    QList<ReportTable> tables;
    for (const Objective objective : summary.settings().objectives) {
        const Builder::Cell subject{PlanText::objective(objective), plainText(keyword(objective))};
        const Builder own(subject, algorithmCells(summary, objective));
        const std::vector<Sample> means = summary.cellMeans(objective);
        tables << own.summary(means) << own.anova(means)
               << own.paired(StatisticsTableBuilder::tr("Paired t-tests, instance by instance"),
                             summary.penalties(objective));
        if (!withPublished || objective > Objective::Count)
            continue;

        QList<Builder::Cell> theirs;
        for (const char* algorithm : publishedAlgorithms)
            theirs.append({publishedTitle(algorithm), algorithm});
        const Builder published(
            {StatisticsTableBuilder::tr("%1, published").arg(subject.text), subject.plain + "-published"},
            theirs);
        const std::vector<Sample> columns = publishedColumns(objective);
        tables << published.summary(columns) << published.anova(columns)
               << published.paired(StatisticsTableBuilder::tr("Paired t-tests, size by size"), columns);
        tables.back().notes << publishedCredit();
    }
    return tables;
}

} // namespace jitflow::io
