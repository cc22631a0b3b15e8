#include "core/io/plugins/protocol.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"

#include <map>

namespace jitflow::io {
namespace {

/// Enough for the names of all jobs several times over, or for millions of steps.
std::size_t mostOutputFor(const SolveRequest& request) {
    std::size_t bytes = request.onStep ? 512 << 20 : 64 << 20;
    for (const std::string& name : request.instance->data().jobNames)
        bytes += 16 * (name.size() + 32);
    return bytes;
}

} // namespace

PluginReader::PluginReader(const SolveRequest& request)
    : request_(request), steps_(request), bytesLeft_(mostOutputFor(request)) {
    for (const JobIndex job : request.instance->jobs())
        jobs_.emplace(request.instance->jobName(job), job);
}

void PluginReader::feed(std::string_view bytes) {
    if (bytes.size() > bytesLeft_)
        throw PluginError(tr("Its output does not end. It was stopped after %1 MB.")
                              .arg(countText(static_cast<std::int64_t>(mostOutputFor(request_) >> 20))));
    bytesLeft_ -= bytes.size();
    for (std::size_t end = 0; (end = bytes.find('\n')) != std::string_view::npos;
         bytes.remove_prefix(end + 1)) {
        takeLine(unfinished_.append(bytes.substr(0, end)));
        unfinished_.clear();
    }
    unfinished_ += bytes;
}

std::optional<Proposal> PluginReader::finish() {
    takeLine(std::exchange(unfinished_, {}));
    if (result_ && !stepped_)
        appendInTurn(
            request_,
            {result_->sequence.begin() + std::ssize(steps_.builder().evaluator().frozen()),
             result_->sequence.begin() + result_->acceptedCount.value_or(request_.instance->jobCount())},
            [](JobIndex) { return OwnSteps::next(); });
    return result_;
}

void PluginReader::refuse(const QString& cause) const {
    throw PluginError(tr("Line %1 of its output: %2").arg(countText(lineNumber_), cause));
}

void PluginReader::takeLine(std::string_view line) {
    ++lineNumber_;
    if (line.find_first_not_of(" \t\r") == std::string_view::npos)
        return;
    if (result_)
        refuse(tr("It goes on after its result."));
    try {
        const JsonTree tree(line);
        if (tree.root().kind() != JsonTree::Kind::Object)
            throw InputError({.fault = Fault::NotJson});
        takeEvent(tree.root());
    } catch (const InputError& error) {
        if (error.problem.fault == Fault::NotJson)
            refuse(tr("“%1” is not a JSON object. Messages belong on the error output.")
                       .arg(excerpt(std::string(line.substr(0, 200)))));
        if (error.problem.fault == Fault::BadSetting)
            refuse(tr("The member “%1” is missing, or is not what it should be.")
                       .arg(excerpt(error.problem.value)));
        refuse(InputText::cause(error.problem));
    }
}

void PluginReader::takeEvent(const Json& json) {
    using enum OwnStep::Verb;
    static const std::map<std::string_view, OwnStep::Verb> verbs{
        {"accept", Insert}, {"insert", Insert}, {"swap", Swap}, {"remove", Remove},
        {"reject", Reject}, {"try", Try},       {"late", Try}};
    constexpr int mostUnknown = 5;
    const std::string_view event = json["event"].string();
    const auto verb = verbs.find(event);
    if (event == "result")
        takeResult(json);
    else if (event == "source")
        takeSource(json);
    else if (verb != verbs.end() && request_.onStep)
        takeStep(verb->second, json);
    else if (const QString name = excerpt(std::string(event));
             verb == verbs.end() && unknownEvents_.size() < mostUnknown && !unknownEvents_.contains(name))
        unknownEvents_ << name;
}

JobIndex PluginReader::jobOf(const Json& name) const {
    const auto found = jobs_.find(name.string());
    if (found == jobs_.end())
        throw InputError({.fault = Fault::UnknownJob, .value = std::string(name.string())});
    return found->second;
}

/// The frozen jobs go first, wherever it has put them.
void PluginReader::takeResult(const Json& json) {
    std::vector<std::string> names;
    json["order"].forEach([&](const Json& name) { names.emplace_back(name.string()); });
    const Sequence order = sequenceFromNames(*request_.instance, names);
    const Evaluator& evaluator = steps_.builder().evaluator();
    Proposal proposal{followedByTheRest(evaluator.frozen(), order)};
    if (const std::optional<Json> accepted = json.find("accepted"))
        proposal.acceptedCount = static_cast<int>(
            std::ssize(evaluator.frozen()) +
            std::count_if(order.begin(), order.begin() + accepted->integer(0, std::ssize(order)),
                          [&](JobIndex job) { return !evaluator.isFrozen(job); }));
    result_ = std::move(proposal);
}

void PluginReader::takeSource(const Json& json) {
    constexpr std::size_t mostLines = 2000;
    constexpr std::size_t longestLine = 400;
    Pseudocode source = OwnSteps::pseudocode();
    json["lines"].forEach([&](const Json& line) {
        if (source.lines.size() < mostLines)
            source.lines.push_back({0, std::string(line.string().substr(0, longestLine))});
    });
    if (request_.onPseudocode)
        request_.onPseudocode(source);
}

void PluginReader::takeStep(OwnStep::Verb verb, const Json& json) {
    constexpr std::size_t longestNote = 400;
    const Evaluator& evaluator = steps_.builder().evaluator();
    OwnStep step{verb, jobOf(json["job"])};
    if (verb == OwnStep::Verb::Swap)
        step.other = jobOf(json["removed"]);
    if (verb == OwnStep::Verb::Try && json.find("candidate"))
        step.other = jobOf(json["candidate"]);
    if (const std::optional<Json> position = json.find("position");
        position && (verb == OwnStep::Verb::Try || verb == OwnStep::Verb::Insert))
        step.position =
            static_cast<int>(position->integer(1, limits::jobs) - 1 - std::ssize(evaluator.frozen()));
    if (const std::optional<Json> line = json.find("line"))
        step.line = static_cast<int>(line->integer(1, limits::jobs)) - 1;
    if (const std::optional<Json> note = json.find("note"))
        step.note = note->string().substr(0, longestNote);

    const std::optional<StepFlaw> flaw = steps_.take(step);
    stepped_ = stepped_ || !flaw;
    const Instance& instance = *request_.instance;
    // A plug-in need not know of frozen jobs, so what it does with them is passed over.
    if (!flaw || flaw == StepFlaw::JobIsFrozen)
        return;
    if (flaw == StepFlaw::AlreadyInSequence)
        refuse(tr("%1 is in the sequence already.").arg(jobText(instance, step.job)));
    if (flaw == StepFlaw::NoSuchPosition)
        refuse(tr("%1 cannot go to that position, which is frozen or lies beyond the sequence.")
                   .arg(jobText(instance, step.job)));
    refuse(
        tr("%1 is frozen, or is not in the sequence.").arg(jobText(instance, step.other.value_or(step.job))));
}

} // namespace jitflow::io
