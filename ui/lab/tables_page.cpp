#include "ui/lab/tables_page.h"

#include "ui/common/rich_text.h"
#include "ui/common/theme.h"

#include <QScrollBar>

namespace jitflow::ui {

TablesPage::TablesPage(LabSession& session, Source tables, QWidget* parent)
    : QTextBrowser(parent), session_(session), source_(tables) {
    setFrameShape(NoFrame);
    document()->setDocumentMargin(12);
    connect(&session, &LabSession::resultsChanged, this, &TablesPage::refresh);
    onPaletteChange(*this, [this] { refresh(); });
}

void TablesPage::showPublished(bool shown) {
    published_ = shown;
    refresh();
}

void TablesPage::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    refresh();
}

QString TablesPage::tableHtml(const io::ReportTable& table) const {
    const ChartColours colours = ChartColours::matching(palette());
    const auto row = [](const QList<io::ReportTable::Cell>& cells, const QColor& background,
                        const QString& style) {
        QString text = "<tr bgcolor='" + background.name() + "'>";
        for (const io::ReportTable::Cell& cell : cells)
            text +=
                QString(
                    "<td align='%1' valign='bottom' style='padding:2px 6px;white-space:nowrap;%2'>%3</td>")
                    .arg(&cell == &cells.front() ? "left" : "right", style,
                         style.isEmpty() ? cell.text.toHtmlEscaped()
                                         : cell.text.toHtmlEscaped().replace(" (", "<br>("));
        return text + "</tr>";
    };
    QString text = html::heading(table.title) + "<table cellspacing='0'>" +
                   row(table.headers, colours.grid, "font-weight:bold");
    for (qsizetype index = 0; index < table.rows.size(); ++index)
        text += row(table.rows[index], index % 2 == 0 ? colours.background : colours.stripe, {});
    return text + "</table>" + html::paragraph(table.notes.join(u' '));
}

void TablesPage::refresh() {
    if (!isVisible() || !session_.summary())
        return;
    QString text;
    for (const io::ReportTable& table : source_(*session_.summary(), published_))
        text += tableHtml(table);
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
    setHtml(text);
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
}

} // namespace jitflow::ui
