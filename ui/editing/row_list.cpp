#include "ui/editing/row_list.h"

#include "ui/common/actions.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace jitflow::ui {

RowList::RowList(const QString& name, const QString& addText)
    : layout_(new QVBoxLayout(this)), add_(new QPushButton(addText)) {
    setObjectName(name);
    add_->setAutoDefault(false);
    layout_->setContentsMargins({});
    layout_->setSpacing(3);
    layout_->addWidget(add_, 0, Qt::AlignLeft);
    connect(add_, &QPushButton::clicked, this, [this] {
        emit rowWanted();
        rows_.back().second.front()->setFocus();
    });
}

void RowList::addRow(const QList<QWidget*>& fields) {
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins({});
    QToolButton* remove = makeToolButton(makeAction(row, {"removeRow", tr("Remove"), "remove"}, [this, row] {
        rows_.removeIf([row](const auto& entry) { return entry.first == row; });
        add_->setFocus();
        row->deleteLater();
    }));
    layout_->insertWidget(layout_->count() - 1, row);
    QWidget* previous = add_->previousInFocusChain();
    for (QWidget* field : fields + QList<QWidget*>{remove}) {
        line->addWidget(field);
        while (previous->focusPolicy() == Qt::NoFocus)
            previous = previous->previousInFocusChain();
        setTabOrder(std::exchange(previous, field), field);
    }
    row->show();
    rows_.emplaceBack(row, fields);
}

void RowList::clear() {
    for (const auto& row : std::exchange(rows_, {}))
        delete row.first;
}

QList<QList<QWidget*>> RowList::rows() const {
    QList<QList<QWidget*>> fields;
    for (const auto& row : rows_)
        fields << row.second;
    return fields;
}

} // namespace jitflow::ui
