#include "core/io/text/output_file.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace jitflow::io {
namespace {

void writeStream(const QString& path, const std::function<void(QIODevice&)>& write) {
    const bool standardOutput = path.isEmpty() || path == u"-";
    const QString name = standardOutput ? QCoreApplication::translate("Files", "standard output") : path;
    QFile file(path);
    if (!(standardOutput ? file.open(stdout, QIODevice::WriteOnly) : file.open(QIODevice::WriteOnly)))
        throw OutputError(name, file.errorString());
    write(file);
    if (file.error() != QFile::NoError || !file.flush())
        throw OutputError(name, file.errorString());
}

} // namespace

OutputError::OutputError(const QString& path, const QString& reason)
    : std::runtime_error(
          QCoreApplication::translate("Files", "%1: cannot be written: %2").arg(path, reason).toStdString()) {
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    // A pipe or a device must be written to, not replaced.
    const QFileInfo target(path);
    if (path.isEmpty() || path == u"-" || (target.exists() && !target.isFile() && !target.isDir())) {
        writeStream(path, write);
        return;
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw OutputError(path, file.errorString());
    write(file);
    // Qt 6.4 commits even if its last buffer could not be written, so that is flushed first.
    if (file.error() != QFile::NoError || !file.flush() || !file.commit())
        throw OutputError(path, file.errorString());
}

void TextSink::endLine() {
    text_ += '\n';
    if (text_.size() >= 1 << 16)
        flush();
}

void TextSink::flush() {
    device_.write(text_.data(), static_cast<qint64>(text_.size()));
    text_.clear();
}

} // namespace jitflow::io
