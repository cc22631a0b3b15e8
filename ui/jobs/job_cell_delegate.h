#pragma once

#include <QHash>
#include <QStaticText>
#include <QStyledItemDelegate>

namespace jitflow::ui {

/// Paints and edits the cells of the job table.
class JobCellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// A cell of plain text is painted without the style, several times as fast.
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    /// A running solver changes the model all the time, which must not undo what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    const QStaticText& laidOut(const QString& text, const QFont& font) const;

    /// An edit leaves most texts as they were, and laying one out costs more than painting it.
    mutable QHash<QString, QStaticText> texts_;
    mutable QFont font_;
};

} // namespace jitflow::ui
