#pragma once

#include "core/io/formats/input_formats.h"

#include <QByteArray>
#include <QMap>
#include <QString>

#include <utility>

namespace jitflow::test {

/// The jobs as a clean table, or else the first problem with the flag that settles it.
QString readAs(const QByteArray& bytes, const io::ImportOptions& options = {});
QString noticesOf(const QByteArray& bytes, const io::ImportOptions& options = {});

QByteArray zipOf(const QMap<QString, QByteArray>& members);

/// The members of a workbook, with the content of each sheet's sheetData by its name. Style 1 is a date, 2 a
/// date with its time, 3 a length, 4 a length in days and hours, and 5 a number of four digits.
QMap<QString, QByteArray> workbookMembers(const QList<std::pair<QString, QByteArray>>& sheets,
                                          const QByteArray& sharedStrings = {}, bool from1904 = false);

/// Rows of cells with commas between, as sheetData: numbers, or else inline strings.
QByteArray sheetRows(const QByteArray& table);

} // namespace jitflow::test
