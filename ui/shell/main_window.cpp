#include "ui/shell/main_window.h"

#include "core/io/experiment/experiment_folder.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/actions.h"
#include "ui/common/message_bar.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/scenario_bar.h"
#include "ui/editing/job_actions.h"
#include "ui/editing/shop_actions.h"
#include "ui/lab/lab_view.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/summary_strip.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/history_actions.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/run_settings_bar.h"
#include "ui/trace/steps_view.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
#include <QString>
#include <QTabBar>
#include <QToolBar>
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
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(QSize(1400, 900).boundedTo(screen()->availableSize() - QSize(10, 36)));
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
        tabs_->setCurrentWidget(lab_);
        if (lab_->session().task().running())
            messages_->showError(tr("Cancel the running experiment before you open another."));
        else
            lab_->session().open(path);
    } else {
        loader_.openFile(path, options);
    }
}

void MainWindow::openStartingPlan() {
    if (offerRecovery())
        return;
    const QString last = RecentFilesMenu::paths().value(0);
    if (QFileInfo(last).isFile())
        loader_.openFile(last);
    else
        loader_.openExample(examples().front());
}

void MainWindow::createViews() {
    messages_ = new MessageBar;
    planView_ = new PlanView(document_, runner_);
    tabs_ = new QTabWidget;
    tabs_->setDocumentMode(true);

    tabs_->addTab(planView_, tr("Plan"));
    auto* steps = new StepsView(document_);
    tabs_->addTab(steps, tr("Steps"));
    connect(steps, &StepsView::presenting, this, &MainWindow::present);
    connect(steps, &StepsView::failed, messages_, &MessageBar::showError);
    compare_ = new CompareView(document_, runner_);
    tabs_->addTab(compare_, tr("Compare"));
    scenarios_ = new ScenarioBar(document_);
    tabs_->setCornerWidget(scenarios_);
    lab_ = new LabView;
    tabs_->addTab(lab_, tr("Lab"));
    connect(lab_, &LabView::failed, messages_, &MessageBar::showError);
    connect(lab_, &LabView::started, messages_, &QWidget::hide);
    connect(lab_, &LabView::runChosen, this, [this](const ExperimentSettings& settings, const RunKey& key) {
        SolveOptions options = optionsOf(settings, key);
        options.threads.reset();
        loader_.generate(instanceOf(settings, key), RunSettings{findSolver(key.algorithm), options});
        tabs_->setCurrentWidget(planView_);
    });

    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(messages_);
    layout->addWidget(new SummaryStrip(document_));
    layout->addWidget(tabs_, 1);
}

void MainWindow::createActions() {
    run_ = makeAction(
        this, {"run", tr("&Run"), "run", Qt::Key_F5, tr("Schedule the jobs with the chosen algorithm")},
        [this] { runner_.run(); });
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
    const JobActions& jobs = planView_->jobActions();
    const ShopActions& shop = planView_->shopActions();
    fileMenu_ = new FileMenu(document_, loader_, saver_, planView_->chart(), this);
    menuBar()->addMenu(fileMenu_);
    addToMenu(*menuBar()->addMenu(tr("&Edit")), history_ + line + jobs.editing() + line + jobs.ordering());
    addToMenu(*menuBar()->addMenu(tr("&Plan")),
              QList{run_, stop_, noHolding_} + line + QList{shop.promise()} + jobs.steering());
    addToMenu(*menuBar()->addMenu(tr("&Shop")),
              QList{planView_->drawStopAction()} + shop.hours() + line + shop.machines());
    QMenu* scenarios = menuBar()->addMenu(tr("S&cenario"));
    addToMenu(*scenarios, scenarios_->menuActions() + line);
    scenarios->addAction(compare_->runAlgorithmsAction());
    connect(compare_->runAlgorithmsAction(), &QAction::triggered, this,
            [this] { tabs_->setCurrentWidget(compare_); });
    createViewMenu();
    menuBar()->addMenu(tr("&Help"))->addAction(makeAction(this, {"about", tr("&About JitFlow")}, [this] {
        showAbout();
    }));
}

void MainWindow::createViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int tab = 0; tab < tabs_->count(); ++tab)
        view->addAction(makeAction(this,
                                   {QString("tab%1").arg(tab + 1),
                                    tabs_->tabText(tab),
                                    {},
                                    QKeySequence(QString("Ctrl+%1").arg(tab + 1))},
                                   [this, tab] { tabs_->setCurrentIndex(tab); }));
    view->addSeparator();
    view->addActions(planView_->viewActions());
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        for (QAction* action : planView_->viewActions())
            action->setEnabled(tabs_->currentWidget() == planView_);
    });
}

void MainWindow::createToolBar() {
    QToolBar* bar = addToolBar(tr("Main"));
    bar->setObjectName("mainToolBar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions(fileMenu_->toolBarActions() + history_);
    // All but Open show only their icon.
    for (QAction* action : bar->actions().mid(1))
        action->setPriority(QAction::LowPriority);
    bar->addSeparator();
    bar->addWidget(new RunSettingsBar(document_));
    bar->addActions({run_, stop_});
    bar->addSeparator();
    bar->addActions({noHolding_, planView_->shopActions().promise()});

    auto* activity = new QProgressBar;
    activity->setRange(0, 0);
    activity->setTextVisible(false);
    activity->setFixedSize(90, 8);
    activity->setAccessibleName(tr("Working"));
    busyIndicator_ = bar->addWidget(activity);
    connect(&loader_, &PlanLoader::progressed, activity, [activity](int percent) {
        activity->setMaximum(100);
        activity->setValue(percent);
    });
    connect(&loader_.task(), &BackgroundTask::runningChanged, activity,
            [activity] { activity->setMaximum(0); });
}

void MainWindow::connectWork() {
    for (BackgroundTask* task : {&loader_.task(), &runner_.task()}) {
        connect(task, &BackgroundTask::runningChanged, this, &MainWindow::updateActions);
        connect(task, &BackgroundTask::failed, messages_, &MessageBar::showError);
    }
    connect(fileMenu_, &FileMenu::failed, messages_, &MessageBar::showError);
    connect(fileMenu_, &FileMenu::noticed, messages_, &MessageBar::showNotice);
    connect(&document_, &Document::solutionChanged, this, &MainWindow::updateActions);
    connect(&document_, &Document::failed, messages_, &MessageBar::showError);
    connect(&document_, &Document::changed, messages_, &MessageBar::hideError);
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
    stop_->setEnabled(busy());
    noHolding_->setEnabled(run_->isEnabled());
    noHolding_->setChecked(document_.hasPlan() && document_.schedule().hold() == HoldRule::None);
    busyIndicator_->setVisible(busy());
}

void MainWindow::present(bool on) {
    for (QWidget* widget :
         std::initializer_list<QWidget*>{menuBar(), findChild<QToolBar*>("mainToolBar"),
                                         findChild<SummaryStrip*>(), tabs_->tabBar(), scenarios_})
        widget->setVisible(!on);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
}

void MainWindow::showAbout() {
    QMessageBox::about(
        this, tr("About JitFlow"),
        tr("JitFlow %1\n\nA workbench for just-in-time flow shop scheduling. F1 and F2 follow Adamu, Idowu "
           "and "
           "Budlender, “Heuristic approach for solving flow shop machine scheduling problems”.\n\n"
           "Free software under the GNU General Public License, version 3.")
            .arg(QApplication::applicationVersion()));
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
    QSettings().setValue("geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace jitflow::ui
