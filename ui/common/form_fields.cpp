#include "ui/common/form_fields.h"

#include "core/io/wording/values.h"

#include <QHeaderView>
#include <QPushButton>

namespace jitflow::ui {

QSpinBox* makeSpinBox(const QString& name, int least, int most, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(value);
    return box;
}

QDoubleSpinBox* makeRealSpinBox(const QString& name, double least, double most, double value) {
    // Without trailing zeros, as 2.000 s is read as two thousand in half the world.
    class ShortSpinBox : public QDoubleSpinBox {
        QString textFromValue(double shown) const override { return io::realText(shown, decimals()); }
    };
    QDoubleSpinBox* box = new ShortSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setSingleStep(0.1);
    box->setValue(value);
    return box;
}

QComboBox* makeComboBox(const QString& name, const QStringList& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    return box;
}

QLineEdit* makeLineEdit(const QString& name) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    return field;
}

void useRowStyle(QTableView& table) {
    table.setFrameShape(QFrame::NoFrame);
    table.setSelectionBehavior(QTableView::SelectRows);
    table.setSelectionMode(QTableView::SingleSelection);
    table.setAlternatingRowColors(true);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 7);
    table.horizontalHeader()->setHighlightSections(false);
}

QDialogButtonBox* makeDialogButtons(QDialog& dialog, const QString& acceptText) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(acceptText);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

QLabel* makeParagraph(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace jitflow::ui
