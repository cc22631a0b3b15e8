#include "core/io/plugins/plugin.h"

#include "core/io/plugins/plugin_run.h"
#include "core/io/system/shell_process.h"
#include "core/solvers/registry.h"
#include "core/solvers/solution.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QRegularExpression>

namespace jitflow::io {
namespace {

std::string fingerprintOf(const Plugin& plugin) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    // A file counts by its content, so that the same script may lie elsewhere on another machine.
    for (const QString& word : ShellProcess::wordsOf(plugin.command)) {
        if (QFile file(word); QFileInfo(word).isFile() && file.open(QIODevice::ReadOnly))
            hash.addData(&file);
        else
            hash.addData(word.toUtf8() + ' ');
    }
    return hash.result().toHex().left(16).toStdString();
}

} // namespace

QStringList Plugin::files() const {
    QStringList words = ShellProcess::wordsOf(command);
    words.removeIf([](const QString& word) { return !QFileInfo(word).isFile(); });
    return words;
}

bool isPluginName(const QString& name) {
    static const QRegularExpression form(QRegularExpression::anchoredPattern("[a-z0-9][a-z0-9_-]{0,39}"));
    return form.match(name).hasMatch() && name.toStdString() != givenSequence;
}

QString freePluginName(const QString& command) {
    static const QRegularExpression others("[^a-z0-9_]+");
    const QStringList files = Plugin{{}, command}.files();
    const QString program = files.isEmpty() ? ShellProcess::wordsOf(command).value(0) : files.back();
    QString stem = QFileInfo(program).baseName().toLower().replace(others, "-").left(30);
    if (!isPluginName(stem))
        stem = "plugin";
    if (const Solver* taken = findSolver(stem.toStdString()); taken && !taken->isPlugin())
        stem.prepend("my-");
    QString name = stem;
    for (int number = 2; findSolver(name.toStdString()); ++number)
        name = stem + "-" + QString::number(number);
    return name;
}

Solver solverFor(const Plugin& plugin, const ErrorOutput& onErrorOutput) {
    return {.name = plugin.name.toStdString(),
            .title = plugin.name.toStdString(),
            .description = translatable("Solver", "A heuristic of your own"),
            .propose = [=](const SolveRequest& request) { return runPlugin(plugin, request, onErrorOutput); },
            .pseudocode = [](Objective) { return OwnSteps::pseudocode(); },
            .fingerprint = [=] { return fingerprintOf(plugin); }};
}

} // namespace jitflow::io
