#include "ui/shell/view_tabs.h"

#include "ui/common/actions.h"
#include "ui/common/empty_view.h"
#include "ui/trace/steps_view.h"

#include <QAction>
#include <QStackedWidget>
#include <QTabBar>

namespace jitflow::ui {

ViewTabs::ViewTabs(Document& document, PlanLoader& loader, SolverRunner& runner)
    : document_(document), loader_(loader), plan_(new PlanView(document, runner)),
      capacity_(new CapacityView(document)), compare_(new CompareView(document, runner)),
      scenarios_(new ScenarioBar(document)), lab_(new LabView) {
    setDocumentMode(true);
    setAccessibleName(tr("Views"));
    tabBar()->setAccessibleName(accessibleName());
    setCornerWidget(scenarios_);
    auto* steps = new StepsView(document);
    addViewOfPlan(plan_, tr("Plan"), tr("Start with your jobs"));
    addViewOfPlan(capacity_, tr("Capacity"), tr("Open a plan to see how full each stage is"));
    addViewOfPlan(compare_, tr("Compare"), tr("Open a plan to compare scenarios and algorithms"));
    addViewOfPlan(steps, tr("Steps"), tr("Open a plan to step through F1 and F2"));
    addTab(lab_, tr("Lab"));

    connect(steps, &StepsView::presenting, this, [this](bool on) {
        tabBar()->setVisible(!on);
        scenarios_->setVisible(!on);
        emit presenting(on);
    });
    connect(plan_, &PlanView::wanted, this, [this] { setCurrentIndex(Plan); });
    connect(steps, &StepsView::failed, this, &ViewTabs::failed);
    connect(lab_, &LabView::failed, this, &ViewTabs::failed);
    connect(compare_->runAlgorithmsAction(), &QAction::triggered, this, [this] { setCurrentIndex(Compare); });
    connect(lab_, &LabView::runChosen, this, [this](const ExperimentSettings& settings, const RunKey& key) {
        SolveOptions options = optionsOf(settings, key);
        options.threads.reset();
        loader_.generate(instanceOf(settings, key), RunSettings{key.algorithm, options});
        setCurrentIndex(Plan);
    });
}

void ViewTabs::addViewOfPlan(QWidget* view, const QString& name, const QString& invitation) {
    const QString advice =
        tr("A table needs a row for each job, with its due date and its time on each machine.\n"
           "You can also drop a workbook, a CSV file or a project on this window.");
    auto* empty = new EmptyView(invitation, advice);
    auto* stack = new QStackedWidget;
    stack->addWidget(empty);
    stack->addWidget(view);
    addTab(stack, name);
    connect(&loader_.task(), &BackgroundTask::runningChanged, empty,
            [=](bool loading) { empty->setText(loading ? tr("Opening…") : invitation, advice); });
    connect(&document_, &Document::planOpened, stack, [stack, view] { stack->setCurrentWidget(view); });
}

void ViewTabs::offerOpenings(const QList<QAction*>& actions) {
    for (const View view : {Plan, Capacity, Compare, Steps})
        widget(view)->findChild<EmptyView*>({}, Qt::FindDirectChildrenOnly)->offer(actions);
}

QList<QAction*> ViewTabs::makeMenuActions() {
    QList<QAction*> actions;
    for (int tab = 0; tab < count(); ++tab)
        actions << makeAction(
            this,
            {QString("tab%1").arg(tab + 1), tabText(tab), {}, QKeySequence(QString("Ctrl+%1").arg(tab + 1))},
            [this, tab] { setCurrentIndex(tab); });
    const auto enable = [this] {
        for (QAction* action : plan_->viewActions())
            action->setEnabled(currentIndex() == Plan && document_.hasPlan());
    };
    connect(this, &QTabWidget::currentChanged, this, enable);
    connect(&document_, &Document::planOpened, this, enable);
    enable();
    return actions + QList<QAction*>{nullptr} + plan_->viewActions();
}

QString ViewTabs::manualPage() const {
    return QStringList{"getting-started.md", "daily-planning.md#capacity",
                       "planning.md#scenarios-and-projects", "teaching.md", "experiments.md"}[currentIndex()];
}

} // namespace jitflow::ui
