#include "ui/gantt/gantt_legend.h"

#include "core/io/wording/plan_text.h"
#include "ui/gantt/gantt_shapes.h"

namespace jitflow::ui {

namespace {

class LegendText {
    Q_DECLARE_TR_FUNCTIONS(LegendText)
};

} // namespace

GanttLegend::GanttLegend(QCustomPlot* plot, const GanttScene& scene)
    : QCPLayoutElement(plot), scene_(scene) {}

void GanttLegend::setCaption(const QStringList& lines) {
    caption_ = lines;
}

QList<GanttLegend::Entry> GanttLegend::entries() const {
    const ChartColours& colours = scene_.colours;
    const Instance& instance = scene_.instance();
    QList<Entry> found;
    // Part of a plan is a moment of a heuristic, in which nothing is early or tardy yet.
    if (scene_.timetable().size() < instance.jobCount() || scene_.marks.ghost) {
        found = {{LegendText::tr("Accepted"),
                  [&](QPainter& painter, const QRectF& box) { drawBar(painter, box, {}, colours); }},
                 {LegendText::tr("On trial"),
                  [&](QPainter& painter, const QRectF& box) { drawGhostBar(painter, box, colours); }},
                 {LegendText::tr("Candidate"), [&](QPainter& painter, const QRectF& box) {
                      painter.setPen(QPen(colours.pointer, 2));
                      painter.drawRect(box);
                  }}};
    } else {
        for (const JobStatus status : {JobStatus::OnTime, JobStatus::Early, JobStatus::Tardy})
            found.append({io::PlanText::status(status),
                          [&colours, status](QPainter& painter, const QRectF& box) {
                              drawBar(painter, box, {status}, colours);
                              drawEndMarker(painter, {box.right() + 0.8 * box.height(), box.center().y()},
                                            0.38 * box.height(), status, colours);
                          },
                          3.4});
    }
    for (const auto& [name, colour] : scene_.jobColours().legend())
        found.append({name, [&colours, own = colour](QPainter& painter, const QRectF& box) {
                          drawBar(painter, box, {.own = own}, colours);
                      }});
    found.append({LegendText::tr("Due window"),
                  [&](QPainter& painter, const QRectF& box) { drawWindow(painter, box, colours); }});
    const std::vector<Stage>& stages = instance.data().stages;
    if (std::any_of(stages.begin(), stages.end(),
                    [](const Stage& stage) { return !stage.changeovers.empty(); }))
        found.append({LegendText::tr("Changeover"),
                      [&](QPainter& painter, const QRectF& box) { drawChangeover(painter, box, colours); }});
    if (std::any_of(stages.begin(), stages.end(), [](const Stage& stage) { return stage.wait > 0; }))
        found.append({LegendText::tr("Wait"), [&](QPainter& painter, const QRectF& box) {
                          drawStageWait(painter, box.adjusted(0, 3, 0, -3), colours);
                      }});
    if (instance.hasCalendars())
        found.append({LegendText::tr("Not working"), [&](QPainter& painter, const QRectF& box) {
                          drawIdleTime(painter, box, !instance.dating(), colours);
                      }});
    if (const std::vector<Machine>& machines = instance.data().machines;
        std::any_of(machines.begin(), machines.end(),
                    [](const Machine& machine) { return !machine.calendar.overtime.empty(); }))
        found.append({LegendText::tr("Overtime"),
                      [&](QPainter& painter, const QRectF& box) { drawOvertime(painter, box, colours); }});
    if (instance.progress())
        found.append({LegendText::tr("Done"),
                      [&](QPainter& painter, const QRectF& box) { drawDone(painter, box, colours); }});
    if (instance.data().now > 0)
        found.append({LegendText::tr("Now"),
                      [&](QPainter& painter, const QRectF& box) {
                          drawNowLine(painter, box.left() + 2, box, colours);
                      },
                      0.8});
    if (const std::vector<Steering>& steering = instance.data().steering;
        std::any_of(steering.begin(), steering.end(), std::mem_fn(&Steering::must)))
        found.append({LegendText::tr("Must"), [&](QPainter& painter, const QRectF& box) {
                          drawMustFlag(painter, box.topLeft() + QPointF(box.height(), -2), box.height() + 4,
                                       colours);
                      }});
    if (scene_.hasFrozenJobs())
        found.append({LegendText::tr("Frozen up to here"), [&](QPainter& painter, const QRectF& box) {
                          painter.setPen(freezePen(colours));
                          painter.drawLine(
                              QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
                      }});
    if (scene_.risk)
        found.append(
            {.text = LegendText::tr("Likely end"),
             .drawSample = [&](QPainter& painter, const QRectF& box) { drawWhisker(painter, box, colours); },
             .mayStartLine = false});
    if (!scene_.marks.chain.empty())
        found.append({.text = LegendText::tr("What holds it up"),
                      .drawSample =
                          [&](QPainter& painter, const QRectF& box) {
                              painter.fillRect(QRectF(box.left(), box.center().y() - 1, box.width(), 3),
                                               colours.pointer);
                          },
                      .mayStartLine = false});
    return found;
}

QList<GanttLegend::Entry> GanttLegend::placedEntries() const {
    QList<Entry> placed;
    if (scene_.empty() || scene_.machinesOnly)
        return placed;
    const double room = parentPlot()->viewport().width() - toolsWidth_ - 2 * margin;
    double left = 0;
    int line = 0;
    for (Entry entry : entries()) {
        const double width =
            entry.sampleWidth * sampleHeight() + parentPlot()->fontMetrics().horizontalAdvance(entry.text);
        if (left > 0 && left + width > room) {
            if (!entry.mayStartLine)
                continue;
            left = 0;
            ++line;
        }
        entry.left = left;
        entry.line = line;
        placed << entry;
        left += width + 1.4 * sampleHeight();
    }
    return placed;
}

QSize GanttLegend::minimumOuterSizeHint() const {
    const QList<Entry> placed = placedEntries();
    return {0, (static_cast<int>(caption_.size()) + (placed.isEmpty() ? 0 : placed.back().line + 1)) *
                       lineHeight() +
                   4};
}

QSize GanttLegend::maximumOuterSizeHint() const {
    return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
}

void GanttLegend::draw(QCPPainter* painter) {
    const auto lineRect = [&](qsizetype line, double left) {
        return QRectF(outerRect().left() + margin + left,
                      outerRect().top() + 4.0 + static_cast<double>(line) * lineHeight(),
                      outerRect().width() - 2 * margin - left, lineHeight());
    };
    const auto drawText = [&](const QRectF& box, const QString& text, bool bold) {
        QFont font = parentPlot()->font();
        font.setBold(bold);
        painter->setFont(font);
        painter->setPen(scene_.colours.text);
        painter->drawText(
            box, Qt::AlignVCenter,
            painter->fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(box.width())));
    };
    painter->setAntialiasing(false);
    for (qsizetype line = 0; line < caption_.size(); ++line)
        drawText(lineRect(line, 0), caption_[line], line == 0);
    const double size = sampleHeight();
    for (const Entry& entry : placedEntries()) {
        const QRectF box = lineRect(caption_.size() + entry.line, entry.left);
        entry.drawSample(*painter, snapped(box.left(), box.center().y() - size / 2, box.left() + 1.8 * size,
                                           box.center().y() + size / 2));
        drawText(box.adjusted(entry.sampleWidth * size, 0, 0, 0), entry.text, false);
    }
}

} // namespace jitflow::ui
