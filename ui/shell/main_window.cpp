#include "ui/shell/main_window.h"

#include "core/io/experiment/experiment_folder.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/actions.h"
#include "ui/common/message_bar.h"
#include "ui/day/day_actions.h"
#include "ui/editing/job_actions.h"
#include "ui/editing/shop_actions.h"
#include "ui/editing/shop_dialog.h"
#include "ui/help/help_menu.h"
#include "ui/plan/summary_strip.h"
#include "ui/plugins/output_panel.h"
#include "ui/plugins/plugin_actions.h"
#include "ui/shell/command_search.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/history_actions.h"
#include "ui/shell/preferences.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/tool_bar.h"
#include "ui/shell/view_tabs.h"

#include <QCloseEvent>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QVBoxLayout>

namespace jitflow::ui {
namespace {

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow() {
    setAcceptDrops(true);
    createViews();
    createActions();
    createMenus();
    createToolBar();
    connectWork();
    updateActions();
    layout_.emplace(*this);
}

MainWindow::~MainWindow() {
    // The views refer to the document, which as a member would be destroyed before them.
    delete takeCentralWidget();
}

bool MainWindow::busy() {
    return loader_.task().running() || runner_.task().running();
}

void MainWindow::openPath(const QString& path, const io::ImportOptions& options) {
    if (io::ExperimentFolder::holdsExperiment(path)) {
        tabs_->setCurrentIndex(ViewTabs::Lab);
        if (tabs_->lab().session().task().running())
            messages_->showError(tr("Cancel the running experiment before you open another."));
        else
            tabs_->lab().session().open(path);
    } else {
        loader_.openFile(path, options);
    }
}

void MainWindow::openStartingPlan() {
    if (offerRecovery())
        return;
    const QString last = RecentFilesMenu::paths().value(0);
    if (QFileInfo(last).isFile()) {
        loader_.openFile(last);
        return;
    }
    connect(&loader_, &PlanLoader::loaded, this, &MainWindow::offerTheThreeUses, Qt::SingleShotConnection);
    loader_.openExample(examples().front());
}

void MainWindow::offerTheThreeUses() {
    messages_->showNotice(tr("This is an example, solved. What would you like to do?"));
    messages_->offer(*makeAction(
        this, {"startPlanning", tr("Plan My Orders…"), {}, {}, tr("Open a workbook or a CSV file")},
        [this] { fileMenu_->openings().front()->trigger(); }));
    messages_->offer(*makeAction(
        this, {"startTeaching", tr("Teach"), {}, {}, tr("Step through a heuristic on seven jobs")}, [this] {
            loader_.openExample(classroomExample());
            tabs_->showSteps({});
        }));
    messages_->offer(*makeAction(
        this, {"startExperiment", tr("Experiment"), {}, {}, tr("Compare algorithms on many instances")},
        [this] {
            messages_->hide();
            tabs_->setCurrentIndex(ViewTabs::Lab);
        }));
}

void MainWindow::createViews() {
    messages_ = new MessageBar;
    tabs_ = new ViewTabs(document_, loader_, runner_);
    connect(tabs_, &ViewTabs::presenting, this, &MainWindow::present);
    connect(tabs_, &ViewTabs::failed, messages_, &MessageBar::showError);
    connect(&tabs_->lab(), &LabView::started, messages_, &QWidget::hide);
    connect(&tabs_->lab().session(), &LabSession::noticed, messages_, &MessageBar::showNotice);

    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(messages_);
    connect(&tabs_->summary(), &SummaryStrip::hoursWanted, this, [this] {
        document_.endRun();
        ShopDialog(document_, this).ask();
    });

    layout->addWidget(tabs_, 1);
    addDockWidget(Qt::BottomDockWidgetArea, new OutputPanel(this));
}

void MainWindow::createActions() {
    run_ = makeAction(
        this, {"run", tr("&Run"), "run", Qt::Key_F5, tr("Schedule the jobs with the chosen algorithm")},
        [this] { runner_.run(); });
    repair_ = makeAction(this,
                         {"repair", tr("R&epair"), "repair", Qt::Key_F7,
                          tr("Regain the best penalty with the fewest jobs moved")},
                         [this] { runner_.repair(); });
    stop_ = makeAction(
        this,
        {"stop", tr("&Stop"), "stop", Qt::SHIFT | Qt::Key_F5, tr("Stop, and keep the best plan so far")},
        [this] {
            loader_.task().abandon();
            runner_.task().requestStop();
        });
    noHolding_ = makeAction(
        this,
        {"noHolding", tr("&No Holding"), "no-hold", Qt::Key_F6, io::PlanText::holdMeaning(HoldRule::None)},
        [this] { runner_.showWithoutHolding(noHolding_->isChecked()); });
    noHolding_->setCheckable(true);
    history_ = makeHistoryActions(document_, this);
}

void MainWindow::createMenus() {
    const QList<QAction*> line{nullptr};
    const JobActions& jobs = tabs_->plan().jobActions();
    const ShopActions& shop = tabs_->plan().shopActions();
    fileMenu_ = new FileMenu(document_, loader_, saver_, tabs_->plan().chart(), this);
    menuBar()->addMenu(fileMenu_);
    auto* plugins = new PluginActions(this);
    fileMenu_->addBeforeSaving(plugins->all());
    connect(plugins, &PluginActions::failed, messages_, &MessageBar::showError);
    connect(plugins, &PluginActions::added, this, [this](const QString& name, const QString& advice) {
        tabs_->showSteps({name.toStdString()});
        if (!advice.isEmpty())
            messages_->showOutcome(advice);
    });
    addToMenu(*menuBar()->addMenu(tr("&Edit")), history_ + line + jobs.editing() + line + jobs.sequencing());
    addToMenu(*menuBar()->addMenu(tr("&Plan")), QList{run_, repair_, stop_, noHolding_} + line +
                                                    tabs_->plan().goalActions() + line +
                                                    QList{shop.promise()} + jobs.steering());
    addToMenu(*menuBar()->addMenu(tr("P&rogress")), tabs_->plan().dayActions().all());
    addToMenu(*menuBar()->addMenu(tr("&Shop")), shop.machines() + line + tabs_->plan().drawingActions() +
                                                    shop.hours() + line +
                                                    QList{tabs_->capacity().adviseAction()});
    addToMenu(
        *menuBar()->addMenu(tr("S&cenario")),
        tabs_->scenarios().menuActions() + line +
            QList{tabs_->compare().runAlgorithmsAction(), tabs_->compare().algorithmMenu()->menuAction()});
    addToMenu(
        *menuBar()->addMenu(tr("&View")),
        tabs_->makeMenuActions() + line +
            QList{Preferences::themeMenu(this)->menuAction(), Preferences::languageMenu(this)->menuAction(),
                  makeAction(this, {"resetLayout", tr("&Reset Layout")}, [this] { layout_->reset(); })});
    auto* help = new HelpMenu([this] { return tabs_->manualPage(); }, this);
    help->insertAction(help->actions().front(),
                       makeAction(this, {"findCommand", tr("Find a &Command…"), {}, Qt::CTRL | Qt::Key_K},
                                  [this] { CommandSearch::ask(*menuBar()); }));
    menuBar()->addMenu(help);
    tabs_->offerOpenings(fileMenu_->openings());
}

void MainWindow::createToolBar() {
    auto* line = new QAction(this);
    line->setSeparator(true);

    toolBar_ = new ToolBar(document_, loader_, *tabs_, fileMenu_->toolBarActions() + history_,
                           {run_, repair_, stop_, line, tabs_->plan().dayActions().update(),
                            tabs_->plan().shopActions().promise()});
    addToolBar(toolBar_);
}

void MainWindow::connectWork() {
    for (BackgroundTask* task : {&loader_.task(), &runner_.task()}) {
        connect(task, &BackgroundTask::runningChanged, this, &MainWindow::updateActions);
        connect(task, &BackgroundTask::failed, messages_, &MessageBar::showError);
    }
    connect(fileMenu_, &FileMenu::failed, messages_, &MessageBar::showError);
    connect(fileMenu_, &FileMenu::noticed, messages_, &MessageBar::showNotice);
    connect(&document_, &Document::solutionChanged, this, &MainWindow::updateActions);
    connect(&runner_, &SolverRunner::repaired, messages_, &MessageBar::showOutcome);
    connect(&tabs_->plan().dayActions(), &DayActions::updated, this,
            [this](const QString& message, bool needsRepair) {
                messages_->showOutcome(message);
                if (needsRepair)
                    messages_->offer(*repair_);
            });
    connect(&document_, &Document::failed, messages_, &MessageBar::showError);
    connect(&document_, &Document::changed, messages_, &MessageBar::hidePassing);
    connect(&runner_, &SolverRunner::runStarted, messages_, &MessageBar::hidePassing);
    connect(&document_, &Document::projectChanged, this, [this] {
        setWindowTitle(tr("%1 – JitFlow").arg(QString(document_.title()).replace("[*]", "[*][*]") + "[*]"));
        setWindowModified(document_.modified());
    });
    connect(&loader_, &PlanLoader::loaded, this, &MainWindow::showOpened);
    loader_.mayReplace = [this] { return saver_.confirmDiscard(); };
}

void MainWindow::showOpened(const Opening& opening) {
    saver_.setOrigin(opening.origin);
    if (opening.notices.isEmpty())
        messages_->hide();
    else
        messages_->showNotice(opening.notices.join(u'\n'));
    if (opening.needsRun)
        runner_.run(true);
}

void MainWindow::updateActions() {
    run_->setEnabled(document_.hasPlan() && !busy());
    repair_->setEnabled(run_->isEnabled());
    stop_->setEnabled(busy());
    noHolding_->setEnabled(run_->isEnabled());
    noHolding_->setChecked(document_.hasPlan() && document_.schedule().hold() == HoldRule::None);
    toolBar_->setBusy(busy());
}

void MainWindow::present(bool on) {
    menuBar()->setVisible(!on);
    toolBar_->setVisible(!on);
    messages_->hide();
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    openPath(droppedFile(*event));
    event->acceptProposedAction();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!saver_.confirmDiscard()) {
        event->ignore();
        return;
    }
    autosave_.discard();
    layout_->save();
    QMainWindow::closeEvent(event);
}

} // namespace jitflow::ui
