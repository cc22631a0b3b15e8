#include "core/io/experiment/published.h"

#include "core/io/text/csv.h"
#include "core/io/text/input_file.h"
#include "core/io/wording/plan_text.h"

namespace jitflow::io {
namespace {

using PublishedTables = std::map<CellKey, std::map<std::string, PublishedMean, std::less<>>>;

const PublishedTables& publishedTables() {
    static const PublishedTables tables = [] {
        const std::string text = readFileBytes(":/published/tables.csv").toStdString();
        PublishedTables read;
        CsvReader csv(text);
        csv.nextRow();
        while (csv.nextRow()) {
            const std::vector<std::string>& cells = csv.cells();
            const auto real = [&](int column) { return QByteArray::fromStdString(cells[column]).toDouble(); };
            read[{fromKeyword<Objective>(cells[1]).value(), std::stoi(cells[2]), std::stoi(cells[3])}]
                [cells[4]] = {real(5), real(6)};
        }
        return read;
    }();
    return tables;
}

} // namespace

std::optional<PublishedMean> publishedMean(const CellKey& cell, std::string_view algorithm) {
    const auto row = publishedTables().find(cell);
    if (row == publishedTables().end() || !row->second.contains(algorithm))
        return std::nullopt;
    return row->second.find(algorithm)->second;
}

std::vector<Sample> publishedColumns(Objective objective) {
    std::vector<Sample> columns(publishedAlgorithms.size());
    for (const auto& [cell, means] : publishedTables())
        for (std::size_t index = 0;
             cell.objective == objective && means.size() == columns.size() && index < columns.size(); ++index)
            columns[index].push_back(means.at(publishedAlgorithms[index]).penalty);
    return columns;
}

QString publishedTitle(std::string_view algorithm) {
    return QCoreApplication::translate("Published", "%1 (published)")
        .arg(findSolver(algorithm) ? PlanText::algorithm(algorithm)
                                   : QCoreApplication::translate("Published", "Optimum"));
}

QString publishedCredit() {
    return QCoreApplication::translate(
        "Published",
        "Published figures: Adamu, Idowu and Budlender, “Heuristic approach for solving flow shop "
        "machine scheduling problems”, on their own instances and machine.");
}

} // namespace jitflow::io
