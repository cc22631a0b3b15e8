#pragma once

#include <QByteArray>
#include <QString>

#include <string>
#include <string_view>

namespace jitflow::io {

/// A user's text as UTF-8, and how it was decoded.
struct DecodedText {
    /// UTF-8, without a byte-order mark.
    QByteArray text;
    /// The code page, if it had to be guessed.
    std::string guess = {};
};

/// Goes by `encoding` if one is given, else by a byte-order mark, else by whether it is UTF-8, and else
/// guesses. Throws InputError.
DecodedText decodeUsersText(QByteArray bytes, const std::string& encoding = {});

/// For JitFlow's own files, which are Unicode or damaged.
QByteArray decodeText(QByteArray bytes);

bool isKnownEncoding(const std::string& name);

inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}
inline QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Without the blanks around it, fixed and zero-width ones included.
std::string_view trimmed(std::string_view text);

} // namespace jitflow::io
