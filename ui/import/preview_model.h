#pragma once

#include "core/io/reading/loaded_instance.h"

#include <QAbstractTableModel>
#include <QHash>
#include <QString>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace jitflow::ui {

/// A table as it was read: a first row for the columns' roles, and then the file's rows with their problems
/// marked.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Returns whether it had to start over, as the columns are others.
    bool show(const io::LoadedInstance& found);
    /// The table's column that is shown at this place. Empty ones are not shown.
    int tableColumn(int column) const { return columns_[column]; }
    QModelIndex indexOf(const InputProblem& problem) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const io::Table> table_;
    std::vector<int> columns_;
    std::vector<bool> ignored_;
    std::vector<int> body_;
    std::optional<int> header_;
    QHash<std::pair<int, int>, QString> problems_;
};

} // namespace jitflow::ui
