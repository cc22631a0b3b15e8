#pragma once

#include "ui/common/empty_view.h"
#include "ui/lab/lab_session.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QTabWidget;

namespace jitflow::ui {

class ExperimentForm;
class FiguresPage;

/// Runs experiments, and shows their figures, tables, statistics and runs.
class LabView : public QWidget {
    Q_OBJECT

public:
    explicit LabView(QWidget* parent = nullptr);
    ~LabView() override;

    LabSession& session() { return session_; }

signals:
    void started();
    void runChosen(const jitflow::RunKey& key, bool inSteps);
    void failed(const QString& message);

private:
    QWidget* createSidebar();
    void createPages();
    QWidget* createPageTools();
    void runOrCancel();
    void showProgress();
    void exportFigures();
    void exportTables();

    LabSession session_;
    ExperimentForm* form_;
    QPushButton* run_;
    QPushButton* open_;
    QProgressBar* progress_;
    QLabel* status_;
    EmptyView* invitation_;
    QTabWidget* pages_;
    FiguresPage* figures_;
    QCheckBox* published_;
};

} // namespace jitflow::ui
