#include "core/io/text/input_file.h"

#include "core/model/input_error.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

#include <algorithm>
#include <cstdio>

namespace jitflow::io {
namespace {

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
                              .row = row});
        start = end + 1;
    }
}

} // namespace

QByteArray readFileBytes(const QString& path) {
    if (QFileInfo(path).isDir())
        throw InputError({.fault = Fault::CannotRead,
                          .other = QCoreApplication::translate("Files", "It is a folder").toStdString()});
    QFile file(path);
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw InputError({.fault = Fault::CannotRead, .other = file.errorString().toStdString()});
    if (file.size() > limits::fileBytes)
        throw InputError({.fault = Fault::FileTooLarge});

    // A pipe has no size to ask for, so the limit is also checked while reading.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more; !(more = file.read(1 << 20)).isEmpty(); bytes += more)
        if (bytes.size() + more.size() > limits::fileBytes)
            throw InputError({.fault = Fault::FileTooLarge});
    if (file.error() != QFile::NoError)
        throw InputError({.fault = Fault::CannotRead, .other = file.errorString().toStdString()});
    return bytes;
}

QByteArray decodeText(QByteArray bytes) {
    if (const auto encoding = wideEncoding(bytes)) {
        QStringDecoder decoder(*encoding, QStringConverter::Flag::Stateless);
        bytes = QString(decoder(bytes)).toUtf8();
        if (decoder.hasError())
            throw InputError({.fault = Fault::NotText});
    }
    while (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    // DOS programs close a text file with Ctrl-Z.
    if (bytes.endsWith('\x1A'))
        bytes.chop(1);
    if (bytes.contains('\0'))
        throw InputError({.fault = Fault::NotText});
    if (!bytes.isValidUtf8())
        refuseFirstInvalidLine(bytes);
    return bytes;
}

} // namespace jitflow::io
