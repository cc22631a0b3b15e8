#include "tests/support/programs.h"

#include <QJsonDocument>

namespace jitflow::test {

QJsonObject ProgramRun::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QString programPath(const QString& name) {
    return JITFLOW_BIN_DIR "/" + name;
}

void startProgram(QProcess& process, const QString& program, const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    environment.insert("LC_ALL", "C.UTF-8");
    process.setProcessEnvironment(environment);
    process.start(program.startsWith("jitflow") ? programPath(program) : program, arguments);
}

ProgramRun finish(QProcess& process) {
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

ProgramRun runProgram(const QString& program, const QStringList& arguments, const QByteArray& input) {
    QProcess process;
    startProgram(process, program, arguments);
    process.write(input);
    process.closeWriteChannel();
    return finish(process);
}

ProgramRun runCli(const QStringList& arguments, const QByteArray& input) {
    return runProgram("jitflow-cli", arguments, input);
}

} // namespace jitflow::test
