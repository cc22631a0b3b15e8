#include "ui/report/report_file.h"

#include "core/io/text/output_file.h"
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
#include <QTextDocument>

namespace jitflow::ui {

void writeReport(const QString& path, const QString& title, const Solution* charted, const QString& page) {
    io::writeFile(path, [&](QIODevice& device) {
        QPdfWriter pdf(&device);
        pdf.setTitle(title);
        pdf.setCreator("JitFlow");
        pdf.setResolution(120);
        const QPageSize paper(QLocale().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter
                                                                                         : QPageSize::A4);
        pdf.setPageLayout({paper, QPageLayout::Landscape, {14, 14, 14, 12}, QPageLayout::Millimeter});

        constexpr int footerHeight = 30;
        const QSize room(pdf.width(), pdf.height() - footerHeight);
        QFont type;
        type.setPixelSize(15);
        QTextDocument text;
        text.documentLayout()->setPaintDevice(&pdf);
        text.setDefaultFont(type);
        text.setDocumentMargin(0);
        text.setHtml(page);
        text.setPageSize(room);

        QCPPainter painter(&pdf);
        painter.setMode(QCPPainter::pmVectorized);
        const ChartColours colours = ChartColours::light();
        const int first = charted ? 0 : 1;
        for (int number = first; number <= text.pageCount(); ++number) {
            if (number > first)
                pdf.newPage();
            painter.save();
            if (number == 0) {
                GanttPicture picture(title, *charted);
                picture.paint(painter, room.boundedTo(picture.size()));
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
