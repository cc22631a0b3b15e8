#pragma once

#include "ui/jobs/job_table_model.h"

#include <QEvent>
#include <QTableView>
#include <QWidget>

namespace jitflow::ui {

/// The sortable, editable job table. The rows of its selected cells are the document's selection.
class JobTable : public QTableView {
    Q_OBJECT

public:
    JobTable(Document& document, const JobFilter& filter, QWidget* parent = nullptr);

    const JobTableModel& jobs() const { return *model_; }
    /// Opens the editor of one of the selected job's cells.
    void startEditing(JobColumn column);
    /// As tab-separated text. Whole rows come with their header.
    void copy() const;
    void paste();

protected:
    bool event(QEvent* event) override;

private:
    /// Delete clears cells that can be empty. On any other selection it is left to the action that deletes
    /// jobs.
    bool selectionCanBeCleared() const;
    void clearCells();
    void fitColumns(bool afresh);
    void showSelection();
    void reportSelection();

    Document& document_;
    JobTableModel* model_;
    bool syncing_ = false;
    bool followsSelection_ = false;
};

} // namespace jitflow::ui
