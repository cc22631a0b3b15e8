#include "tests/support/scratch.h"

#include <QFile>

namespace jitflow::test {

QString Scratch::write(const QString& name, const QByteArray& content) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("cannot write %s", qPrintable(path(name)));
    return path(name);
}

QByteArray Scratch::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList Scratch::files() const {
    return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden);
}

} // namespace jitflow::test
