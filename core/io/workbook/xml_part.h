#pragma once

#include "core/io/text/read_watch.h"
#include "core/io/workbook/zip_archive.h"

#include <QString>
#include <QStringView>
#include <QXmlStreamAttributes>
#include <QXmlStreamReader>

#include <functional>
#include <string>

namespace jitflow::io {

/// Takes the elements of one XML member of a workbook as they go by. Names come without their namespace.
struct XmlPart {
    std::function<void(QStringView name, const QXmlStreamAttributes&)> opened;
    std::function<void(QStringView name)> closed = {};
    std::function<void(QStringView text)> text = {};
    /// Asked now and then.
    std::function<bool()> enough = {};

    /// Throws InputError if it is missing, damaged, or nested too deep.
    void read(const ZipArchive& archive, const QString& name, const ReadWatch& watch = {}) const;
    /// The same from any source, which hands over pieces for as long as the taker returns true.
    using Taker = std::function<bool(const QByteArray&)>;
    void read(const std::function<void(const Taker&)>& source, const QString& name) const;
};

/// XML has two spellings for it.
inline bool isTrue(QStringView value) {
    return value == u"1" || value.compare(u"true", Qt::CaseInsensitive) == 0;
}

/// Gathers a cell's value, or the runs of its rich text, without the reading aids of Japanese.
class CellText {
public:
    void opened(QStringView name) {
        phonetic_ = phonetic_ || name == u"rPh";
        // Some programs write an inline string and its value too, and one of the two is enough.
        if (name == u"is")
            text_.clear();
        inside_ = !phonetic_ && (name == u"t" || (name == u"v" && text_.isEmpty()));
    }

    void closed(QStringView name) {
        phonetic_ = phonetic_ && name != u"rPh";
        inside_ = false;
    }

    void add(QStringView piece);
    /// As UTF-8, and starts afresh.
    std::string take();

private:
    QString text_;
    bool inside_ = false;
    bool phonetic_ = false;
};

} // namespace jitflow::io
