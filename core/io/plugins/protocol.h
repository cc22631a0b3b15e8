#pragma once

#include "core/io/project/json_tree.h"
#include "core/solvers/base/own_steps.h"

#include <QCoreApplication>

#include <stdexcept>
#include <unordered_map>

/// What passes between JitFlow and a plug-in; see resources/docs/plugins.md.
namespace jitflow::io {

/// Its text is a finished sentence in the user's language.
class PluginError : public std::runtime_error {
public:
    explicit PluginError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// The one line that a plug-in reads, with its line end.
std::string pluginInput(const SolveRequest& request);

/// Reads a plug-in's lines as they come, and passes its steps on. Its functions throw PluginError, which
/// names the line.
class PluginReader {
    Q_DECLARE_TR_FUNCTIONS(PluginReader)

public:
    /// The request must outlive it.
    explicit PluginReader(const SolveRequest& request);

    void feed(std::string_view bytes);
    /// At the end of the output. Nothing if it held no result.
    std::optional<Proposal> finish();
    /// The events that meant nothing, and were passed over.
    const QStringList& unknownEvents() const { return unknownEvents_; }

private:
    using Json = JsonTree::Value;

    void takeLine(std::string_view line);
    void takeEvent(const Json& json);
    void takeResult(const Json& json);
    void takeSource(const Json& json);
    void takeStep(OwnStep::Verb verb, const Json& json);
    JobIndex jobOf(const Json& name) const;
    [[noreturn]] void refuse(const QString& cause) const;

    const SolveRequest& request_;
    std::unordered_map<std::string_view, JobIndex> jobs_;
    OwnSteps steps_;
    bool stepped_ = false;
    std::optional<Proposal> result_;
    std::string unfinished_;
    std::int64_t lineNumber_ = 0;
    std::size_t bytesLeft_;
    QStringList unknownEvents_;
};

} // namespace jitflow::io
