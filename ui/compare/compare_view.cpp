#include "ui/compare/compare_view.h"

#include "core/io/wording/comparison_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"
#include "ui/common/rich_text.h"
#include "ui/compare/chart_pair.h"
#include "ui/compare/scenario_bar.h"
#include "ui/compare/scenario_measures.h"
#include "ui/plugins/plugins.h"

#include <QComboBox>
#include <QFrame>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QString>
#include <QStringList>
#include <QTextBrowser>
#include <QToolButton>
#include <QVBoxLayout>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace jitflow::ui {
namespace {

QString differencesPage(const Scenario& first, const Scenario& second) {
    constexpr std::size_t mostRows = 200;
    const Comparison found = compare(first.schedule(), second.schedule(), mostRows);
    const io::ComparisonText text(first.schedule(), second.schedule());
    const auto section = [&](const QString& title, const QList<QStringList>& rows, std::int64_t count) {
        return html::heading(title) +
               (count == 0 ? html::paragraph(CompareView::tr("None."))
                           : html::table({{}, io::plainText(first.name), io::plainText(second.name)}, rows)) +
               (count > rows.size()
                    ? html::paragraph(CompareView::tr("And %1 more.").arg(io::countText(count - rows.size())))
                    : QString());
    };
    QList<QStringList> inputs;
    for (const InputDifference& difference : found.inputs)
        inputs << text.input(difference);
    QList<QStringList> turned;
    QList<QStringList> moved;
    for (const std::array<JobIndex, 2>& job : found.outcomes)
        (text.changesStatus(job) ? turned : moved) << text.outcome(job);
    // The list is cut off at its end, where the jobs that merely move stand.
    const std::int64_t turnedCount = moved.isEmpty() ? found.outcomeCount : turned.size();
    return section(CompareView::tr("Inputs that differ"), inputs, found.inputCount) +
           section(CompareView::tr("Jobs that fare differently"), turned, turnedCount) +
           (moved.isEmpty() ? QString()
                            : section(CompareView::tr("Jobs that only end at another time"), moved,
                                      found.outcomeCount - turnedCount));
}

} // namespace

CompareView::CompareView(Document& document, SolverRunner& runner, QWidget* parent)
    : QWidget(parent), document_(document), charts_(new ChartPair), measures_(new ScenarioMeasures),
      differences_(new QTextBrowser) {
    runAlgorithms_ =
        makeAction(this,
                   {"runAlgorithms", tr("Run &Algorithms"), "run", Qt::CTRL | Qt::Key_F5,
                    tr("Solve the open scenario with several algorithms, each into a scenario of its own")},
                   [this, &runner] {
                       std::vector<const Solver*> chosen;
                       for (const QAction* entry : algorithmMenu_->actions())
                           if (entry->isChecked())
                               chosen.push_back(&solverNamed(entry->data().toString().toStdString()));
                       if (!chosen.empty())
                           runner.runIntoScenarios(chosen);
                   });
    runAlgorithms_->setEnabled(false);
    differences_->setObjectName("differences");
    differences_->setAccessibleName(tr("Differences"));
    differences_->setFrameShape(QFrame::NoFrame);
    differences_->document()->setDocumentMargin(10);

    auto* rows = new QSplitter(Qt::Vertical);
    rows->setObjectName("compareRows");
    rows->addWidget(charts_);
    rows->addWidget(measures_);
    rows->setSizes({400, 215});
    auto* columns = new QSplitter;
    columns->setObjectName("compareColumns");
    columns->addWidget(rows);
    columns->addWidget(differences_);
    columns->setSizes({940, 420});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createControls());
    layout->addWidget(columns, 1);

    connect(&document, &Document::projectChanged, this, &CompareView::followProject);
    connect(&document, &Document::planOpened, runAlgorithms_, [this] { runAlgorithms_->setEnabled(true); });
    connect(measures_, &ScenarioMeasures::scenarioChosen, this, [this](int index) {
        choices_[1]->setCurrentIndex(index);
        showPair();
    });
}

QLayout* CompareView::createControls() {
    auto* line = new QHBoxLayout;
    line->setContentsMargins(8, 4, 8, 4);
    line->setSpacing(6);
    for (const int side : {0, 1}) {
        QComboBox* box = choices_[side] = makeComboBox(side == 0 ? "first" : "second", {});
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        auto* label = new QLabel(side == 0 ? tr("Compare", "… one scenario with another") : tr("with"));
        label->setBuddy(box);
        line->addWidget(label);
        line->addWidget(box);
        connect(box, &QComboBox::activated, this, &CompareView::showPair);
    }
    line->addStretch();

    algorithmMenu_ = new QMenu(tr("Algorithms to R&un"), this);
    listAlgorithms();
    connect(&Plugins::instance(), &Plugins::changed, this, &CompareView::listAlgorithms);
    QToolButton* run = makeToolButton(runAlgorithms_, Qt::ToolButtonTextBesideIcon);
    run->setMenu(algorithmMenu_);
    run->setPopupMode(QToolButton::MenuButtonPopup);
    line->addWidget(run);
    return line;
}

void CompareView::listAlgorithms() {
    // At first, those that take any plan in a moment, and the user's own.
    QMap<QString, bool> ticks{{"auto", true}, {"f1", true},  {"f2", true},
                              {"edd", true},  {"spt", true}, {"wspt", true}};
    for (const QAction* entry : algorithmMenu_->actions())
        ticks[entry->data().toString()] = entry->isChecked();
    algorithmMenu_->clear();
    for (const Solver& solver : solvers()) {
        QAction* entry = algorithmMenu_->addAction(io::PlanText::algorithm(solver.name));
        entry->setData(QString::fromStdString(solver.name));
        entry->setCheckable(true);
        entry->setChecked(ticks.value(entry->data().toString(), solver.isPlugin()));
    }
}

void CompareView::showEvent(QShowEvent* /*event*/) {
    followProject();
    // Whoever comes from another view wants to see the scenario that was worked on there.
    if (const int current = document_.project().current;
        document_.hasPlan() && choices_[0]->currentIndex() != current) {
        choices_[1]->setCurrentIndex(current);
        showPair();
    }
}

void CompareView::followProject() {
    if (!isVisible() || !document_.hasPlan())
        return;
    const Project& project = document_.project();
    const auto last = static_cast<int>(project.scenarios.size()) - 1;
    listScenarios(*choices_[0], project, 0);
    listScenarios(*choices_[1], project, last);
    if (const std::size_t before = std::exchange(scenarioCount_, project.scenarios.size());
        before < scenarioCount_)
        choices_[1]->setCurrentIndex(std::min(last, std::max(1, static_cast<int>(before))));
    measures_->showProject(project);
    showPair();
}

void CompareView::showPair() {
    const std::vector<Scenario>& scenarios = document_.project().scenarios;
    const Scenario& first = scenarios[choices_[0]->currentIndex()];
    const Scenario& second = scenarios[choices_[1]->currentIndex()];
    charts_->showPlans(first, scenarios.size() > 1 ? &second : nullptr);
    if (scenarios.size() > 1) {
        comparing_.start([first, second](const auto&) { return differencesPage(first, second); },
                         [this](const QString& page) { differences_->setHtml(page); });
        return;
    }
    comparing_.abandon();
    differences_->setHtml(html::heading(tr("Nothing to compare with yet")) +
                          html::paragraph(tr("Choose New Scenario, and change the copy in the Plan view. Or "
                                             "let Run Algorithms make a scenario for each algorithm.")));
}

} // namespace jitflow::ui
