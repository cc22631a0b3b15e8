#pragma once

#include "ui/common/background_task.h"
#include "ui/document/document.h"

#include <QDialog>

class QHBoxLayout;
class QLabel;
class QListWidget;

namespace jitflow::ui {

class CurveChart;

/// Draws the penalty of some plans against another figure as they are found. A click on one makes it a
/// scenario.
class PlanCurveDialog : public QDialog {
    Q_OBJECT

protected:
    /// One plan of the curve.
    struct Point {
        Solution solution;
        double x = 0;
        /// The first is its headline.
        QStringList lines;
        QString scenarioName;
    };
    using Points = QList<Point>;
    /// It runs on another thread, and may report the curve so far.
    using Search = std::function<Points(const SolveRequest&, const std::function<void(const Points&)>&)>;

    PlanCurveDialog(Document& document, const QString& title, QString xTitle, QWidget* parent);

    /// Above the chart.
    QHBoxLayout& controls() { return *controls_; }
    /// From the plan as it was when the dialog opened. `ifAlone` is said if only one plan is found.
    void search(const Search& find, const QString& ifAlone);

private:
    void showPoints(const Points& points);
    void take(int index);

    Document& document_;
    Scenario start_;
    QString xTitle_;
    QHBoxLayout* controls_;
    CurveChart* chart_;
    /// The same plans, for the keyboard and for exact figures.
    QListWidget* list_;
    QLabel* status_;
    Points points_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
