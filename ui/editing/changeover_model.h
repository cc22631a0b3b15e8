#pragma once

#include "core/model/line_tables.h"

#include <QAbstractTableModel>

#include <map>
#include <optional>
#include <utility>

namespace jitflow::ui {

/// A stage's changeovers as a matrix, from the family of a row to that of a column. The last row and column
/// stand for any other family. A cell without a row of its own shows, in grey, what applies to it.
class ChangeoverModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// It edits the data, which are a draft's.
    ChangeoverModel(InstanceData& data, QObject* parent);

    void showStage(StageIndex stage);
    /// Cells with tabs between. With family names above and beside them, they go by name, and new names
    /// become families. Otherwise they start at `corner`. Throws InputError, and then has changed no time.
    void paste(const QString& text, const QModelIndex& corner);
    /// Turns a column of notes into the jobs' families. Throws InputError, and then has changed nothing.
    void takeFamiliesFrom(int note);
    void clear(const QModelIndexList& cells);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void failed(const QString& message);

private:
    using Pair = std::pair<Family, Family>;
    /// No time takes the pair's row away.
    using Changes = std::map<Pair, std::optional<Time>>;

    Family familyAt(int section) const { return section < families_ ? section : anyFamily; }
    Pair pairAt(const QModelIndex& index) const { return {familyAt(index.row()), familyAt(index.column())}; }
    std::optional<Time> timeIn(const QString& text) const;
    void apply(const Changes& changes);
    void survey();

    InstanceData& data_;
    StageIndex stage_ = {};
    int families_ = 0;
    ChangeoverTable table_;
    std::map<Pair, Time> stated_;
};

} // namespace jitflow::ui
