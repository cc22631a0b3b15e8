#include "ui/import/preview_model.h"

#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"
#include "ui/common/rich_text.h"
#include "ui/common/theme.h"

#include <QFont>
#include <QGuiApplication>

#include <cstdint>

namespace jitflow::ui {
namespace {

QString columnLetters(std::int64_t number) {
    QString letters;
    for (; number > 0; number = (number - 1) / 26)
        letters.prepend(QChar(static_cast<char16_t>(u'A' + (number - 1) % 26)));
    return letters;
}

} // namespace

bool PreviewModel::show(const io::LoadedInstance& found) {
    std::vector<int> columns;
    for (int column = 0; found.table && column < found.table->columnCount(); ++column)
        if (found.columns.empty() || found.columns[column].used)
            columns.push_back(column);
    const bool afresh =
        columns != columns_ || !table_ || !found.table || table_->rowCount() != found.table->rowCount();
    if (afresh)
        beginResetModel();
    table_ = found.table;
    columns_ = std::move(columns);
    body_ = found.body;
    header_ = found.headerRow;
    ignored_.clear();
    for (const int column : columns_)
        ignored_.push_back(!found.columns.empty() && found.columns[column].role == io::ColumnRole::Ignored);
    problems_.clear();
    for (const InputProblem& problem : found.problems)
        if (const QModelIndex place = indexOf(problem); place.isValid())
            problems_.insert({place.row(), place.column()}, io::InputText::cause(problem));
    if (afresh)
        endResetModel();
    else if (columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    return afresh;
}

QModelIndex PreviewModel::indexOf(const InputProblem& problem) const {
    if (!table_ || !problem.row || !problem.column)
        return {};
    const std::int64_t number = table_->isTransposed() ? *problem.column : *problem.row;
    const auto column = std::find(columns_.begin(), columns_.end(),
                                  (table_->isTransposed() ? *problem.row : *problem.column) - 1);
    int row = 0;
    while (row < table_->rowCount() && table_->number(row) < number)
        ++row;
    return index(row + 1, static_cast<int>(column - columns_.begin()));
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !table_ ? 0 : table_->rowCount() + 1;
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() == 0)
        return {};
    const int row = index.row() - 1;
    const QString problem = problems_.value({index.row(), index.column()});
    const ChartColours colours = ChartColours::matching(QGuiApplication::palette());
    const bool leftOut = row != header_ && !body_.empty() &&
                         (ignored_[index.column()] || !std::binary_search(body_.begin(), body_.end(), row));
    QFont font;
    font.setBold(row == header_);
    font.setStrikeOut(leftOut);
    switch (role) {
    case Qt::DisplayRole:
        return (problem.isEmpty() ? "" : "⚠ ") +
               io::plainText(table_->cell(row, columns_[index.column()]).text.substr(0, 200));
    case Qt::ToolTipRole: return problem.isEmpty() ? QVariant() : html::paragraph(problem);
    case Qt::AccessibleDescriptionRole: return problem;
    case Qt::BackgroundRole: return problem.isEmpty() ? QVariant() : translucent(colours.tardy, 0.3);
    case Qt::ForegroundRole: return leftOut ? colours.mutedText : QVariant();
    case Qt::FontRole: return font;
    default: return {};
    }
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool across = orientation == Qt::Horizontal;
    if (role != Qt::DisplayRole || section < (across ? 0 : 1) ||
        section >= (across ? columnCount() : rowCount()))
        return {};
    const std::int64_t number = across ? columns_[section] + 1 : table_->number(section - 1);
    return across != table_->isTransposed() ? columnLetters(number) : QString::number(number);
}

} // namespace jitflow::ui
