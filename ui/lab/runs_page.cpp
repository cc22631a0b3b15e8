#include "ui/lab/runs_page.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>
#include <QVBoxLayout>

namespace jitflow::ui {

RunsPage::RunsPage(LabSession& session, QWidget* parent)
    : QWidget(parent), session_(session), cell_(makeComboBox("cell", {})), table_(new QTableWidget) {
    const QStringList headers{tr("Replication"), "k1",        "k2",       tr("Seed"),   tr("Algorithm"),
                              tr("Penalty"),     tr("Bound"), tr("Time"), tr("Outcome")};
    table_->setAccessibleName(tr("Runs"));
    table_->setColumnCount(static_cast<int>(headers.size()));
    table_->setHorizontalHeaderLabels(headers);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(table_->columnCount() - 1,
                                                     QHeaderView::ResizeToContents);
    table_->setEditTriggers(QTableWidget::NoEditTriggers);
    useRowStyle(*table_);
    cell_->setAccessibleName(tr("Size"));
    cell_->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    const auto openCurrent = [this] {
        if (table_->currentRow() >= 0)
            emit runChosen(shown_[table_->currentRow()].key);
    };
    connect(table_, &QTableWidget::activated, this, openCurrent);
    auto* row = new QHBoxLayout;
    row->addWidget(cell_);
    row->addWidget(makeToolButton(makeAction(this,
                                             {"openRun",
                                              tr("Open in the Plan View"),
                                              "open",
                                              {},
                                              tr("Generate this run's instance, and solve it again")},
                                             openCurrent),
                                  Qt::ToolButtonTextBesideIcon));
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(row);
    layout->addWidget(table_);

    connect(cell_, &QComboBox::activated, this, &RunsPage::refresh);
    connect(&session, &LabSession::opened, this, &RunsPage::offerCells);
    connect(&session, &LabSession::resultsChanged, this, &RunsPage::refresh);
}

void RunsPage::showCell(const CellKey& cell) {
    cell_->setCurrentIndex(static_cast<int>(std::find(cells_.begin(), cells_.end(), cell) - cells_.begin()));
    refresh();
    table_->setFocus();
}

void RunsPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void RunsPage::offerCells() {
    const ExperimentSettings& settings = session_.summary()->settings();
    cells_.clear();
    cell_->clear();
    for (const Objective objective : settings.objectives) {
        for (const int machines : settings.machines) {
            for (const int jobs : settings.jobs) {
                cells_.push_back({objective, machines, jobs});
                cell_->addItem(QString("%1, m = %2, n = %3")
                                   .arg(io::PlanText::objective(objective))
                                   .arg(machines)
                                   .arg(jobs));
            }
        }
    }
}

QStringList RunsPage::rowOf(const Run& run) const {
    const GeneratorSettings instance = instanceOf(session_.summary()->settings(), run.key);
    QString outcome;
    if (run.lowerBound)
        outcome = run.optimal() ? tr("proven optimal") : tr("cut off");
    return {QString::number(run.key.replication),
            io::realText(instance.windows.k1),
            io::realText(instance.windows.k2),
            QString::number(instance.seed),
            io::PlanText::algorithm(run.key.algorithm),
            QString::number(run.penalty),
            run.lowerBound ? QString::number(*run.lowerBound) : QString(),
            (run.cutOff() ? "≥ " : "") + io::secondsText(run.seconds),
            outcome};
}

void RunsPage::refresh() {
    if (!isVisible() || cell_->currentIndex() < 0)
        return;
    const CellKey wanted = cells_[cell_->currentIndex()];
    shown_.clear();
    std::copy_if(session_.runs().begin(), session_.runs().end(), std::back_inserter(shown_),
                 [&](const Run& run) {
                     return CellKey{run.key.objective, run.key.machines, run.key.jobs} == wanted;
                 });
    std::sort(shown_.begin(), shown_.end(), [](const Run& a, const Run& b) { return a.key < b.key; });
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
}

} // namespace jitflow::ui
