#include "core/io/plugins/plugin_run.h"

#include "core/io/system/shell_process.h"
#include "core/io/wording/values.h"
#include "core/solvers/base/stopwatch.h"

#include <QStringDecoder>

namespace jitflow::io {
namespace {

class PluginRun {
    Q_DECLARE_TR_FUNCTIONS(PluginRun)

public:
    PluginRun(const SolveRequest& request, const ErrorOutput& onErrorOutput)
        : request_(request), onErrorOutput_(onErrorOutput), reader_(request) {}

    Proposal run(const Plugin& plugin) {
        try {
            return watch(plugin.command);
        } catch (const PluginError& error) {
            throw PluginError(
                tr("The heuristic %1 failed. %2").arg(plugin.name, QString::fromUtf8(error.what())));
        }
    }

private:
    Proposal watch(const QString& command) {
        constexpr int millisecondsBetweenLooks = 20;
        const std::string input = pluginInput(request_);
        if (!process_.run(command))
            throw PluginError(tr("It could not be started: %1").arg(process_.errorString()));
        process_.write(input.data(), static_cast<qint64>(input.size()));
        process_.closeWriteChannel();
        const double limit = request_.options.timeLimit.value_or(defaultTimeLimit);
        const Stopwatch stopwatch;
        while (process_.state() != QProcess::NotRunning) {
            process_.waitForReadyRead(millisecondsBetweenLooks);
            takeOutput();
            if (request_.stop.stop_requested())
                throw Cancelled();
            if (stopwatch.seconds() > limit + std::max(3.0, limit / 2))
                throw PluginError(tr("It was still running after %1, though the time limit is %2.")
                                      .arg(secondsText(stopwatch.seconds()), secondsText(limit)));
        }
        takeOutput();
        requireCleanExit();
        const std::optional<Proposal> proposal = reader_.finish();
        if (!reader_.unknownEvents().isEmpty())
            onErrorOutput_(tr("These events mean nothing to JitFlow, and were passed over: %1")
                               .arg(reader_.unknownEvents().join(", ")) +
                           "\n");
        if (!proposal)
            throw PluginError(withLastWords(tr("It ended without a result.")));
        return *proposal;
    }

    void takeOutput() {
        constexpr qsizetype mostPassedOn = 1 << 20;
        constexpr qsizetype mostKept = 2000;
        const QString errors = decoder_(process_.readAllStandardError());
        if (!errors.isEmpty() && passedOn_ < mostPassedOn)
            onErrorOutput_(passedOn_ + errors.size() < mostPassedOn
                               ? errors
                               : errors.left(mostPassedOn - passedOn_) + "\n" +
                                     tr("The rest of its error output is left out.") + "\n");
        passedOn_ += errors.size();
        lastErrors_ = (lastErrors_ + errors.right(mostKept)).right(mostKept);
        const QByteArray output = process_.readAllStandardOutput();
        reader_.feed({output.constData(), static_cast<std::size_t>(output.size())});
    }

    void requireCleanExit() const {
        if (process_.exitStatus() == QProcess::CrashExit)
            throw PluginError(withLastWords(tr("It crashed.")));
        if (process_.exitCode() != 0)
            throw PluginError(withLastWords(tr("It ended with exit status %1.").arg(process_.exitCode())));
    }

    /// The last line of an error output mostly names the cause.
    QString withLastWords(const QString& sentence) const {
        const QString line = lastErrors_.trimmed().section(u'\n', -1).right(300);
        return line.isEmpty() ? sentence
                              : tr("%1 Its last message: %2").arg(sentence, plainText(line.toStdString()));
    }

    const SolveRequest& request_;
    const ErrorOutput& onErrorOutput_;
    PluginReader reader_;
    ShellProcess process_;
    QStringDecoder decoder_{QStringDecoder::Utf8};
    qsizetype passedOn_ = 0;
    QString lastErrors_;
};

} // namespace

Proposal runPlugin(const Plugin& plugin, const SolveRequest& request, const ErrorOutput& onErrorOutput) {
    return PluginRun(request, onErrorOutput).run(plugin);
}

} // namespace jitflow::io
