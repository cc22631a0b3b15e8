#pragma once

#include "ui/jobs/job_table_model.h"

#include <QTableView>

namespace jitflow::ui {

/// The sortable job table, whose current row is the document's selection.
class JobTable : public QTableView {
    Q_OBJECT

public:
    explicit JobTable(Document& document, QWidget* parent = nullptr);

private:
    void fitColumns();
    void followSelection();

    Document& document_;
    JobTableModel* model_;
};

} // namespace jitflow::ui
