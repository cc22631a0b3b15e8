#pragma once

#include <QByteArray>
#include <QString>

namespace jitflow::io {

/// The bytes of a file, or of standard input for "-". Throws InputError if it is unreadable or past the size
/// limit.
QByteArray readFileBytes(const QString& path);

/// UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32. Throws InputError for anything else.
QByteArray decodeText(QByteArray bytes);

} // namespace jitflow::io
