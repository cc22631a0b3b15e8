#include "core/io/workbook/xml_part.h"

#include "core/model/units.h"

#include <QByteArray>

#include <cstdint>
#include <utility>

namespace jitflow::io {

void XmlPart::read(const ZipArchive& archive, const QString& name, const ReadWatch& watch) const {
    const std::int64_t size = archive.size(name);
    std::int64_t done = 0;
    read(
        [&](const Taker& take) {
            archive.unpack(name, [&](const QByteArray& piece) {
                watch.tick(0, shareOf(done += piece.size(), size));
                return take(piece);
            });
        },
        name);
}

void XmlPart::read(const std::function<void(const Taker&)>& source, const QString& name) const {
    const auto refuse = [&](Fault fault) { throw InputError({.fault = fault, .value = name.toStdString()}); };
    QXmlStreamReader xml;
    int depth = 0;
    int piecesWithoutElement = 0;
    bool finished = false;
    source([&](const QByteArray& piece) {
        // No cell is that long, and the parser would hold it all.
        if (++piecesWithoutElement > 32)
            refuse(Fault::DamagedWorkbook);
        xml.addData(piece);
        while (!finished && xml.readNext() != QXmlStreamReader::Invalid) {
            if (xml.isStartElement()) {
                piecesWithoutElement = 0;
                if (++depth > limits::nesting)
                    refuse(Fault::NestedTooDeep);
                opened(xml.name(), xml.attributes());
            } else if (xml.isEndElement()) {
                if (closed)
                    closed(xml.name());
                finished = --depth == 0 || (enough && enough());
            } else if (xml.isCharacters() && text) {
                text(xml.text());
            } else if (xml.isDTD()) {
                // No spreadsheet writes one, and its entities could blow up.
                refuse(Fault::DamagedWorkbook);
            }
        }
        return depth == 0 || (!finished && xml.error() == QXmlStreamReader::PrematureEndOfDocumentError);
    });
    if (!finished)
        refuse(Fault::DamagedWorkbook);
}

void CellText::add(QStringView piece) {
    if (inside_)
        text_ += piece;
}

std::string CellText::take() {
    const QString text = std::exchange(text_, {});
    // A character that XML cannot hold is written as _x000D_.
    constexpr qsizetype length = 7;
    if (!text.contains(u"_x"))
        return text.toStdString();
    QString plain;
    for (qsizetype at = 0; at < text.size();) {
        const QStringView rest = QStringView(text).mid(at, length);
        bool escaped = rest.size() == length && rest.startsWith(u"_x") && rest.back() == u'_';
        const ushort code = escaped ? rest.mid(2, 4).toUShort(&escaped, 16) : 0;
        plain += escaped ? QChar(code) : text[at];
        at += escaped ? length : 1;
    }
    return plain.toStdString();
}

} // namespace jitflow::io
