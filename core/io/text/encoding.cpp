#include "core/io/text/encoding.h"

#include "core/model/input_error.h"

#include <QByteArrayView>
#include <QStringConverter>
#include <QStringDecoder>
#include <uchardet.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace jitflow::io {
namespace {

/// Qt knows the code pages only where it was built with ICU, and this one must always be there.
constexpr std::string_view westernCodePage = "windows-1252";

QString fromWestern(QByteArrayView bytes) {
    // It differs from Latin-1 in the bytes 0x80 to 0x9F alone.
    constexpr std::u16string_view own = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = own[character.unicode() - 0x80];
    return text;
}

/// Text that starts in ASCII shows itself as UTF-16 by its zero bytes, even without a mark.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

[[noreturn]] void refuseFirstInvalidLine(const QByteArray& bytes) {
    std::int64_t row = 1;
    for (qsizetype start = 0;; ++row) {
        const qsizetype end = bytes.indexOf('\n', start);
        const QByteArrayView line =
            QByteArrayView(bytes).sliced(start, (end < 0 ? bytes.size() : end) - start);
        if (end < 0 || !line.isValidUtf8())
            throw InputError({.fault = Fault::UnknownEncoding,
                              .value = QString::fromUtf8(line).trimmed().toStdString(),
                              .other = "UTF-8",
                              .row = row});
        start = end + 1;
    }
}

/// An ISO code page and its Windows twin share most letters, and the detector takes one for the other. The
/// wrong one turns the other letters into signs.
std::string likelierTwin(const std::string& name, const QByteArray& text) {
    constexpr auto twins =
        std::to_array<std::pair<const char*, const char*>>({{"iso-8859-2", "windows-1250"},
                                                            {"iso-8859-7", "windows-1253"},
                                                            {"iso-8859-9", "windows-1254"},
                                                            {"iso-8859-13", "windows-1257"}});
    const auto lettersIn = [&](const char* encoding) {
        const QString decoded = QStringDecoder(encoding, QStringConverter::Flag::Stateless)(text);
        return std::count_if(decoded.begin(), decoded.end(),
                             [](QChar character) { return character.isLetter(); });
    };
    for (const auto& [iso, windows] : twins)
        if ((name == iso || name == windows) && lettersIn(iso) != lettersIn(windows))
            return lettersIn(iso) > lettersIn(windows) ? iso : windows;
    return name;
}

std::string guessCodePage(const QByteArray& bytes) {
    // Digits and commas would drown the few letters that tell.
    QByteArray letters;
    qsizetype foreign = 0;
    qsizetype paired = 0;
    for (qsizetype index = 0; index < bytes.size() && foreign < 20'000; ++index) {
        const auto high = [&](qsizetype at) {
            return at >= 0 && static_cast<unsigned char>(bytes[at]) >= 0x80;
        };
        foreign += high(index) ? 1 : 0;
        paired += high(index) && high(index - 1) ? 1 : 0;
        if (high(index) || bytes[index] >= '@')
            letters += bytes[index];
        else if (!letters.endsWith(' '))
            letters += ' ';
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), letters.constData(), letters.size());
    uchardet_data_end(detector.get());
    const std::string name = QByteArray(uchardet_get_charset(detector.get())).toLower().toStdString();
    // A few lone accents are too little to go on, and are most often Western.
    const bool tooLittle = foreign < 40 && 3 * paired < foreign;
    const bool western =
        name == "iso-8859-1" || name == "iso-8859-15" || name == "iso-8859-3" || name.starts_with("utf");
    return tooLittle || western || !isKnownEncoding(name) ? "windows-1252" : likelierTwin(name, letters);
}

QByteArray recoded(const QByteArray& bytes, const std::string& encoding) {
    if (encoding == westernCodePage)
        return fromWestern(bytes).toUtf8();
    QStringDecoder decoder(encoding.c_str(), QStringConverter::Flag::Stateless);
    const QString text = decoder(bytes);
    if (decoder.hasError())
        throw InputError(
            {.fault = Fault::UnknownEncoding,
             .value =
                 text.left(text.indexOf(QChar::ReplacementCharacter) + 10).section(u'\n', -1).toStdString(),
             .other = encoding});
    return text.toUtf8();
}

/// UTF-8 into which a few characters were pasted from a Western code page.
std::optional<QByteArray> mendedUtf8(const QByteArray& bytes) {

    QByteArray mended;
    qsizetype whole = 0;
    qsizetype stray = 0;
    for (qsizetype at = 0; at < bytes.size() && stray <= whole + 100;) {
        const int length = std::max(1, std::countl_one(static_cast<unsigned char>(bytes[at])));
        const QByteArrayView character =
            QByteArrayView(bytes).sliced(at, std::min<qsizetype>(length, bytes.size() - at));
        const bool valid = character.isValidUtf8();
        mended += valid ? character : QByteArrayView(fromWestern(character.first(1)).toUtf8());
        whole += valid && length > 1 ? 1 : 0;
        stray += valid ? 0 : 1;
        at += valid ? character.size() : 1;
    }
    return whole >= 2 * stray ? std::optional(mended) : std::nullopt;
}

QByteArray withoutMarks(QByteArray text) {
    qsizetype start = 0;
    while (viewOf(text).substr(start).starts_with("\xEF\xBB\xBF"))
        start += 3;
    if (start > 0)
        text.remove(0, start);
    // DOS programs close a text file with Ctrl-Z.
    if (text.endsWith('\x1A'))
        text.chop(1);
    if (text.contains('\0'))
        throw InputError({.fault = Fault::NotText});
    if (!text.isValidUtf8())
        refuseFirstInvalidLine(text);
    return text;
}

} // namespace

bool isKnownEncoding(const std::string& name) {
    return name == westernCodePage || (!name.empty() && QStringDecoder(name.c_str()).isValid());
}

QByteArray decodeText(QByteArray bytes) {
    if (const auto encoding = wideEncoding(bytes))
        bytes = recoded(bytes, QStringConverter::nameForEncoding(*encoding));
    return withoutMarks(std::move(bytes));
}

DecodedText decodeUsersText(QByteArray bytes, const std::string& encoding) {
    if (!encoding.empty() && !isKnownEncoding(encoding))
        throw InputError({.fault = Fault::NoSuchEncoding, .value = encoding});
    if (QStringConverter::encodingForData(bytes) ||
        (encoding.empty() && (wideEncoding(bytes) || bytes.contains('\0') || bytes.isValidUtf8())))
        return {decodeText(std::move(bytes))};
    if (const std::optional<QByteArray> mended = encoding.empty() ? mendedUtf8(bytes) : std::nullopt)
        return {withoutMarks(*mended), "UTF-8 + windows-1252"};
    const std::string guess = encoding.empty() ? guessCodePage(bytes) : std::string();
    return {withoutMarks(recoded(bytes, encoding + guess)), guess};
}

std::string_view trimmed(std::string_view text) {
    const auto plain = [](char character) {
        return character > ' ' && static_cast<unsigned char>(character) < 0x80;
    };
    for (std::size_t before = 0;
         before != text.size() && !text.empty() && !(plain(text.front()) && plain(text.back()));) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\xC2\xA0", "\xE2\x80\xAF",
                                             "\xE2\x80\x8B", "\xE3\x80\x80", "\xEF\xBB\xBF"}) {
            if (text.starts_with(space))
                text.remove_prefix(space.size());
            if (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

} // namespace jitflow::io
