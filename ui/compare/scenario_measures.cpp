#include "ui/compare/scenario_measures.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/form_fields.h"
#include "ui/common/rich_text.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>
#include <QString>
#include <QStringList>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QVBoxLayout>

#include <utility>

namespace jitflow::ui {
namespace {

/// In the order of the table's columns, after the name.
QList<std::pair<double, QString>> comparedMeasures(const Solution& solution) {
    const Schedule& plan = *solution.schedule;
    const Instance& instance = plan.instance();
    const Measures& measures = plan.measures();
    return {{plan.penaltyScale().toReal(plan.penalty()), io::penaltyText(plan, plan.penalty())},
            {measures.onTime, io::countText(measures.onTime)},
            {measures.tardy, io::countText(measures.tardy)},
            {measures.early, io::countText(measures.early)},
            {measures.totalTardiness, io::realElapsedText(instance, measures.totalTardiness)},
            {instance.timeScale().toReal(plan.makespan()), io::endText(instance, plan.makespan())}};
}

} // namespace

ScenarioMeasures::ScenarioMeasures(QWidget* parent)
    : QSplitter(Qt::Horizontal, parent), table_(new QTableWidget), bars_(new BarChart) {
    const QStringList measures{tr("Penalty"), tr("On time"),         tr("Tardy"),
                               tr("Early"),   tr("Total tardiness"), tr("All done")};
    charted_ = makeComboBox("charted", measures);
    charted_->setAccessibleName(tr("Measure in the chart"));
    bars_->setAccessibleName(tr("Bar chart of the scenarios"));
    table_->setAccessibleName(tr("Measures of the scenarios"));
    useRowStyle(*table_);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setColumnCount(static_cast<int>(measures.size()) + 2);
    table_->setHorizontalHeaderLabels(QStringList(tr("Scenario")) + measures + QStringList(tr("Method")));
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table_->horizontalHeaderItem(table_->columnCount() - 1)
        ->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);

    auto* chart = new QWidget;
    auto* layout = new QVBoxLayout(chart);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(charted_);
    layout->addWidget(bars_, 1);

    setObjectName("compareMeasures");
    addWidget(table_);
    addWidget(chart);
    setSizes({700, 240});
    connect(charted_, &QComboBox::activated, this, &ScenarioMeasures::drawBars);
    connect(table_, &QTableWidget::cellActivated, this, &ScenarioMeasures::scenarioChosen);
}

void ScenarioMeasures::showProject(const Project& project) {
    table_->setRowCount(static_cast<int>(project.scenarios.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        const Solution& solution = project.scenarios[row].solution;
        int column = 0;
        table_->setItem(row, column++, new QTableWidgetItem(io::plainText(project.scenarios[row].name)));
        for (const auto& [value, text] : comparedMeasures(solution)) {
            auto* item = new QTableWidgetItem(text);
            item->setData(Qt::UserRole, value);
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            table_->setItem(row, column++, item);
        }
        table_->setItem(
            row, column,
            new QTableWidgetItem((solution.provenOptimal() ? tr("Proven optimal") + " · " : QString()) +
                                 io::PlanText::method(solution)));
        table_->item(row, column)->setToolTip(html::paragraph(table_->item(row, column)->text()));
    }
    for (int column = 0; column < table_->columnCount() - 1; ++column)
        table_->resizeColumnToContents(column);
    drawBars();
}

void ScenarioMeasures::drawBars() {
    QList<BarChart::Bar> bars;
    for (int row = 0; row < table_->rowCount(); ++row) {
        const QTableWidgetItem* item = table_->item(row, charted_->currentIndex() + 1);
        bars.append({table_->item(row, 0)->text(), item->data(Qt::UserRole).toDouble(), item->text()});
    }
    bars_->setBars(bars);
}

} // namespace jitflow::ui
