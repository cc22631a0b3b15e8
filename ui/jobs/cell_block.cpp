#include "ui/jobs/cell_block.h"

#include "core/io/tables/header_words.h"
#include "core/io/text/csv.h"
#include "core/io/wording/values.h"
#include "core/model/input_error.h"

#include <QCoreApplication>
#include <QHash>
#include <QMap>

#include <algorithm>
#include <unordered_map>

namespace jitflow::ui {
namespace {

using PasteColumns = std::vector<std::optional<JobColumn>>;

/// The columns that the cells name, if they are a header.
std::optional<PasteColumns> columnsTitled(const Instance& instance, const std::vector<std::string>& cells,
                                          std::int64_t row) {
    // Not "Priority", which could run either way.
    const QMap<io::HeaderKind, JobField> standard{
        {io::HeaderKind::Job, JobField::Name},        {io::HeaderKind::Earliest, JobField::Earliest},
        {io::HeaderKind::Due, JobField::Due},         {io::HeaderKind::Cost, JobField::Cost},
        {io::HeaderKind::Release, JobField::Release}, {io::HeaderKind::Must, JobField::Must}};
    // A plan without families or caps has no such columns yet.
    QHash<QString, JobColumn> titles;
    for (const JobField field : {JobField::Family, JobField::Cap})
        titles[jobColumnTitle(instance, {field}).toLower()] = {field};
    for (const JobColumn column : jobColumns(instance)) {
        titles[jobColumnTitle(instance, column).toLower()] = column;
        if (column.field == JobField::Stage)
            titles[io::stageText(instance, StageIndex(column.index)).toLower()] = column;
    }
    PasteColumns columns;
    std::optional<int> unknown;
    for (const std::string& cell : cells) {
        const QString title = QString::fromStdString(io::csvCellText(cell)).toLower();
        if (const io::HeaderMeaning meaning = io::meaningOf(cell);
            !titles.contains(title) && !meaning.unit && standard.contains(meaning.kind) &&
            std::count(columns.begin(), columns.end(), JobColumn{standard[meaning.kind]}) == 0)
            titles[title] = {standard[meaning.kind]};
        if (!titles.contains(title) && !title.isEmpty() && !unknown)
            unknown = static_cast<int>(columns.size());
        columns.push_back(titles.contains(title) ? std::optional(titles[title]) : std::nullopt);
    }
    if (std::count_if(columns.begin(), columns.end(), [](const auto& column) { return column.has_value(); }) <
        2)
        return std::nullopt;
    if (unknown)
        throw InputError({.fault = Fault::UnknownPastedColumn,
                          .value = cells[*unknown],
                          .row = row,
                          .column = *unknown + 1});
    return columns;
}

void pasteRow(Draft& draft, JobIndex job, const PasteColumns& columns, const io::CsvReader& text) {
    for (int index = 0; index < std::ssize(text.cells()); ++index) {
        const std::string cell = io::csvCellText(text.cells()[index]);
        try {
            if (index < std::ssize(columns) && columns[index])
                setJobCell(draft, job, *columns[index], QString::fromStdString(cell));
            else if (!cell.empty())
                throw InputError({.fault = Fault::LongRow, .value = cell});
        } catch (InputError& error) {
            error.problem.row = text.row();
            error.problem.column = index + 1;
            throw;
        }
    }
}

void pasteByName(Draft& draft, const PasteColumns& columns, io::CsvReader& text) {
    const auto nameColumn = static_cast<std::size_t>(
        std::find(columns.begin(), columns.end(), JobColumn{JobField::Name}) - columns.begin());
    std::unordered_map<std::string, JobIndex> jobs;
    for (const JobIndex job : indices<JobIndex>(draft.data.jobNames.size()))
        jobs.emplace(draft.data.jobNames[job], job);
    while (text.nextRow()) {
        const std::string name =
            nameColumn < text.cells().size() ? io::csvCellText(text.cells()[nameColumn]) : std::string();
        // Each job is taken once, so that a name that comes twice is refused instead of overwritten.
        const auto known = jobs.extract(name);
        pasteRow(draft,
                 known ? known.mapped() : draft.addJob("J" + std::to_string(draft.data.jobs.size() + 1)),
                 columns, text);
    }
}

void pasteByPlace(Draft& draft, const CellBlock& block, io::CsvReader& text) {
    PasteColumns columns;
    std::copy_if(block.columns.begin(), block.columns.end(), std::back_inserter(columns),
                 std::mem_fn(&JobColumn::editable));
    if (io::CsvReader ahead = text; !ahead.nextRow())
        for (int row = 1; row < block.height; ++row)
            pasteRow(draft, block.jobs[row], columns, text);
    do {
        // Blank rows keep their place.
        const auto row = static_cast<std::size_t>(text.row() - 1);
        pasteRow(draft,
                 row < block.jobs.size() ? block.jobs[row]
                                         : draft.addJob("J" + std::to_string(draft.data.jobs.size() + 1)),
                 columns, text);
    } while (text.nextRow());
}

} // namespace

QString copyCells(const Schedule& schedule, const CellBlock& block, bool withHeader, const Risk* risk) {
    std::string text;
    const auto addRow = [&](const auto& textOf) {
        for (const JobColumn column : block.columns) {
            const std::string cell = textOf(column).toStdString();
            if (column.field == JobField::Name || column.field == JobField::Note ||
                column.field == JobField::Family || column.field == JobField::Stage)
                io::appendCsvText(text, cell, '\t');
            else
                text += cell;
            text += '\t';
        }
        text.back() = '\n';
    };
    if (withHeader)
        addRow([&](JobColumn column) { return jobColumnTitle(schedule.instance(), column); });
    for (const JobIndex job : block.jobs)
        addRow([&](JobColumn column) { return jobCellEntry(schedule, job, column, risk); });
    return QString::fromStdString(text);
}

void pasteCells(Draft& draft, const Instance& instance, const CellBlock& block, const QString& text) {
    const std::string cells = text.toStdString();
    io::CsvReader reader(cells, '\t');
    try {
        if (!reader.nextRow())
            throw InputError({.fault = Fault::EmptyFile});
        if (const std::optional<PasteColumns> columns = columnsTitled(instance, reader.cells(), reader.row()))
            pasteByName(draft, *columns, reader);
        else
            pasteByPlace(draft, block, reader);
    } catch (InputError& error) {
        error.problem.file = QCoreApplication::translate("Files", "Clipboard").toStdString();
        throw;
    }
}

} // namespace jitflow::ui
