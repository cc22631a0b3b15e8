#include "core/io/text/input_file.h"

#include "core/model/input_error.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

#include <algorithm>
#include <cstdio>

namespace jitflow::io {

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

} // namespace jitflow::io
