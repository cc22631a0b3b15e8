#include "ui/common/rich_text.h"

#include <QStringList>

namespace jitflow::ui::html {
namespace {

QString tableRow(const QStringList& cells, const QString& style = {}) {
    QString text = "<tr>";
    for (qsizetype column = 0; column < cells.size(); ++column)
        text += QString("<td align='%1' style='%2%3'>%4</td>")
                    .arg(column == 0 ? "left" : "right", column == 0 ? "" : "padding-left:10px;", style,
                         cells[column].toHtmlEscaped());
    return text + "</tr>";
}

} // namespace

QString heading(const QString& text) {
    return "<p style='margin-top:10px;margin-bottom:3px'><b>" + text.toHtmlEscaped() + "</b></p>";
}

QString paragraph(const QString& text) {
    return "<p style='margin-top:2px;margin-bottom:4px'>" + text.toHtmlEscaped() + "</p>";
}

QString labelledParagraph(const QString& label, const QString& text) {
    const QString rest = paragraph(text);
    return rest.first(rest.indexOf(u'>') + 1) + "<i>" + label.toHtmlEscaped() + ".</i> " +
           rest.sliced(rest.indexOf(u'>') + 1);
}

QString paragraphWithLink(const QString& text, const QString& linkText, const QString& target) {
    return paragraph(text).replace(
        "</p>", QString(" <a href=\"%1\">%2</a></p>").arg(target.toHtmlEscaped(), linkText.toHtmlEscaped()));
}

QString facts(const Facts& rows) {
    QList<QStringList> cells;
    for (const auto& [label, value] : rows)
        cells.append({label, value});
    return table({}, cells);
}

QString table(const QStringList& headers, const QList<QStringList>& rows) {
    QString text = "<table width='100%' cellspacing='0' cellpadding='1'>";
    if (!headers.isEmpty())
        text += tableRow(headers, "font-style:italic");
    for (const QStringList& row : rows)
        text += tableRow(row);
    return text + "</table>";
}

} // namespace jitflow::ui::html
