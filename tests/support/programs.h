#pragma once

#include <QJsonObject>
#include <QProcess>

namespace jitflow::test {

/// What a program printed, and its exit status.
struct ProgramRun {
    int status = -1;
    QString output;
    QString errors;

    QJsonObject json() const;
};

QString programPath(const QString& name);
/// Starts a built program in English, with no display.
void startProgram(QProcess& process, const QString& program, const QStringList& arguments);
ProgramRun finish(QProcess& process);
ProgramRun runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {});
ProgramRun runCli(const QStringList& arguments, const QByteArray& input = {});

} // namespace jitflow::test
