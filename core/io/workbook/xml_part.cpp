#include "core/io/workbook/xml_part.h"

#include "core/model/units.h"

#include <QByteArray>

#include <charconv>
#include <cstdint>
#include <exception>
#include <expat.h>
#include <memory>
#include <utility>

namespace jitflow::io {

namespace {

std::string_view localName(const char* name) {
    const char* end = name;
    for (; *end != '\0'; ++end)
        name = *end == ':' ? end + 1 : name;
    return {name, static_cast<std::size_t>(end - name)};
}

/// One pass of Expat over a part.
class XmlPass {
public:
    XmlPass(const XmlPart& part, const QString& name) : part_(part), name_(name.toStdString()) {
        if (!parser_)
            throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), call<&XmlPass::open>, call<&XmlPass::close>);
        if (part.text)
            XML_SetCharacterDataHandler(parser_.get(), call<&XmlPass::addText>);
        XML_SetStartDoctypeDeclHandler(parser_.get(), call<&XmlPass::refuseDoctype>);
    }

    /// Returns whether it wants more.
    bool take(const QByteArray& piece) {
        // No cell is that long, and the parser would hold it all.
        if (++piecesWithoutElement_ > 32)
            refuse(Fault::DamagedWorkbook);
        if (!finished_ &&
            XML_Parse(parser_.get(), piece.constData(), static_cast<int>(piece.size()), 0) != XML_STATUS_OK &&
            !finished_) {
            if (failure_)
                std::rethrow_exception(failure_);
            refuse(Fault::DamagedWorkbook);
        }
        // A whole part is unpacked to its end, where its checksum is tested.
        return !finished_ || depth_ == 0;
    }

    void requireFinished() const {
        if (!finished_)
            refuse(Fault::DamagedWorkbook);
    }

private:
    /// An exception must not pass through Expat's C code.
    template <auto Handler, typename... Arguments>
    static void call(void* data, Arguments... arguments) {
        auto& pass = *static_cast<XmlPass*>(data);
        if (pass.finished_ || pass.failure_)
            return;
        try {
            (pass.*Handler)(arguments...);
        } catch (...) {
            pass.failure_ = std::current_exception();
        }
        if (pass.finished_ || pass.failure_)
            XML_StopParser(pass.parser_.get(), XML_FALSE);
    }

    [[noreturn]] void refuse(Fault fault) const { throw InputError({.fault = fault, .value = name_}); }

    void open(const char* name, const char** attributes) {
        piecesWithoutElement_ = 0;
        if (++depth_ > limits::nesting)
            refuse(Fault::NestedTooDeep);
        part_.opened({localName(name)}, XmlAttributes(attributes));
    }

    void close(const char* name) {
        if (part_.closed)
            part_.closed({localName(name)});
        finished_ = --depth_ == 0 || (part_.enough && part_.enough());
    }

    void addText(const char* text, int length) const { part_.text({text, static_cast<std::size_t>(length)}); }

    /// No spreadsheet writes one, and its entities could blow up.
    void refuseDoctype(const char* /*name*/, const char* /*systemId*/, const char* /*publicId*/,
                       int /*internal*/) const {
        refuse(Fault::DamagedWorkbook);
    }

    const XmlPart& part_;
    std::string name_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr),
                                                                         XML_ParserFree};
    int depth_ = 0;
    int piecesWithoutElement_ = 0;
    bool finished_ = false;
    std::exception_ptr failure_;
};

} // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
    for (const char* const* pair = pairs_; *pair; pair += 2)
        if (const std::string_view own = localName(*pair);
            own.size() == name.size() && own.front() == name.front() && own == name &&
            (own.data() == *pair || !std::string_view(*pair).starts_with("xmlns:")))
            return pair[1];
    return {};
}

int XmlAttributes::number(std::string_view name) const {
    const std::string_view digits = trimmed((*this)[name]);
    int value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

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
    XmlPass pass(*this, name);
    source([&](const QByteArray& piece) { return pass.take(piece); });
    pass.requireFinished();
}

std::string CellText::take() {
    // A character that XML cannot hold is written as _x000D_.
    constexpr qsizetype length = 7;
    if (text_.size() < length || text_.find("_x") == std::string::npos)
        return std::exchange(text_, {});
    const QString text = fromUtf8(std::exchange(text_, {}));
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
