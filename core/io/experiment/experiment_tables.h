#pragma once

#include "core/experiment/summary.h"
#include "core/io/results/report_table.h"

#include <QCoreApplication>
#include <QDir>

namespace jitflow::io {

/// An anytime solver is called the optimum only if every one of its runs is proven.
QString algorithmTitle(const ExperimentSummary& summary, Objective objective, const std::string& algorithm);

/// For each objective, a row per size, like the paper's Tables 1, 2 and 5.
QList<ReportTable> resultTables(const ExperimentSummary& summary, bool withPublished);
/// For each objective, the summary and ANOVA of the paper's Tables 3 and 4, and paired tests.
QList<ReportTable> statisticsTables(const ExperimentSummary& summary, bool withPublished);

/// For each objective: the deviations from the best values, the performance profile, Wilcoxon's tests, and
/// each algorithm's worst instances.
QList<ReportTable> rankingTables(const ExperimentSummary& summary, bool withPublished);

inline QList<ReportTable> allTables(const ExperimentSummary& summary, bool withPublished) {
    return resultTables(summary, withPublished) + statisticsTables(summary, withPublished) +
           rankingTables(summary, withPublished);
}

/// The file's name, or "40 × 5, no. 3".
QString instanceTitle(const ExperimentSettings& settings, const RunKey& key);
/// "+12.5%", or "∞" above a reference of 0.
QString deviationText(double share);
/// The algorithms' titles and names.
QList<ReportTable::Cell> algorithmCells(const ExperimentSummary& summary, Objective objective);
ReportTable::Cell probabilityCell(std::optional<double> p);

/// A CSV file for each table, and all of them in tables.md and tables.tex.
void writeExperimentTables(const QDir& folder, const ExperimentSummary& summary);

} // namespace jitflow::io
