#pragma once

#include <QProcess>

namespace jitflow::io {

/// A command line, run by the system's shell. When this ends, so does all that the command has started.
class ShellProcess : public QProcess {
public:
    ShellProcess() = default;
    ~ShellProcess() override;

    /// Returns false if not even the shell starts.
    bool run(const QString& command);

    /// A path as one word of a command.
    static QString quoted(const QString& path);
    /// A command's words, as far as only blanks and quotes part them.
    static QStringList wordsOf(const QString& command);
    /// What starts Python 3 on this system.
    static QString python();

private:
    qint64 leader_ = 0;
};

} // namespace jitflow::io
