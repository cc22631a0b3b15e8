#include "ui/shell/main_window.h"

#include "core/io/experiment/experiment_folder.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/actions.h"
#include "ui/common/message_bar.h"
#include "ui/lab/lab_view.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/summary_strip.h"
#include "ui/shell/file_menu.h"
#include "ui/shell/recent_files.h"
#include "ui/shell/run_settings_bar.h"
#include "ui/trace/steps_view.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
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
    createMenusAndToolBar();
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

void MainWindow::openPath(const QString& path) {
    if (io::ExperimentFolder::holdsExperiment(path)) {
        tabs_->setCurrentWidget(lab_);
        if (lab_->session().task().running())
            messages_->showError(tr("Cancel the running experiment before you open another."));
        else
            lab_->session().open(path);
    } else {
        loader_.openFile(path);
    }
}

void MainWindow::openStartingPlan() {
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
    lab_ = new LabView;
    tabs_->addTab(lab_, tr("Lab"));
    connect(lab_, &LabView::failed, messages_, &MessageBar::showError);
    connect(lab_, &LabView::started, messages_, &QWidget::hide);
    connect(lab_, &LabView::runChosen, this, [this](const ExperimentSettings& settings, const RunKey& key) {
        SolveOptions options = optionsOf(settings, key);
        options.threads.reset();
        document_.setSettings({findSolver(key.algorithm), options});
        loader_.generate(instanceOf(settings, key));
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
}

void MainWindow::createMenusAndToolBar() {
    fileMenu_ = new FileMenu(document_, loader_, planView_->chart(), this);
    menuBar()->addMenu(fileMenu_);
    menuBar()->addMenu(tr("&Plan"))->addActions({run_, stop_, noHolding_});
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
    menuBar()->addMenu(tr("&Help"))->addAction(makeAction(this, {"about", tr("&About JitFlow")}, [this] {
        showAbout();
    }));

    QToolBar* bar = addToolBar(tr("Main"));
    bar->setObjectName("mainToolBar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions(fileMenu_->toolBarActions());
    bar->addSeparator();
    bar->addWidget(new RunSettingsBar(document_));
    bar->addActions({run_, stop_});
    bar->addSeparator();
    bar->addAction(noHolding_);

    auto* activity = new QProgressBar;
    activity->setRange(0, 0);
    activity->setFixedSize(90, 8);
    activity->setAccessibleName(tr("Working"));
    busyIndicator_ = bar->addWidget(activity);
}

void MainWindow::connectWork() {
    for (BackgroundTask* task : {&loader_.task(), &runner_.task()}) {
        connect(task, &BackgroundTask::runningChanged, this, &MainWindow::updateActions);
        connect(task, &BackgroundTask::failed, messages_, &MessageBar::showError);
    }
    connect(fileMenu_, &FileMenu::failed, messages_, &MessageBar::showError);
    connect(&document_, &Document::solutionChanged, this, &MainWindow::updateActions);
    connect(&loader_, &PlanLoader::loaded, this, [this](const QString&, const QStringList& notices) {
        setWindowTitle(tr("%1 – JitFlow").arg(document_.title()));
        if (notices.isEmpty())
            messages_->hide();
        else
            messages_->showNotice(notices.join(u'\n'));
        runner_.run();
    });
}

void MainWindow::updateActions() {
    run_->setEnabled(document_.hasPlan() && !busy());
    stop_->setEnabled(busy());
    noHolding_->setEnabled(run_->isEnabled());
    noHolding_->setChecked(document_.hasPlan() && document_.schedule().hold() == HoldRule::None);
    busyIndicator_->setVisible(busy());
}

void MainWindow::present(bool on) {
    for (QWidget* widget : std::initializer_list<QWidget*>{menuBar(), findChild<QToolBar*>("mainToolBar"),
                                                           findChild<SummaryStrip*>(), tabs_->tabBar()})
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
    QSettings().setValue("geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace jitflow::ui
