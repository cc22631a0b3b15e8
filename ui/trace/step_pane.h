#pragma once

#include "core/explain/lockstep.h"

#include <QWidget>

class QLabel;

namespace jitflow::ui {

class GanttChart;

/// One heuristic at one moment: a sentence, the chart, the three sets and the pseudocode.
class StepPane : public QWidget {
    Q_OBJECT

public:
    explicit StepPane(QWidget* parent = nullptr);

    GanttChart& chart() const { return *chart_; }
    QString sentence() const;
    int wantedSentenceHeight() const;
    void setSentenceHeight(int height);
    /// In heights of a line of its type.
    double wantedWidthInLines() const;
    /// `best` is the best known plan, once there is one.
    void showReplay(const Replay& replay, bool finished, const Solution* best);

protected:
    void changeEvent(QEvent* event) override;

private:
    QString setsText(const Replay& replay) const;
    QString pseudocodeText(const Replay& replay, bool finished) const;
    void fitTypeSize();

    QLabel* name_;
    QLabel* sentence_;
    GanttChart* chart_;
    QLabel* sets_;
    QLabel* pseudocode_;
};

} // namespace jitflow::ui
