#include "ui/lab/runs_page.h"

#include "core/io/experiment/experiment_tables.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "core/solvers/registry.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>
#include <QVBoxLayout>

#include <set>

namespace jitflow::ui {

RunsPage::RunsPage(LabSession& session, QWidget* parent)
    : QWidget(parent), session_(session), selection_(makeComboBox("cell", {})), table_(new QTableWidget),
      steps_(makeAction(this, {"openRunSteps", tr("Open in Steps"), "next", {}, tr("Step through this run")},
                        [this] { open(true); })) {
    const QStringList headers{
        tr("Instance"),  "k1",        "k2",       tr("Seed"),   tr("Algorithm"), tr("Penalty"),
        tr("Deviation"), tr("Bound"), tr("Time"), tr("Outcome")};
    table_->setAccessibleName(tr("Runs"));
    table_->setColumnCount(static_cast<int>(headers.size()));
    table_->setHorizontalHeaderLabels(headers);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {0, table_->columnCount() - 1})
        table_->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    table_->setEditTriggers(QTableWidget::NoEditTriggers);
    useRowStyle(*table_);
    selection_->setAccessibleName(tr("Which runs are shown"));
    selection_->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    auto* row = new QHBoxLayout;
    row->addWidget(selection_);
    for (QAction* action : {makeAction(this,
                                       {"openRun",
                                        tr("Open in the Plan View"),
                                        "open",
                                        {},
                                        tr("Open this run's instance, and solve it again")},
                                       [this] { open(false); }),
                            steps_})
        row->addWidget(makeToolButton(action, Qt::ToolButtonTextBesideIcon));
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(row);
    layout->addWidget(table_);

    connect(table_, &QTableWidget::activated, this,
            [this] { open(steps_->isEnabled() && selections_[selection_->currentIndex()].worstOf); });
    connect(table_, &QTableWidget::currentCellChanged, this, &RunsPage::enableSteps);
    connect(selection_, &QComboBox::activated, this, &RunsPage::refresh);
    connect(&session, &LabSession::opened, this, &RunsPage::offerSelections);
    connect(&session, &LabSession::resultsChanged, this, &RunsPage::refresh);
}

void RunsPage::open(bool inSteps) {
    if (table_->currentRow() >= 0)
        emit runChosen(shown_[table_->currentRow()].key, inSteps);
}

void RunsPage::enableSteps() {
    const int row = table_->currentRow();
    const Solver* solver =
        row >= 0 && row < std::ssize(shown_) ? findSolver(shown_[row].key.algorithm) : nullptr;
    steps_->setEnabled(solver && solver->pseudocode);
}

void RunsPage::showCell(const CellKey& cell) {
    selection_->setCurrentIndex(static_cast<int>(
        std::find(selections_.begin(), selections_.end(), Selection{cell}) - selections_.begin()));
    refresh();
    table_->setFocus();
}

void RunsPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void RunsPage::offerSelections() {
    const ExperimentSettings& settings = session_.summary()->settings();
    std::set<std::pair<int, int>> sizes;
    for (const InstanceFile& file : settings.files)
        sizes.emplace(file.machines, file.jobs);
    for (const int machines : settings.files.empty() ? settings.machines : std::vector<int>())
        for (const int jobs : settings.jobs)
            sizes.emplace(machines, jobs);
    selections_.clear();
    selection_->clear();
    for (const Objective objective : settings.objectives) {
        for (int index = 0; index < std::ssize(settings.algorithms); ++index) {
            selections_.push_back({{objective}, index});
            selection_->addItem(tr("%1, where %2 did worst")
                                    .arg(io::PlanText::objective(objective),
                                         io::PlanText::algorithm(settings.algorithms[index])));
        }
    }
    for (const Objective objective : settings.objectives) {
        for (const auto& [machines, jobs] : sizes) {
            selections_.push_back({{objective, machines, jobs}});
            selection_->addItem(QString("%1, m = %2, n = %3")
                                    .arg(io::PlanText::objective(objective))
                                    .arg(machines)
                                    .arg(jobs));
        }
    }
    // The user's own heuristic is the one of interest.
    if (!settings.plugins.empty())
        selection_->setCurrentIndex(
            static_cast<int>(std::find(settings.algorithms.begin(), settings.algorithms.end(),
                                       settings.plugins.begin()->first) -
                             settings.algorithms.begin()));
}

std::vector<Run> RunsPage::runsOf(const Selection& selection) const {
    constexpr std::size_t mostWorst = 50;
    const ExperimentSummary& summary = *session_.summary();
    std::vector<Run> runs;
    if (!selection.worstOf) {
        std::copy_if(session_.runs().begin(), session_.runs().end(), std::back_inserter(runs),
                     [&](const Run& run) {
                         return CellKey{run.key.objective, run.key.machines, run.key.jobs} == selection.cell;
                     });
        std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) { return a.key < b.key; });
        return runs;
    }
    for (InstanceOutcome& outcome :
         worstInstances(summary.outcomes(selection.cell.objective), *selection.worstOf, mostWorst)) {
        outcome.key.algorithm = summary.settings().algorithms[*selection.worstOf];
        runs.push_back(*std::find_if(session_.runs().begin(), session_.runs().end(),
                                     [&](const Run& run) { return run.key == outcome.key; }));
    }
    return runs;
}

QStringList RunsPage::rowOf(const Run& run) const {
    const ExperimentSettings& settings = session_.summary()->settings();
    const GeneratorSettings instance = instanceOf(settings, run.key);
    const std::optional<double> deviation = session_.summary()->deviationOf(run.key);
    QString outcome;
    if (run.lowerBound)
        outcome = run.optimal() ? tr("proven optimal") : tr("cut off");
    return {io::instanceTitle(settings, run.key),
            io::realText(instance.windows.k1),
            io::realText(instance.windows.k2),
            QString::number(instance.seed),
            io::PlanText::algorithm(run.key.algorithm),
            io::realText(run.penalty),
            deviation ? io::deviationText(*deviation) : QString(),
            run.lowerBound ? io::realText(*run.lowerBound) : QString(),
            (run.cutOff() ? "≥ " : "") + io::secondsText(run.seconds),
            outcome};
}

void RunsPage::refresh() {
    if (!isVisible() || selection_->currentIndex() < 0)
        return;
    shown_ = runsOf(selections_[selection_->currentIndex()]);
    for (const int generatorColumn : {1, 2, 3})
        table_->setColumnHidden(generatorColumn, !session_.summary()->settings().files.empty());
    table_->setRowCount(static_cast<int>(shown_.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        const QStringList cells = rowOf(shown_[row]);
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setTextAlignment(Qt::AlignCenter);
            table_->setItem(row, column, item);
        }
    }
    if (table_->currentRow() < 0)
        table_->selectRow(0);
    enableSteps();
}

} // namespace jitflow::ui
