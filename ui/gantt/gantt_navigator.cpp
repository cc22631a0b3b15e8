#include "ui/gantt/gantt_navigator.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/rich_text.h"
#include "ui/gantt/machine_lanes.h"

#include <QToolTip>

namespace jitflow::ui {

QString ganttToolTip(const Timetable& timetable, GanttHit hit) {
    const Instance& instance = timetable.instance();
    const Job& job = instance.job(hit.job);
    html::Facts facts;
    if (hit.machine) {
        const Operation operation = timetable.operation(hit.job, *hit.machine);
        facts.emplaceBack(io::machineText(instance, *hit.machine),
                          io::periodText(instance, operation.start, operation.end));
        if (operation.changeover > 0)
            facts.emplaceBack(GanttNavigator::tr("Changeover before it"),
                              io::spanText(instance, operation.changeover));
    }
    facts.emplaceBack(GanttNavigator::tr("In the shop"),
                      io::periodText(instance, timetable.start(hit.job), timetable.finish(hit.job)));
    facts.emplaceBack(GanttNavigator::tr("Due window"), io::windowText(instance, job));
    facts.emplaceBack(GanttNavigator::tr("Weight"), io::weightText(instance, job.weight));
    if (const QString family = io::familyText(instance, hit.job); !family.isEmpty())
        facts.emplaceBack(GanttNavigator::tr("Family"), family.left(60));
    for (const NoteColumn& column : instance.data().notes)
        facts.emplaceBack(io::plainText(column.header), io::plainText(column.values[hit.job]).left(60));
    return html::heading(io::jobText(instance, hit.job)) +
           html::paragraph(io::PlanText::outcome(timetable, hit.job)) + html::facts(facts);
}

GanttNavigator::GanttNavigator(GanttChart& chart) : QObject(&chart), chart_(chart) {
    chart.setFocusPolicy(Qt::StrongFocus);
    chart.setMouseTracking(true);
    chart.installEventFilter(this);
}

bool GanttNavigator::eventFilter(QObject* /*watched*/, QEvent* event) {
    // By type first: events also arrive while the chart is being destroyed.
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    const bool input =
        event->isInputEvent() || event->type() == QEvent::ToolTip || event->type() == QEvent::Leave;
    if (!input || chart_.scene().empty())
        return false;
    switch (event->type()) {
    case QEvent::Wheel: wheel(*static_cast<QWheelEvent*>(event)); return true;
    case QEvent::MouseButtonPress:
        if (mouse->button() != Qt::RightButton)
            press_ = Press{mouse->position(), chart_.timeRange()};
        return true;
    case QEvent::MouseMove: move(*mouse); return true;
    case QEvent::MouseButtonRelease: release(*mouse); return true;
    case QEvent::MouseButtonDblClick:
        if (const std::optional<JobIndex> job = jobAt(mouse->position()))
            chart_.zoomToJob(*job);
        else
            chart_.fit();
        return true;
    case QEvent::KeyPress: return key(*static_cast<QKeyEvent*>(event));
    case QEvent::ToolTip: showToolTip(*static_cast<QHelpEvent*>(event)); return true;
    case QEvent::Leave: chart_.setHovered(std::nullopt); return false;
    default: return false;
    }
}

void GanttNavigator::wheel(const QWheelEvent& event) {
    const QPointF notches = QPointF(event.angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (event.modifiers().testFlag(Qt::ShiftModifier) || std::abs(notches.x()) > std::abs(notches.y()))
        chart_.setTimeRange(chart_.panned(chart_.timeRange(), -0.1 * (notches.x() + notches.y())));
    else
        chart_.zoom(std::pow(1.3, notches.y()), chart_.timeMap().timeAt(event.position().x()));
}

void GanttNavigator::move(const QMouseEvent& event) {
    if (!press_) {
        chart_.setHovered(jobAt(event.position()));
        return;
    }
    const double distance = event.position().x() - press_->point.x();
    press_->dragged = press_->dragged || std::abs(distance) >= QApplication::startDragDistance();
    if (press_->dragged) {
        chart_.setCursor(Qt::ClosedHandCursor);
        chart_.setTimeRange(chart_.panned(press_->range, -distance / chart_.timeMap().width));
    }
}

void GanttNavigator::release(const QMouseEvent& event) {
    if (press_ && !press_->dragged)
        emit chart_.jobPicked(jobAt(event.position()));
    press_.reset();
    chart_.unsetCursor();
}

bool GanttNavigator::key(const QKeyEvent& event) {
    if (event.modifiers() & (Qt::ControlModifier | Qt::AltModifier))
        return false;
    const GanttScene& scene = chart_.scene();
    const int current = scene.selected && scene.timetable().holds(*scene.selected)
                            ? scene.timetable().positionOf(*scene.selected)
                            : -1;
    const QCPRange range = chart_.timeRange();
    switch (event.key()) {
    case Qt::Key_Left: chart_.setTimeRange(chart_.panned(range, -0.1)); break;
    case Qt::Key_Right: chart_.setTimeRange(chart_.panned(range, 0.1)); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: chart_.zoom(1.5); break;
    case Qt::Key_Minus: chart_.zoom(1 / 1.5); break;
    case Qt::Key_0: chart_.fit(); break;
    case Qt::Key_Up: pickAt(current - 1); break;
    case Qt::Key_Down: pickAt(current + 1); break;
    case Qt::Key_Home: pickAt(0); break;
    case Qt::Key_End: pickAt(scene.timetable().size() - 1); break;
    case Qt::Key_Escape: emit chart_.jobPicked(std::nullopt); break;
    default: return false;
    }
    return true;
}

void GanttNavigator::pickAt(int position) {
    const Timetable& timetable = chart_.scene().timetable();
    if (timetable.size() > 0)
        emit chart_.jobPicked(timetable.jobAt(Position(std::clamp(position, 0, timetable.size() - 1))));
}

void GanttNavigator::showToolTip(const QHelpEvent& event) {
    if (const std::optional<GanttHit> hit = chart_.hitAt(event.pos()))
        QToolTip::showText(event.globalPos(), ganttToolTip(chart_.scene().timetable(), *hit), &chart_,
                           QRect(event.pos() - QPoint(4, 4), QSize(9, 9)));
    else if (const std::optional<MachineIndex> machine = chart_.machineLanes().machineAt(event.pos()))
        QToolTip::showText(event.globalPos(),
                           html::heading(io::machineText(chart_.scene().instance(), *machine)) +
                               html::paragraph(io::PlanText::calendar(chart_.scene().instance(), *machine)),
                           &chart_, QRect(event.pos() - QPoint(4, 4), QSize(9, 9)));
    else
        QToolTip::hideText();
}

std::optional<JobIndex> GanttNavigator::jobAt(QPointF point) const {
    const std::optional<GanttHit> hit = chart_.hitAt(point);
    return hit ? std::optional(hit->job) : std::nullopt;
}

} // namespace jitflow::ui
