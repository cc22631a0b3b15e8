#include "core/io/text/text_table.h"

namespace jitflow::io {

void writeLine(TextSink& sink, const QString& line) {
    sink.text() += line.toStdString();
    sink.endLine();
}

void writeTextTable(TextSink& sink, const QStringList& headers, std::string_view alignment, int rowCount,
                    const std::function<QStringList(int)>& rowAt) {
    std::vector<qsizetype> widths(headers.size());
    const auto measure = [&](const QStringList& cells) {
        for (qsizetype column = 0; column < cells.size(); ++column)
            widths[column] = std::max(widths[column], cells[column].size());
    };
    const auto write = [&](const QStringList& cells) {
        QString line;
        for (qsizetype column = 0; column < cells.size(); ++column)
            line += "  " + (alignment[column] == 'r' ? cells[column].rightJustified(widths[column])
                                                     : cells[column].leftJustified(widths[column]));
        while (line.endsWith(u' '))
            line.chop(1);
        writeLine(sink, line);
    };
    measure(headers);
    for (int row = 0; row < rowCount; ++row)
        measure(rowAt(row));
    write(headers);
    for (int row = 0; row < rowCount; ++row)
        write(rowAt(row));
}

} // namespace jitflow::io
