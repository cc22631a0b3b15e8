#include "core/io/workbook/workbook_check.h"

#include <QByteArray>
#include <QFile>
#include <zip.h>

#include <memory>
#include <optional>

namespace jitflow::io {
namespace {

/// The end tag of the element that follows the XML declaration.
QByteArray rootEndTag(const QByteArray& start) {
    const qsizetype name = start.indexOf('<', 1) + 1;
    return "</" + start.mid(name, start.indexOf(' ', name) - name) + ">";
}

/// Nothing if the part breaks off. Users' text has no bare "<", so tags can be counted without a parser.
std::optional<std::int64_t> cellsInPart(zip_t* archive, zip_int64_t index) {
    constexpr qsizetype overlap = 64;
    const QByteArray cellTag = "<c r=";
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive, index, 0),
                                                                  zip_fclose);
    QByteArray piece(1 << 16, Qt::Uninitialized);
    QByteArray endTag;
    QByteArray tail;
    std::int64_t cells = 0;
    zip_int64_t length = -1;
    while (part && (length = zip_fread(part.get(), piece.data(), piece.size())) > 0) {
        const QByteArray text = tail + piece.first(length);
        if (endTag.isEmpty())
            endTag = rootEndTag(text);
        cells += text.count(cellTag) - tail.count(cellTag);
        tail = text.right(overlap);
    }
    return length == 0 && !endTag.isEmpty() && tail.trimmed().endsWith(endTag) ? std::optional(cells)
                                                                               : std::nullopt;
}

} // namespace

bool isWholeWorkbook(const QString& path, std::int64_t cells) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr), zip_discard);
    for (zip_int64_t index = 0; archive && index < zip_get_num_entries(archive.get(), 0); ++index) {
        const std::optional<std::int64_t> found = cellsInPart(archive.get(), index);
        if (!found)
            return false;
        cells -= *found;
    }
    return archive && cells == 0;
}

} // namespace jitflow::io
