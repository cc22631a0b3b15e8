#pragma once

#include "ui/gantt/lanes.h"

namespace jitflow::ui {

class GanttLegend;
class JobLanes;
class MachineLanes;

/// Machine lanes above job lanes, on one time axis. It shows a scene; GanttNavigator gives it mouse and keys.
class GanttChart : public QCustomPlot {
    Q_OBJECT

public:
    explicit GanttChart(QWidget* parent = nullptr);

    const GanttScene& scene() const { return scene_; }
    /// A chart that showed everything still does; one that was zoomed stays where it is.
    void showTimetable(std::shared_ptr<const Timetable> timetable);
    /// For the same jobs in the middle of a drag: the axis stays as it is.
    void showPreview(std::shared_ptr<const Timetable> timetable);
    /// Leaves out the job lanes and the legend.
    void showMachinesOnly();
    /// What counts as the whole plan, for charts that share an axis.
    void setWholeRange(std::optional<QCPRange> range) { sharedRange_ = range; }
    QCPRange wholeRange() const;
    void setSelected(std::optional<JobIndex> job);
    void setMarks(GanttMarks marks);
    /// Of the timetable that is shown, or null.
    void setRisk(const std::shared_ptr<const Risk>& risk);
    /// The time axis then reaches at least this far, whatever is shown, and starts out whole.
    void setHorizon(Time horizon);
    void setHovered(std::optional<JobIndex> job);
    void setColours(const ChartColours& colours);
    void setColourBy(const ColourBy& by);
    /// As GanttScene's.
    void setShown(std::shared_ptr<const std::vector<bool>> shown);
    void setCaption(const QStringList& lines);
    /// Shrinks the time in which no machine works.
    void hideIdleTime(bool hidden);
    bool hidesIdleTime() const { return hidesIdleTime_; }
    /// They float beside the legend, where they take no room from the lanes.
    void addTools(QWidget* tools);

    QCPRange timeRange() const { return xAxis->range(); }
    void setTimeRange(QCPRange range);
    void fit();
    bool fitted() const { return fitted_; }
    /// Above 1 zooms in. The time `anchor`, or else the middle, stays in place.
    void zoom(double factor, std::optional<double> anchor = {});
    /// The range moved on by that share of the chart's width.
    QCPRange panned(QCPRange range, double share) const;
    /// With a little room on both sides.
    void zoomTo(Period period, double margin);
    /// Pans to the job if it is out of view.
    void reveal(JobIndex job);
    /// Pans until there is some room on both sides of this time.
    void bringIntoView(Time time);
    void zoomToJob(JobIndex job);

    TimeMap timeMap() const;
    const MachineLanes& machineLanes() const { return *machineLanes_; }
    const JobLanes& jobLanes() const { return *jobLanes_; }
    std::optional<GanttHit> hitAt(QPointF point) const;
    /// The middle of an operation's bar.
    QPoint pointOf(JobIndex job, MachineIndex machine) const;
    /// A height at which every lane can be read, within reason.
    int comfortableHeight() const;

    QSize sizeHint() const override { return {900, 500}; }
    QSize minimumSizeHint() const override { return {300, scene_.machinesOnly ? 90 : 180}; }

signals:
    /// The user chose a job, or none.
    void jobPicked(std::optional<jitflow::JobIndex> job);
    void timeRangeChanged();

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void updateLayout() override;

private:
    /// Between ranges of time and ranges of distance along the axis.
    QCPRange distancesOf(QCPRange times) const {
        return {scene_.scale.distanceTo(times.lower), scene_.scale.distanceTo(times.upper)};
    }
    QCPRange timesOf(QCPRange distances) const {
        return {scene_.scale.timeAt(distances.lower), scene_.scale.timeAt(distances.upper)};
    }
    void rescale();
    double wantedMachinesHeight() const;
    void measureNames();
    void redraw() { replot(rpQueuedReplot); }

    GanttScene scene_;
    GanttLegend* legend_;
    QCPAxisRect* machineArea_;
    QCPAxisRect* jobArea_;
    MachineLanes* machineLanes_ = nullptr;
    JobLanes* jobLanes_ = nullptr;
    int namesWidth_ = 0;
    Time horizon_ = 0;
    std::optional<QCPRange> sharedRange_;
    bool fitted_ = true;
    bool hidesIdleTime_ = false;
};

} // namespace jitflow::ui
