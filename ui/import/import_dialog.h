#pragma once

#include "ui/common/background_task.h"
#include "ui/import/import_memory.h"

#include <QDialog>
#include <QTimer>
#include <QWidget>

class QTableView;
class QListWidget;
class QLabel;
class QPushButton;

namespace jitflow::ui {

class ImportForm;
class PreviewModel;

/// Shows how a file was read, and reads it again as the user settles what it leaves open.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(ImportAttempt attempt, QWidget* parent);

    /// Once accepted, it has no problems.
    const ImportAttempt& attempt() const { return attempt_; }
    bool reading() const { return pause_.isActive() || task_.running(); }
    void accept() override;

private:
    void readSoon();
    void read();
    void showFindings();
    void showRoles(bool afresh);
    void chooseRole(int column, io::ColumnRole role);
    void showMessages();

    ImportAttempt attempt_;
    ImportForm* form_;
    PreviewModel* model_;
    QTableView* preview_;
    QListWidget* messages_;
    QLabel* verdict_;
    QPushButton* open_ = nullptr;
    bool acceptWhenRead_ = false;
    QTimer pause_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
