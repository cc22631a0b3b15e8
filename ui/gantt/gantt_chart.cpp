#include "ui/gantt/gantt_chart.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/gantt/gantt_legend.h"
#include "ui/gantt/job_lanes.h"
#include "ui/gantt/machine_lanes.h"
#include "ui/gantt/time_ticker.h"

namespace jitflow::ui {

GanttChart::GanttChart(QWidget* parent)
    : QCustomPlot(parent), legend_(new GanttLegend(this, scene_)), machineArea_(axisRect()),
      jobArea_(new QCPAxisRect(this)) {
    setAccessibleName(tr("Gantt chart"));
    setAutoAddPlottableToLegend(false);
    setPlottingHint(QCP::phCacheLabels, false);
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, legend_);
    plotLayout()->addElement(2, 0, jobArea_);
    plotLayout()->setRowSpacing(0);

    const auto ticker = QSharedPointer<TimeTicker>::create(*xAxis, scene_);
    for (QCPAxisRect* area : {machineArea_, jobArea_}) {
        area->setAutoMargins(QCP::msNone);
        for (QCPAxis* axis : area->axes())
            axis->setVisible(axis->axisType() == QCPAxis::atBottom);
        QCPAxis* time = area->axis(QCPAxis::atBottom);
        time->setTicker(ticker);
        time->setSubTicks(false);
        time->setTickLength(0, area == machineArea_ ? 4 : 0);
        time->setTickLabelPadding(2);
        time->setTickLabels(area == machineArea_);
        time->grid()->setLayer("grid");
        time->grid()->setZeroLinePen(Qt::NoPen);
    }
    machineLanes_ = new MachineLanes(machineArea_, scene_);
    jobLanes_ = new JobLanes(jobArea_, scene_);
    setColours(ChartColours::matching(palette()));
}

void GanttChart::showTimetable(std::shared_ptr<const Timetable> timetable) {
    scene_.setTimetable(std::move(timetable));
    machineLanes_->arrangeBands();
    machineLanes_->measureStageNames();
    measureNames();
    rescale();
}

void GanttChart::hideIdleTime(bool hidden) {
    hidesIdleTime_ = hidden;
    if (!scene_.empty())
        rescale();
}

void GanttChart::rescale() {
    scene_.scale = hidesIdleTime_ ? TimeScale(scene_.instance()) : TimeScale();
    if (fitted_)
        fit();
    redraw();
}

void GanttChart::showPreview(std::shared_ptr<const Timetable> timetable) {
    scene_.setTimetable(std::move(timetable));
    redraw();
}

void GanttChart::showMachinesOnly() {
    scene_.machinesOnly = true;
    jobLanes_->setVisible(false);
    jobArea_->setVisible(false);
    jobArea_->setMaximumSize(QWIDGETSIZE_MAX, 1);
}

void GanttChart::setSelected(std::optional<JobIndex> job) {
    scene_.selected = job;
    // A screen reader follows the selection by this.
    const bool shown = job && !scene_.empty() && scene_.timetable().holds(*job);
    setAccessibleDescription(shown ? io::jobText(scene_.instance(), *job) + ": " +
                                         io::PlanText::outcome(scene_.timetable(), *job)
                                   : tr("The up and down keys select a job."));
    redraw();
}

void GanttChart::setMarks(GanttMarks marks) {
    scene_.marks = std::move(marks);
    redraw();
}

void GanttChart::setRisk(const std::shared_ptr<const Risk>& risk) {
    if (std::exchange(scene_.risk, risk) != risk)
        redraw();
}

void GanttChart::setHorizon(Time horizon) {
    horizon_ = horizon;
    scene_.selected.reset();
    fitted_ = true;
}

void GanttChart::setHovered(std::optional<JobIndex> job) {
    if (std::exchange(scene_.hovered, job) != job)
        redraw();
}

void GanttChart::setColours(const ChartColours& colours) {
    scene_.colours = colours;
    setBackground(colours.background);
    for (QCPAxisRect* area : {machineArea_, jobArea_}) {
        QCPAxis* time = area->axis(QCPAxis::atBottom);
        time->setBasePen(QPen(area == machineArea_ ? colours.mutedText : colours.grid));
        time->setTickPen(QPen(colours.mutedText));
        time->setTickLabelColor(colours.mutedText);
        time->grid()->setPen(QPen(colours.grid));
    }
    redraw();
}

