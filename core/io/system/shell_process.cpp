#include "core/io/system/shell_process.h"

#include <QRegularExpression>

#ifdef Q_OS_UNIX
#include <csignal>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace jitflow::io {

#ifdef Q_OS_UNIX

bool ShellProcess::run(const QString& command) {
    // In a process group of its own, it and its children can be ended with one signal.
    setChildProcessModifier([] {
        setsid();
#ifdef Q_OS_LINUX
        prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    });
    start("/bin/sh", {"-c", command});
    leader_ = waitForStarted() ? processId() : 0;
    return leader_ != 0;
}

ShellProcess::~ShellProcess() {
    if (leader_ != 0)
        ::kill(static_cast<pid_t>(-leader_), SIGKILL);
    waitForFinished();
}

QString ShellProcess::quoted(const QString& path) {
    static const QRegularExpression special(R"([^\w/.,+-])");
    return path.contains(special) ? "'" + QString(path).replace("'", R"('"'"')") + "'" : path;
}

QString ShellProcess::python() {
    return "python3";
}

#else

bool ShellProcess::run(const QString& command) {
    setNativeArguments("/s /c \"" + command + "\"");
    start("cmd.exe", {});
    leader_ = waitForStarted() ? processId() : 0;
    return leader_ != 0;
}

ShellProcess::~ShellProcess() {
    if (state() != NotRunning)
        execute("taskkill", {"/F", "/T", "/PID", QString::number(leader_)});
    waitForFinished();
}

QString ShellProcess::quoted(const QString& path) {
    return u'"' + path + u'"';
}

QString ShellProcess::python() {
    return "py -3";
}

#endif

QStringList ShellProcess::wordsOf(const QString& command) {
    static const QRegularExpression piece(R"re('([^']*)'|"([^"]*)"|([^\s'"]+))re");
    QStringList words;
    qsizetype end = -1;
    for (const QRegularExpressionMatch& match : piece.globalMatch(command)) {
        if (match.capturedStart() != end)
            words.emplaceBack();
        words.back() += match.captured(match.lastCapturedIndex());
        end = match.capturedEnd();
    }
    return words;
}

} // namespace jitflow::io
