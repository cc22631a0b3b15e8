#include "ui/gantt/gantt_export.h"

#include "core/io/wording/plan_text.h"
#include "ui/common/picture_file.h"

#include <QFont>
#include <QInternal>

#include <utility>

namespace jitflow::ui {

GanttPicture::GanttPicture(QString title, const Solution& solution, const GanttChart* view)
    : title_(std::move(title)) {
    QFont font = chart_.font();
    font.setPixelSize(13);
    chart_.setFont(font);
    chart_.setColours(ChartColours::light());
    chart_.setCaption({title_, io::PlanText::headline(solution) + " · " + io::PlanText::basis(solution)});
    chart_.showTimetable(solution.schedule);
    if (view) {
        chart_.hideIdleTime(view->hidesIdleTime());
        chart_.setTimeRange(view->timeRange());
        chart_.setColourBy(view->scene().colourBy());
        chart_.setSelected(view->scene().selected);
        chart_.setRisk(view->scene().risk);
    }
}

void GanttPicture::save(const QString& path) {
    writePictureFile(path, title_, size(), std::bind_front(&GanttPicture::paintOn, this));
}

QImage GanttPicture::image() {
    return paintImage(size(), std::bind_front(&GanttPicture::paintOn, this));
}

void GanttPicture::paint(QCPPainter& painter, QSize size) {
    chart_.toPainter(&painter, size.width(), size.height());
}

void GanttPicture::paintOn(QPaintDevice& device, QSize size) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
    paint(painter, size);
}

} // namespace jitflow::ui
