#include "ui/editing/changeover_model.h"

#include "core/io/tables/cell_content.h"
#include "core/io/text/csv.h"
#include "core/io/values/entry.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"
#include "ui/common/theme.h"

#include <QGuiApplication>

#include <algorithm>

namespace jitflow::ui {
namespace {

int wildcardsIn(const ChangeoverRow& row) {
    return (row.from == anyFamily ? 1 : 0) + (row.to == anyFamily ? 1 : 0);
}

/// A corner that is empty over a column of names, or any word in the first row.
bool isMatrixHeader(const std::vector<std::string>& cells, const std::vector<std::string>& below,
                    const std::vector<std::string>& families) {
    const auto isWord = [](const std::string& cell) { return io::contentOf({cell}) == io::Content::Words; };
    const auto isFamily = [&](const std::string& cell) {
        return std::count(families.begin(), families.end(), cell) > 0;
    };
    return std::any_of(cells.begin(), cells.end(), isWord) ||
           (cells.size() > 1 && cells.front().empty() && !below.empty() && isFamily(below.front()) &&
            std::all_of(cells.begin() + 1, cells.end(), isFamily));
}

} // namespace

ChangeoverModel::ChangeoverModel(InstanceData& data, QObject* parent)
    : QAbstractTableModel(parent), data_(data) {}

void ChangeoverModel::showStage(StageIndex stage) {
    beginResetModel();
    stage_ = stage;
    families_ = static_cast<int>(data_.familyNames.size());
    survey();
    endResetModel();
}

void ChangeoverModel::takeFamiliesFrom(int note) {
    InstanceData changed = data_;
    FamilyNumbers families(changed);
    const std::vector<std::string>& names = data_.notes[note].values;
    for (const JobIndex job : indices<JobIndex>(names.size()))
        changed.setFamily(job, io::standsForNothing(names[job]) ? noFamily : families(names[job]));
    changed.notes.erase(changed.notes.begin() + note);
    data_ = std::move(changed);
    showStage(stage_);
}

void ChangeoverModel::survey() {
    table_ = ChangeoverTable(data_.stages[stage_].changeovers, families_);
    stated_.clear();
    for (const ChangeoverRow& row : data_.stages[stage_].changeovers)
        stated_.emplace(Pair(row.from, row.to), row.time);
}

int ChangeoverModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : families_ + 1;
}

QVariant ChangeoverModel::data(const QModelIndex& index, int role) const {
    const auto [from, to] = pairAt(index);
    const auto stated = stated_.find({from, to});
    const bool named = from != anyFamily && to != anyFamily;
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::ForegroundRole && stated == stated_.end())
        return ChartColours::matching(QGuiApplication::palette()).mutedText;
    if ((role == Qt::EditRole && stated != stated_.end()) ||
        (role == Qt::DisplayRole && (named || stated != stated_.end())))
        return io::Entry(data_.dating).lengthText(named ? table_(from, to) : stated->second);
    return {};
}

QVariant ChangeoverModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    const QString name = section < families_ ? io::excerpt(data_.familyNames[section]) : tr("any other");
    return (orientation == Qt::Horizontal ? tr("to %1") : tr("from %1")).arg(name);
}

Qt::ItemFlags ChangeoverModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

std::optional<Time> ChangeoverModel::timeIn(const QString& text) const {
    return io::standsForNothing(text.trimmed().toStdString())
               ? std::nullopt
               : std::optional(io::Entry(data_.dating).length(text));
}

bool ChangeoverModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    try {
        apply({{pairAt(index), timeIn(value.toString())}});
        return true;
    } catch (const InputError& error) {
        emit failed(io::InputText::problem(error.problem));
        return false;
    }
}

void ChangeoverModel::clear(const QModelIndexList& cells) {
    Changes changes;
    for (const QModelIndex& cell : cells)
        changes[pairAt(cell)] = std::nullopt;
    apply(changes);
}

/// The first row that matches counts, so a new one goes ahead of those that are less exact.
void ChangeoverModel::apply(const Changes& changes) {
    std::vector<ChangeoverRow>& rows = data_.stages[stage_].changeovers;
    std::erase_if(rows, [&](const ChangeoverRow& row) { return changes.contains({row.from, row.to}); });
    for (const int wildcards : {0, 1, 2}) {
        std::vector<ChangeoverRow> fresh;
        for (const auto& [pair, time] : changes)
            if (const ChangeoverRow row{pair.first, pair.second, time.value_or(0)};
                time && wildcardsIn(row) == wildcards)
                fresh.push_back(row);
        rows.insert(std::find_if(rows.begin(), rows.end(),
                                 [&](const ChangeoverRow& row) { return wildcardsIn(row) > wildcards; }),
                    fresh.begin(), fresh.end());
    }
    survey();
    emit dataChanged(index(0, 0), index(families_, families_));
}

void ChangeoverModel::paste(const QString& text, const QModelIndex& corner) {
    const std::string bytes = text.toStdString();
    io::CsvReader reader(bytes, '\t');
    if (!reader.nextRow())
        throw InputError({.fault = Fault::EmptyFile});
    const std::vector<std::string> first = reader.cells();
    io::CsvReader ahead = reader;
    const bool byName = isMatrixHeader(first, ahead.nextRow() ? ahead.cells() : std::vector<std::string>(),
                                       data_.familyNames);
    FamilyNumbers numbers(data_);
    const auto familyOf = [&](const std::vector<std::string>& cells, int cell, int section) {
        if (byName ? cell >= std::ssize(cells) || cells[cell].empty() : section > families_)
            throw InputError({.fault = byName ? Fault::EmptyName : Fault::LongRow});
        return byName ? numbers.orAny(io::csvCellText(cells[cell])) : familyAt(section);
    };
    Changes changes;
    for (bool more = !byName || reader.nextRow(); more; more = reader.nextRow()) {
        for (int column = byName ? 1 : 0; column < std::ssize(reader.cells()); ++column) {
            try {
                changes[{familyOf(reader.cells(), 0,
                                  std::max(0, corner.row()) + static_cast<int>(reader.row()) - 1),
                         familyOf(first, column, std::max(0, corner.column()) + column)}] =
                    timeIn(QString::fromStdString(reader.cells()[column]));
            } catch (InputError& error) {
                error.problem.value = reader.cells()[column];
                error.problem.row = reader.row();
                error.problem.column = column + 1;
                throw;
            }
        }
    }
    showStage(stage_);
    apply(changes);
}

} // namespace jitflow::ui
