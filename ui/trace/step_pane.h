#pragma once

#include "core/explain/lockstep.h"

#include <QWidget>

class QLabel;

namespace jitflow::ui {

class GanttChart;
class StepPlayer;

/// One heuristic at one moment: a sentence, the chart, the three sets and the pseudocode.
class StepPane : public QWidget {
    Q_OBJECT

public:
    explicit StepPane(QWidget* parent = nullptr);

    GanttChart& chart() const { return *chart_; }
    QString sentence() const;
    int wantedSentenceHeight() const;
    /// 0 if there is nothing to say of this decision's cost.
    int wantedVerdictHeight() const;
    /// Panes side by side get the same, so that their charts are level.
    void setTextHeights(int sentence, int verdict);
    /// In heights of a line of its type.
    double wantedWidthInLines() const;
    /// How many lines of pseudocode have room. Of a longer one, those around the present line are shown.
    void setCodeLines(int count);
    void showReplay(const StepPlayer& player, int index);

protected:
    void changeEvent(QEvent* event) override;

private:
    QString setsText(const Replay& replay, bool asking) const;
    QString pseudocodeText(const Replay& replay, int lit) const;
    void fitTypeSize();

    QLabel* name_;
    QLabel* sentence_;
    GanttChart* chart_;
    QLabel* sets_;
    QLabel* pseudocode_;
    QLabel* verdict_;
    int codeLines_ = 7;
};

} // namespace jitflow::ui
