#pragma once

#include "core/project/router.h"
#include "ui/common/form_dialog.h"
#include "ui/document/document.h"

class QTableWidget;

namespace jitflow::ui {

/// Edits the plan's routings, a row for each step. The orders of a product that changes get their times anew.
class RoutingsDialog : public FormDialog {
    Q_OBJECT

public:
    RoutingsDialog(Document& document, QWidget* parent);
    bool ask();

private:
    /// The table's columns.
    enum Column { Product, Centre, Setup, Length, Pieces, Family, ColumnCount };

    void insertStep(int row, const std::string& product, const NamedStep& step);
    void addStep();
    void removeSteps();
    void load();
    /// Throws InputError, with the table's row.
    std::vector<NamedRouting> typed() const;

    Document& document_;
    QTableWidget* table_;
};

} // namespace jitflow::ui
