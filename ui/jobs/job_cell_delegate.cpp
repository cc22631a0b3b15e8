#include "ui/jobs/job_cell_delegate.h"

#include <QPainter>

namespace jitflow::ui {

const QStaticText& JobCellDelegate::laidOut(const QString& text, const QFont& font) const {
    constexpr qsizetype mostKept = 5000;
    if (std::exchange(font_, font) != font || texts_.size() > mostKept)
        texts_.clear();
    QStaticText& kept = texts_[text];
    if (kept.text().isEmpty()) {
        kept.setTextFormat(Qt::PlainText);
        kept.setText(text);
        kept.prepare({}, font);
    }
    return kept;
}

void JobCellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const {
    const bool plain = !option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus) &&
                       option.state.testFlag(QStyle::State_Enabled) &&
                       index.data(Qt::CheckStateRole).isNull() && index.data(Qt::DecorationRole).isNull();
    const QRect room = option.rect.adjusted(3, 0, -3, 0);
    const QStaticText* text = plain ? &laidOut(index.data().toString(), option.font) : nullptr;
    if (!text || text->size().width() > room.width()) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    const QVariant colour = index.data(Qt::ForegroundRole);
    const auto alignment = Qt::Alignment::fromInt(index.data(Qt::TextAlignmentRole).toInt());
    painter->setFont(option.font);
    painter->setPen(colour.isNull() ? option.palette.color(QPalette::Text) : colour.value<QColor>());
    painter->drawStaticText(
        QStyle::alignedRect(option.direction, alignment, text->size().toSize(), room).topLeft(), *text);
}

void JobCellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (!editor->property("filled").toBool())
        QStyledItemDelegate::setEditorData(editor, index);
    editor->setProperty("filled", true);
}

void JobCellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                           const QModelIndex& /*index*/) const {
    QRect room = option.rect;
    room.setWidth(std::max(room.width(), option.fontMetrics.horizontalAdvance("0000-00-00 00:00") + 12));
    editor->setGeometry(room.translated(std::min(0, editor->parentWidget()->width() - room.right()), 0));
}

} // namespace jitflow::ui
