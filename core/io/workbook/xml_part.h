#pragma once

#include "core/io/text/encoding.h"
#include "core/io/text/read_watch.h"
#include "core/io/workbook/zip_archive.h"

#include <QString>

#include <cstring>
#include <functional>
#include <string>
#include <string_view>

namespace jitflow::io {

/// A name in XML. Comparing it with a literal compiles to a few instructions, which a string_view's may not.
struct XmlName {
    std::string_view text;

    template <std::size_t Size>
    bool
    operator==(const char (&literal)[Size]) const { // NOLINT(modernize-avoid-c-arrays): it gives the size.
        return text.size() == Size - 1 && std::memcmp(text.data(), literal, Size - 1) == 0;
    }
};

/// The attributes of one element, found by their names without a namespace. One that is missing is empty.
class XmlAttributes {
public:
    /// Names and values by turns, up to a null pointer.
    explicit XmlAttributes(const char* const* pairs) : pairs_(pairs) {}

    std::string_view operator[](std::string_view name) const;
    QString text(std::string_view name) const { return fromUtf8((*this)[name]); }
    /// 0 unless it is one.
    int number(std::string_view name) const;

private:
    const char* const* pairs_;
};

/// Takes the elements of one XML member of a workbook as they go by, in UTF-8. Names come without their
/// namespace.
struct XmlPart {
    std::function<void(XmlName name, XmlAttributes)> opened;
    std::function<void(XmlName name)> closed = {};
    std::function<void(std::string_view text)> text = {};
    /// Asked now and then.
    std::function<bool()> enough = {};

    /// Throws InputError if it is missing, damaged, or nested too deep.
    void read(const ZipArchive& archive, const QString& name, const ReadWatch& watch = {}) const;
    /// The same from any source, which hands over pieces for as long as the taker returns true.
    using Taker = std::function<bool(const QByteArray&)>;
    void read(const std::function<void(const Taker&)>& source, const QString& name) const;
};

/// XML has two spellings for it.
inline bool isTrue(std::string_view value) {
    return value == "1" || fromUtf8(value).compare(u"true", Qt::CaseInsensitive) == 0;
}

/// Gathers a cell's value, or the runs of its rich text, without the reading aids of Japanese.
class CellText {
public:
    void opened(XmlName name) {
        phonetic_ = phonetic_ || name == "rPh";
        // Some programs write an inline string and its value too, and one of the two is enough.
        if (name == "is")
            text_.clear();
        inside_ = !phonetic_ && (name == "t" || (name == "v" && text_.empty()));
    }

    void closed(XmlName name) {
        phonetic_ = phonetic_ && name != "rPh";
        inside_ = false;
    }

    void add(std::string_view piece) {
        if (inside_)
            text_ += piece;
    }

    /// It then starts afresh.
    std::string take();

private:
    std::string text_;
    bool inside_ = false;
    bool phonetic_ = false;
};

} // namespace jitflow::io
