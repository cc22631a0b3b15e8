#pragma once

#include "ui/document/autosave.h"
#include "ui/document/plan_loader.h"
#include "ui/document/solver_runner.h"
#include "ui/shell/window_layout.h"

#include <QAction>
#include <QMainWindow>
#include <QString>

namespace jitflow::ui {

class FileMenu;

class MessageBar;
class ToolBar;
class ViewTabs;

/// Puts the document, its views and the menus together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    PlanLoader& loader() { return loader_; }
    SolverRunner& runner() { return runner_; }
    bool busy();
    /// A plan's file, or an experiment's folder.
    void openPath(const QString& path, const io::ImportOptions& options = {});
    /// Work that a crash left behind, or else the file used last, or else an example.
    void openStartingPlan();
    /// Returns whether that has opened a project.
    bool offerRecovery() { return autosave_.offerRecovery(this); }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void createViews();
    void createActions();
    void createMenus();

    void createToolBar();
    void showOpened(const Opening& opening);
    void offerTheThreeUses();
    void connectWork();
    void updateActions();
    void present(bool on);

    Document document_;
    PlanLoader loader_{document_, this};
    SolverRunner runner_{document_};
    ProjectSaver saver_{document_, this};
    Autosave autosave_{document_, saver_};

    MessageBar* messages_ = nullptr;
    ViewTabs* tabs_ = nullptr;
    FileMenu* fileMenu_ = nullptr;
    QAction* run_ = nullptr;
    QAction* repair_ = nullptr;
    QAction* stop_ = nullptr;
    QAction* noHolding_ = nullptr;
    ToolBar* toolBar_ = nullptr;
    QList<QAction*> history_;
    std::optional<WindowLayout> layout_;
};

} // namespace jitflow::ui
