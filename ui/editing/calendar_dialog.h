#pragma once

#include "ui/common/form_dialog.h"
#include "ui/document/document.h"
#include "ui/editing/row_list.h"

#include <QString>
#include <QWidget>

#include <vector>

class QComboBox;
class QCheckBox;
class QLineEdit;

namespace jitflow::ui {

/// The shifts, holidays and stops of each machine.
class CalendarDialog : public FormDialog {
    Q_OBJECT

public:
    CalendarDialog(Document& document, QWidget* parent);

    void ask();

private:
    void addShift(const Shift& shift);
    void addStop(const QString& from, const QString& until);
    void showMachine(int machine);
    /// Throws InputError.
    void readFields();

    Document& document_;
    /// In millionths, as a draft has them.
    std::vector<Machine> machines_;
    int shown_ = 0;
    QComboBox* machine_;
    RowList* shifts_;
    QLineEdit* holidays_;
    QCheckBox* everywhere_;
    RowList* stops_;
};

} // namespace jitflow::ui
