#include "ui/report/report_file.h"

#include "ui/common/waiting.h"
#include "ui/gantt/gantt_export.h"

#include <QAbstractTextDocumentLayout>
#include <QDateTime>
#include <QFont>
#include <QIODevice>
#include <QLocale>
#include <QPageLayout>
#include <QPageSize>
#include <QPalette>
#include <QPdfWriter>
#include <QPicture>
#include <QTextDocument>

namespace jitflow::ui {

namespace {

constexpr int resolution = 120;
constexpr int footerHeight = 30;

QPageLayout reportLayout() {
    const QPageSize paper(QLocale().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter
                                                                                     : QPageSize::A4);
    return {paper, QPageLayout::Landscape, {14, 14, 14, 12}, QPageLayout::Millimeter};
}

/// The chart is a widget, which only the GUI thread may paint. A recording of it can go to any thread.
QPicture recordChart(const QString& title, const Solution& solution, QSize room) {
    QPicture recording;
    QCPPainter painter(&recording);
    painter.setMode(QCPPainter::pmVectorized);
    GanttPicture picture(title, solution);
    picture.paint(painter, room.boundedTo(picture.size()));
    painter.end();
    return recording;
}

} // namespace

void writeReport(const QString& path, const QString& title, const Solution* charted,
                 const std::function<QString()>& page) {
    const QSize room = reportLayout().paintRectPixels(resolution).size() - QSize(0, footerHeight);
    const QPicture chart = charted ? recordChart(title, *charted, room) : QPicture();
    writeAndWait(path, [&](QIODevice& device) {
        QPdfWriter pdf(&device);
        pdf.setTitle(title);
        pdf.setCreator("JitFlow");
        pdf.setResolution(resolution);
        pdf.setPageLayout(reportLayout());
        QFont type;
        type.setPixelSize(15);
        QTextDocument text;
        text.documentLayout()->setPaintDevice(&pdf);
        text.setDefaultFont(type);
        text.setDocumentMargin(0);
        text.setHtml(page());
        text.setPageSize(room);

        QPainter painter(&pdf);
        const ChartColours colours = ChartColours::light();
        const int first = charted ? 0 : 1;
        for (int number = first; number <= text.pageCount(); ++number) {
            if (number > first)
                pdf.newPage();
            painter.save();
            if (number == 0) {
                // A recording would keep its size in inches, but this one is laid out in the page's pixels.
                painter.scale(1.0 * chart.logicalDpiX() / resolution, 1.0 * chart.logicalDpiY() / resolution);
                painter.drawPicture(0, 0, chart);
            } else {
                QAbstractTextDocumentLayout::PaintContext context;
                context.clip = QRectF(QPointF(0, (number - 1) * room.height()), room);
                context.palette.setColor(QPalette::Text, colours.text);
                painter.translate(-context.clip.topLeft());
                painter.setClipRect(context.clip);
                text.documentLayout()->draw(&painter, context);
            }
            painter.restore();
            painter.setFont(type);
            painter.setPen(colours.mutedText);
            const QRect footer(0, room.height(), room.width(), footerHeight);
            painter.drawText(footer, Qt::AlignLeft | Qt::AlignBottom,
                             title.left(100) + " · " +
                                 QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat));
            painter.drawText(footer, Qt::AlignRight | Qt::AlignBottom,
                             QString("%1 / %2").arg(number + 1 - first).arg(text.pageCount() + 1 - first));
        }
    });
}

} // namespace jitflow::ui
