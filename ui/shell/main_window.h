#pragma once

#include "ui/document/plan_loader.h"
#include "ui/document/solver_runner.h"

#include <QMainWindow>

class QTabWidget;

namespace jitflow::ui {

class FileMenu;
class LabView;
class MessageBar;
class PlanView;

/// Puts the document, its views and the menus together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    PlanLoader& loader() { return loader_; }
    bool busy();
    /// A plan's file, or an experiment's folder.
    void openPath(const QString& path);
    /// The file used last, or an example.
    void openStartingPlan();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void createViews();
    void createActions();
    void createMenusAndToolBar();
    void connectWork();
    void updateActions();
    void present(bool on);
    void showAbout();

    Document document_;
    PlanLoader loader_{document_};
    SolverRunner runner_{document_};

    MessageBar* messages_ = nullptr;
    QTabWidget* tabs_ = nullptr;
    PlanView* planView_ = nullptr;
    LabView* lab_ = nullptr;
    FileMenu* fileMenu_ = nullptr;
    QAction* run_ = nullptr;
    QAction* stop_ = nullptr;
    QAction* noHolding_ = nullptr;
    QAction* busyIndicator_ = nullptr;
};

} // namespace jitflow::ui
