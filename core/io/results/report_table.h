#pragma once

#include <QIODevice>
#include <QList>
#include <QString>

#include <span>

namespace jitflow::io {

/// A table for people and for programs alike.
struct ReportTable {
    /// One value of a report's table.
    struct Cell {
        /// In the user's language.
        QString text = {};
        /// For CSV, where nothing depends on the language.
        QString plain = {};
    };

    /// Names the table in a CSV file.
    QString key;
    QString title;
    QList<Cell> headers = {};
    QList<QList<Cell>> rows = {};
    QStringList notes = {};
};

ReportTable::Cell numberCell(std::optional<double> value, int decimals);

/// A way to write a report's tables, such as Markdown.
struct TableFormat {
    /// English, with translations under the context "Formats".
    const char* title;
    const char* suffix;
    void (*write)(const QList<ReportTable>& tables, QIODevice& device);
};

/// CSV, Markdown and LaTeX. In CSV, a blank line and a key stand before each table if there are several.
std::span<const TableFormat> tableFormats();
/// By the file's ending; CSV for any other.
const TableFormat& tableFormatOf(const QString& path);

void writeTablesAsText(const QList<ReportTable>& tables, QIODevice& device);

} // namespace jitflow::io
