#pragma once

#include "core/project/project.h"
#include "ui/charts/bar_chart.h"

#include <QSplitter>
#include <QWidget>

class QTableWidget;
class QComboBox;

namespace jitflow::ui {

/// Every scenario's measures in a table, and one of them as bars.
class ScenarioMeasures : public QSplitter {
    Q_OBJECT

public:
    explicit ScenarioMeasures(QWidget* parent = nullptr);

    void showProject(const Project& project);

signals:
    void scenarioChosen(int index);

private:
    void drawBars();

    QTableWidget* table_;
    QComboBox* charted_ = nullptr;
    BarChart* bars_;
};

} // namespace jitflow::ui
