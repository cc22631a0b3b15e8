#pragma once

#include <QTemporaryDir>

namespace jitflow::test {

/// A folder that goes when the test ends.
class Scratch {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;
    QStringList files() const;

private:
    QTemporaryDir folder_;
};

} // namespace jitflow::test
