#include "ui/gantt/gantt_legend.h"

#include "core/io/wording/plan_text.h"
#include "ui/gantt/gantt_shapes.h"

namespace jitflow::ui {

GanttLegend::GanttLegend(QCustomPlot* plot, const GanttScene& scene)
    : QCPLayoutElement(plot), scene_(scene) {}

void GanttLegend::setCaption(const QStringList& lines) {
    caption_ = lines;
}

QSize GanttLegend::minimumOuterSizeHint() const {
    return {0, static_cast<int>(caption_.size() + (scene_.machinesOnly ? 0 : 1)) *
                       (parentPlot()->fontMetrics().height() + 6) +
                   4};
}

QSize GanttLegend::maximumOuterSizeHint() const {
    return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
}

void GanttLegend::draw(QCPPainter* painter) {
    if (scene_.empty())
        return;
    const ChartColours& colours = scene_.colours;
    const QFontMetrics metrics = parentPlot()->fontMetrics();
    QRectF line = QRectF(outerRect()).adjusted(8, 4, -8, 0);
    line.setHeight(metrics.height() + 6);
    painter->setAntialiasing(false);
    const auto drawText = [&](const QString& text) {
        painter->setPen(colours.text);
        painter->drawText(
            line, Qt::AlignVCenter,
            painter->fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(line.width())));
    };

    QFont font = parentPlot()->font();
    for (qsizetype index = 0; index <= caption_.size(); ++index) {
        font.setBold(index == 0 && !caption_.isEmpty());
        painter->setFont(font);
        if (index < caption_.size()) {
            drawText(caption_[index]);
            line.translate(0, line.height());
        }
    }

    if (scene_.machinesOnly)
        return;
    const double size = 0.75 * metrics.height();
    const auto swatch = [&] {
        return snapped(line.left(), line.center().y() - size / 2, line.left() + 1.8 * size,
                       line.center().y() + size / 2);
    };
    const auto finishEntry = [&](const QString& text) {
        line.setLeft(line.left() + 2.3 * size);
        drawText(text);
        line.setLeft(line.left() + metrics.horizontalAdvance(text) + 1.4 * size);
    };
    // Part of a plan is a moment of a heuristic, in which nothing is early or tardy yet.
    const bool whole = scene_.timetable().size() == scene_.instance().jobCount() && !scene_.marks.ghost;
    if (!whole) {
        drawBar(*painter, swatch(), JobStatus::OnTime, colours);
        finishEntry(QCoreApplication::translate("Gantt", "Accepted"));
        drawGhostBar(*painter, swatch(), colours);
        finishEntry(QCoreApplication::translate("Gantt", "On trial"));
        painter->setPen(QPen(colours.pointer, 2));
        painter->drawRect(swatch());
        finishEntry(QCoreApplication::translate("Gantt", "Candidate"));
    }
    for (const JobStatus status :
         whole ? QList{JobStatus::OnTime, JobStatus::Early, JobStatus::Tardy} : QList<JobStatus>()) {
        drawBar(*painter, swatch(), status, colours);
        drawEndMarker(*painter, {swatch().right() + 0.8 * size, line.center().y()}, 0.38 * size, status,
                      colours);
        line.setLeft(line.left() + 1.1 * size);
        finishEntry(io::PlanText::status(status));
    }
    drawWindow(*painter, swatch(), colours);
    finishEntry(QCoreApplication::translate("Gantt", "Due window"));
    if (scene_.instance().hasCalendars()) {
        drawIdleTime(*painter, swatch(), !scene_.instance().dating(), colours);
        finishEntry(QCoreApplication::translate("Gantt", "Not working"));
    }
    if (const std::vector<Steering>& steering = scene_.instance().data().steering;
        std::any_of(steering.begin(), steering.end(), std::mem_fn(&Steering::must))) {
        drawMustFlag(*painter, swatch().topLeft() + QPointF(size, -2), size + 4, colours);
        finishEntry(QCoreApplication::translate("Gantt", "Must"));
    }
    if (scene_.keptCount() > 0) {
        painter->setPen(freezePen(colours));
        painter->drawLine(QLineF(swatch().left(), line.center().y(), swatch().right(), line.center().y()));
        finishEntry(QCoreApplication::translate("Gantt", "Frozen up to here"));
    }
    if (!scene_.marks.chain.empty()) {
        painter->fillRect(QRectF(swatch().left(), swatch().center().y() - 1, swatch().width(), 3),
                          colours.pointer);
        finishEntry(QCoreApplication::translate("Gantt", "What holds it up"));
    }
}

} // namespace jitflow::ui
