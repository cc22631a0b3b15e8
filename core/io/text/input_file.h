#pragma once

#include <QByteArray>
#include <QString>

namespace jitflow::io {

/// The bytes of a file, or of standard input for "-". Throws InputError if it is unreadable or past the size
/// limit.
QByteArray readFileBytes(const QString& path);

} // namespace jitflow::io