void GanttChart::setColourBy(const ColourBy& by) {
    scene_.setColourBy(by);
    redraw();
}

void GanttChart::setShown(std::shared_ptr<const std::vector<bool>> shown) {
    scene_.setShown(std::move(shown));
    redraw();
}

void GanttChart::setCaption(const QStringList& lines) {
    legend_->setCaption(lines);
}

void GanttChart::addTools(QWidget* tools) {
    auto* corner = new QVBoxLayout(this);
    corner->setContentsMargins(0, 1, 8, 0);
    corner->addWidget(tools, 0, Qt::AlignTop | Qt::AlignRight);
    legend_->leaveRoomForTools(tools->sizeHint().width() + 8);
}

QCPRange GanttChart::wholeRange() const {
    if (sharedRange_)
        return *sharedRange_;
    const Timetable& timetable = scene_.timetable();
    const auto distanceTo = [&](Time time) { return scene_.scale.distanceTo(static_cast<double>(time)); };
    const double end = distanceTo(std::max(timetable.makespan(), horizon_));
    Time begun = timetable.size() == 0 || horizon_ > 0 ? 0 : timetable.start(timetable.sequence().front());
    for (const Record& record : scene_.instance().data().progress)
        begun = std::min(begun, record.start);
    const Time now = scene_.instance().data().now;
    const double start = distanceTo(now > 0 ? std::min(begun, now) : begun);
    // One far-off due date must not squeeze the work into a corner.
    const double last = std::clamp(distanceTo(scene_.instance().latestDue()), end, end + 0.3 * (end - start));
    const double first = start < 0.2 * last && now == 0 ? std::min(0.0, start) : start;
    const double span = std::max(1.0, last - first);
    return timesOf({first - 0.01 * span, first + 1.06 * span});
}

void GanttChart::setTimeRange(QCPRange range) {
    if (scene_.empty())
        return;
    const QCPRange whole = wholeRange();
    const double latest =
        sharedRange_ ? whole.upper
                     : std::max(whole.upper, 1.02 * static_cast<double>(scene_.instance().latestDue()));
    if (const QCPRange bounds(sharedRange_ ? whole.lower : std::min(whole.lower, -0.01 * whole.size()),
                              latest);
        range.lower < bounds.lower || range.upper > bounds.upper)
        range = timesOf(distancesOf(range).bounded(distancesOf(bounds).lower, distancesOf(bounds).upper));
    fitted_ = range == whole;
    if (range == timeRange())
        return;
    xAxis->setRange(range);
    jobArea_->axis(QCPAxis::atBottom)->setRange(range);
    redraw();
    emit timeRangeChanged();
}

void GanttChart::fit() {
    if (!scene_.empty())
        setTimeRange(wholeRange());
    fitted_ = true;
}

void GanttChart::zoom(double factor, std::optional<double> anchor) {
    const QCPRange range = distancesOf(timeRange());
    const double fixed = anchor ? scene_.scale.distanceTo(*anchor) : range.center();
    // A few steps at least, and no finer than a double can tell apart.
    const double narrowest = std::max(4.0, 1e-12 * range.upper);
    factor = std::min(factor, std::max(1.0, range.size() / narrowest));
    setTimeRange(timesOf({fixed - (fixed - range.lower) / factor, fixed + (range.upper - fixed) / factor}));
}

QCPRange GanttChart::panned(QCPRange range, double share) const {
    return timesOf(distancesOf(range) + share * distancesOf(range).size());
}

void GanttChart::zoomTo(Period period, double margin) {
    const QCPRange range = distancesOf({static_cast<double>(period.from), static_cast<double>(period.until)});
    margin = std::max(2.0, margin * range.size());
    setTimeRange(timesOf({range.lower - margin, range.upper + margin}));
}

void GanttChart::reveal(JobIndex job) {
    if (!scene_.timetable().holds(job))
        return;
    const auto [start, end] = distancesOf({static_cast<double>(scene_.timetable().start(job)),
                                           static_cast<double>(scene_.timetable().finish(job))});
    if (const QCPRange range = distancesOf(timeRange()); end < range.lower || start > range.upper)
        setTimeRange(
            timesOf(range + (std::max((start + end) / 2, end - 0.4 * range.size()) - range.center())));
}

