#include "core/io/results/report_table.h"

#include "core/io/text/json.h"
#include "core/io/text/text_table.h"

#include <QFileInfo>
#include <QLocale>
#include <QMap>
#include <QRegularExpression>

#include <array>

namespace jitflow::io {
namespace {

using Cells = QList<ReportTable::Cell>;

template <typename TextOf>
QStringList cellTexts(const Cells& cells, const TextOf& textOf) {
    QStringList texts;
    for (const ReportTable::Cell& cell : cells)
        texts << textOf(cell);
    return texts;
}

void writeTablesAsCsv(const QList<ReportTable>& tables, QIODevice& device) {
    TextSink sink(device);
    for (const ReportTable& table : tables) {
        if (tables.size() > 1)
            writeLine(sink, (&table == &tables.front() ? "" : "\n") + table.key);
        for (const Cells& row : QList<Cells>{table.headers} + table.rows)
            writeLine(sink, cellTexts(row, std::mem_fn(&ReportTable::Cell::plain)).join(u','));
    }
}

void writeTablesAsMarkdown(const QList<ReportTable>& tables, QIODevice& device) {
    TextSink sink(device);
    const auto escaped = [](QString text) {
        return text.replace(QRegularExpression(R"(([\\|*_<\[`]))"), R"(\\1)");
    };
    const auto writeRow = [&](const Cells& row) {
        writeLine(sink, "| " +
                            cellTexts(row, [&](const auto& cell) { return escaped(cell.text); }).join(" | ") +
                            " |");
    };
    for (const ReportTable& table : tables) {
        writeLine(sink, (&table == &tables.front() ? "### " : "\n### ") + escaped(table.title) + "\n");
        writeRow(table.headers);
        writeLine(sink, "| ---" + QString(" | ---:").repeated(table.headers.size() - 1) + " |");
        std::for_each(table.rows.begin(), table.rows.end(), writeRow);
        if (!table.notes.isEmpty())
            writeLine(sink, "\n" + escaped(table.notes.join(u'\n')));
    }
}

QString latexText(const QString& text) {
    static const QMap<QChar, QString> commands{{u'\\', R"(\textbackslash{})"},
                                               {u'~', R"(\textasciitilde{})"},
                                               {u'^', R"(\textasciicircum{})"},
                                               {u'<', "$<$"},
                                               {u'>', "$>$"},
                                               {u'|', "$|$"},
                                               {u'≥', R"($\geq$)"},
                                               {u'−', "$-$"},
                                               {u'“', "``"},
                                               {u'”', "''"}};
    QString result;
    for (const QChar character : text)
        result +=
            commands.value(character, QStringView(u"#$%&_{}").contains(character) ? "\\" + QString(character)
                                                                                  : QString(character));
    return result;
}

void writeTablesAsLatex(const QList<ReportTable>& tables, QIODevice& device) {
    TextSink sink(device);
    const auto writeRow = [&](const Cells& row) {
        writeLine(sink, cellTexts(row, [](const auto& cell) { return latexText(cell.text); }).join(" & ") +
                            R"( \\)");
    };
    for (const ReportTable& table : tables) {
        writeLine(sink,
                  "\\begin{table}[htbp]\n\\centering\\scriptsize\\setlength{\\tabcolsep}{3pt}\n\\caption{" +
                      latexText(table.title) + "}");
        writeLine(sink, "\\begin{tabular}{l" + QString(table.headers.size() - 1, u'r') + "}\n\\hline");
        writeRow(table.headers);
        writeLine(sink, "\\hline");
        std::for_each(table.rows.begin(), table.rows.end(), writeRow);
        writeLine(sink, "\\hline\n\\end{tabular}\n\\par\\smallskip " + latexText(table.notes.join(u' ')) +
                            "\n\\end{table}\n");
    }
}

constexpr std::array tableFormatTable{
    TableFormat{QT_TRANSLATE_NOOP("Formats", "CSV tables"), "csv", writeTablesAsCsv},
    TableFormat{QT_TRANSLATE_NOOP("Formats", "Markdown tables"), "md", writeTablesAsMarkdown},
    TableFormat{QT_TRANSLATE_NOOP("Formats", "LaTeX tables"), "tex", writeTablesAsLatex}};

} // namespace

ReportTable::Cell numberCell(std::optional<double> value, int decimals) {
    if (!value)
        return {};
    return {QString::number(*value, 'f', decimals).replace(u'.', QLocale().decimalPoint()),
            QString::fromStdString(formatReal(*value))};
}

std::span<const TableFormat> tableFormats() {
    return tableFormatTable;
}

const TableFormat& tableFormatOf(const QString& path) {
    for (const TableFormat& format : tableFormatTable)
        if (QFileInfo(path).suffix().toLower() == format.suffix)
            return format;
    return tableFormatTable.front();
}

void writeTablesAsText(const QList<ReportTable>& tables, QIODevice& device) {
    TextSink sink(device);
    const auto shown = std::mem_fn(&ReportTable::Cell::text);
    for (const ReportTable& table : tables) {
        writeLine(sink, table.title);
        writeTextTable(sink, cellTexts(table.headers, shown), "l" + std::string(table.headers.size(), 'r'),
                       static_cast<int>(table.rows.size()),
                       [&](int row) { return cellTexts(table.rows[row], shown); });
        for (const QString& note : table.notes)
            writeLine(sink, "  " + note);
        writeLine(sink);
    }
}

} // namespace jitflow::io
