#include "ui/gantt/gantt_export.h"

#include "core/io/wording/plan_text.h"
#include "ui/common/picture_file.h"
#include "ui/gantt/gantt_chart.h"

namespace jitflow::ui {

void exportGanttChart(const QString& path, const QString& title, const Solution& solution,
                      const GanttChart* view) {
    GanttChart chart;
    QFont font = chart.font();
    font.setPixelSize(13);
    chart.setFont(font);
    chart.setColours(ChartColours::light());
    chart.setCaption({title, io::PlanText::headline(solution) + " · " + io::PlanText::method(solution)});
    chart.showTimetable(solution.schedule);
    if (view) {
        chart.setTimeRange(view->timeRange());
        chart.setSelected(view->scene().selected);
    }
    writePictureFile(path, title, {1400, chart.comfortableHeight()}, [&](QPaintDevice& device, QSize size) {
        QCPPainter painter(&device);
        painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
        chart.toPainter(&painter, size.width(), size.height());
    });
}

} // namespace jitflow::ui
