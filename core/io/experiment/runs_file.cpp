#include "core/io/experiment/runs_file.h"

#include "core/io/text/csv.h"
#include "core/io/text/encoding.h"
#include "core/io/text/json.h"
#include "core/io/wording/values.h"
#include "core/model/input_error.h"

#include <cmath>

namespace jitflow::io {
namespace {

std::vector<std::string> runCells(const ExperimentSettings& settings, const Run& run) {
    const GeneratorSettings instance = instanceOf(settings, run.key);
    const bool generated = settings.files.empty();
    return {std::string(keyword(run.key.objective)),
            std::to_string(run.key.machines),
            std::to_string(run.key.jobs),
            std::to_string(run.key.replication),
            generated ? formatReal(instance.windows.k1) : "",
            generated ? formatReal(instance.windows.k2) : "",
            generated ? std::to_string(instance.seed) : "",
            run.key.algorithm,
            formatExactly(run.penalty),
            run.lowerBound ? formatExactly(*run.lowerBound) : "",
            run.optimal() ? "optimal" : "feasible",
            formatReal(run.seconds),
            run.cutOff() ? "true" : "false"};
}

Run parseRun(const ExperimentSettings& settings, const CsvReader& csv,
             const std::vector<std::string>& headers) {
    std::vector<std::string> cells = csv.cells();
    cells.resize(headers.size());
    const auto require = [&](bool holds, int column) {
        if (!holds)
            throw InputError({.fault = Fault::NotARun,
                              .value = cells[column],
                              .row = csv.row(),
                              .column = column + 1,
                              .header = headers[column]});
    };
    const auto number = [&](int column) {
        bool valid = false;
        const double value = QByteArray::fromStdString(cells[column]).toDouble(&valid);
        require(valid && value >= 0 && value < (column < 8 ? 2e9 : 1e19), column);
        return value;
    };
    const auto among = [&](const auto& allowed, const auto& value, int column) {
        require(std::find(allowed.begin(), allowed.end(), value) != allowed.end(), column);
        return value;
    };
    Run run{.key = {*among(settings.objectives, fromKeyword<Objective>(cells[0]), 0),
                    among(settings.machines, static_cast<int>(number(1)), 1),
                    among(settings.jobs, static_cast<int>(number(2)), 2), static_cast<int>(number(3)),
                    among(settings.algorithms, cells[7], 7)},
            .penalty = number(8),
            .seconds = number(11)};
    require(run.key.replication >= 1 &&
                run.key.replication <=
                    (settings.files.empty() ? settings.replications : std::ssize(settings.files)),
            3);
    const InstanceFile* file = fileOf(settings, run.key);
    require(!file || (file->jobs == run.key.jobs && file->machines == run.key.machines), 3);
    if (!cells[9].empty())
        run.lowerBound = number(9);
    require(run.lowerBound <= run.penalty, 9);
    const std::vector<std::string> expected = runCells(settings, run);
    for (const int column : {6, 10})
        require(cells[column] == expected[column], column);
    // Generated weights and times are whole numbers.
    require(file || run.key.objective == Objective::Expected || run.penalty == std::floor(run.penalty), 8);
    return run;
}

} // namespace

std::string runsHeaderFor(const ExperimentSettings& settings) {
    return std::string(runsHeader) + (settings.files.empty() ? "" : ",instance");
}

std::string runRow(const ExperimentSettings& settings, const Run& run) {
    std::string row;
    for (const std::string& cell : runCells(settings, run))
        row.append(cell).append(",");
    if (const InstanceFile* file = fileOf(settings, run.key))
        appendCsvText(row, plainText(file->name).toStdString());
    else
        row.pop_back();
    return row + '\n';
}

std::vector<Run> readRuns(const ExperimentSettings& settings, const QByteArray& bytes) {
    const QByteArray text = decodeText(bytes);
    const bool whole = text.endsWith("true") || text.endsWith("false");
    const qsizetype length =
        whole ? text.size() : std::max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    CsvReader csv(std::string_view(text.constData(), static_cast<std::size_t>(length)));
    CsvReader standard(runsHeader);
    standard.nextRow();
    const std::vector<std::string>& headers = standard.cells();
    if (csv.nextRow()) {
        const auto [wanted, found] =
            std::mismatch(headers.begin(), headers.end(), csv.cells().begin(), csv.cells().end());
        if (wanted != headers.end())
            throw InputError({.fault = Fault::WrongHeader,
                              .value = found == csv.cells().end() ? "" : *found,
                              .other = *wanted,
                              .row = csv.row(),
                              .column = static_cast<int>(wanted - headers.begin()) + 1});
    }
    std::vector<Run> runs;
    while (csv.nextRow())
        runs.push_back(parseRun(settings, csv, headers));
    return runs;
}

} // namespace jitflow::io