void GanttChart::bringIntoView(Time time) {
    const QCPRange range = distancesOf(timeRange());
    const double share = (scene_.scale.distanceTo(static_cast<double>(time)) - range.lower) / range.size();
    if (share < 0.4 || share > 0.9)
        setTimeRange(panned(timeRange(), share - 0.7));
}

void GanttChart::zoomToJob(JobIndex job) {
    if (scene_.timetable().holds(job))
        zoomTo({scene_.timetable().start(job), scene_.timetable().finish(job)}, 0.6);
}

TimeMap GanttChart::timeMap() const {
    return machineLanes_->timeMap();
}

std::optional<GanttHit> GanttChart::hitAt(QPointF point) const {
    const std::optional<GanttHit> hit = machineLanes_->hitAt(point);
    return hit || scene_.machinesOnly ? hit : jobLanes_->hitAt(point);
}

QPoint GanttChart::pointOf(JobIndex job, MachineIndex machine) const {
    return machineLanes_->operationRect(job, machine).center().toPoint();
}

double GanttChart::wantedMachinesHeight() const {
    const int machines = scene_.instance().machineCount();
    return machines * fontMetrics().height() * (machines <= 6 ? 1.9 : 1.5) + machineLanes_->bandsHeight();
}

int GanttChart::comfortableHeight() const {
    const double line = fontMetrics().height();
    return static_cast<int>(std::min(wantedMachinesHeight(), 50 * line) +
                            std::min(scene_.timetable().size() * 1.2 * line, 66 * line) + 8 * line);
}

void GanttChart::measureNames() {
    const Instance& instance = scene_.instance();
    const QFontMetrics metrics = fontMetrics();
    namesWidth_ = metrics.horizontalAdvance(QCoreApplication::translate("Gantt", "Windows"));
    for (const MachineIndex machine : instance.machines())
        namesWidth_ =
            std::max(namesWidth_, machineLanes_->stageNamesWidth() +
                                      metrics.horizontalAdvance(io::machineText(instance, machine)));
    for (int job = instance.jobCount() - 1; job >= 0; job -= 1 + instance.jobCount() / 100)
        namesWidth_ = std::max(namesWidth_, metrics.horizontalAdvance(io::jobText(instance, JobIndex(job))));
}

void GanttChart::updateLayout() {
    if (!scene_.empty()) {
        // Charts that share an axis must start at the same pixel.
        const int left = scene_.machinesOnly ? 7 * fontMetrics().height()
                                             : std::min(namesWidth_ + 24, viewport().width() / 4);
        const int axisHeight = fontMetrics().height() + 10;
        xAxis->setTickLabelFont(font());
        machineArea_->setMargins({left, 2, 14, axisHeight});
        jobArea_->setMargins({left, 0, 14, 6});
        // The lanes of a small plan grow into the room that there is.
        const double line = fontMetrics().height();
        const double stretch =
            std::clamp((viewport().height() - 4 * line) /
                           (wantedMachinesHeight() + 1.8 * line * scene_.instance().jobCount()),
                       1.0, 2.0);
        // A long line takes room from the jobs, if each of its machines can then be named.
        const double named = machineLanes_->heightToNameAll();
        const double most =
            std::max(0.46 * viewport().height(), named <= 0.75 * viewport().height() ? named : 0);
        const int height = static_cast<int>(std::min(stretch * wantedMachinesHeight(), most));
        machineArea_->setMinimumSize(0, scene_.machinesOnly ? 1 : height);
        machineArea_->setMaximumSize(QWIDGETSIZE_MAX, scene_.machinesOnly ? QWIDGETSIZE_MAX : height);
        jobArea_->setMinimumSize(1, 1);
    }
    QCustomPlot::updateLayout();
}

void GanttChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        setColours(ChartColours::matching(palette()));
    if (event->type() == QEvent::FontChange && !scene_.empty()) {
        measureNames();
        redraw();
    }
    QCustomPlot::changeEvent(event);
}

void GanttChart::paintEvent(QPaintEvent* event) {
    QCustomPlot::paintEvent(event);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        QPainter painter(this);
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRect(rect());
    }
}

} // namespace jitflow::ui
