#pragma once

#include "ui/gantt/lanes.h"

#include <QVarLengthArray>

namespace jitflow::ui {

/// A lane per machine with its operations, grouped by stage, and for small plans every due window as a thin
/// band below.
class MachineLanes : public Lanes {
public:
    using Lanes::Lanes;

    /// Stacks the due windows. Call it when the scene's timetable has changed.
    void arrangeBands();
    double bandsHeight() const;
    /// The least at which every lane has its machine's name.
    double heightToNameAll() const;
    /// Where stages have several machines, their names stand before those of the machines.
    void measureStageNames();
    int stageNamesWidth() const { return stageNamesWidth_; }
    std::optional<GanttHit> hitAt(QPointF point) const override;
    QRectF operationRect(JobIndex job, MachineIndex machine) const;
    QRectF barRect(MachineIndex machine, double left, double right) const;
    QRectF laneRect(MachineIndex machine, double left, double right) const;
    /// Also on its name.
    std::optional<MachineIndex> machineAt(QPointF point) const;

private:
    /// Written last, in what room the marks' tags leave.
    struct Label {
        QRectF box;
        JobIndex job;
    };
    using Labels = std::vector<Label>;

    void drawNames(QPainter& painter) const override;
    void drawLanes(QPainter& painter) const override;
    void drawLane(QPainter& painter, MachineIndex machine, Labels& labels) const;
    void drawOperation(QPainter& painter, JobIndex job, MachineIndex machine, Labels& labels) const;
    void drawChangeoverOf(QPainter& painter, JobIndex job, MachineIndex machine) const;
    void drawLabels(QPainter& painter, const Labels& labels, const QList<QRectF>& tags) const;
    void drawStages(QPainter& painter) const;
    void drawWaits(QPainter& painter, JobIndex job) const;
    void drawBands(QPainter& painter) const;
    void drawCalendar(QPainter& painter, MachineIndex machine) const;
    void drawFreeze(QPainter& painter) const;
    QVarLengthArray<QRectF, 4> pieces(JobIndex job, MachineIndex machine) const;

    double laneHeight() const;

    QRectF bandRect(JobIndex job) const;

    /// By job; empty when there are too many to show.
    std::vector<int> bandLevels_;
    int bandCount_ = 0;
    int stageNamesWidth_ = 0;
};

} // namespace jitflow::ui
