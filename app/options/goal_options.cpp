#include "app/options/goal_options.h"

#include "core/io/values/entry.h"
#include "core/io/wording/input_text.h"

namespace jitflow::cli {
namespace {

void applyCap(Draft& draft, const QString& text) {
    const qsizetype equals = text.lastIndexOf(u'=');
    const QString length = text.mid(equals + 1);
    std::optional<Time> cap;
    if (length != u"none")
        cap = chosenLength("max-tardiness", length, draft.data.dating);
    if (equals < 0) {
        draft.data.maxTardiness = cap;
        return;
    }
    const std::vector<std::string>& names = draft.data.jobNames;
    const auto job = std::find(names.begin(), names.end(), text.left(equals).toStdString());
    if (job == names.end())
        throw InputError({.fault = Fault::UnknownJob, .value = text.left(equals).toStdString()});
    draft.data.steering[job - names.begin()].maxTardiness = cap;
}

} // namespace

QList<QCommandLineOption> goalOptions() {
    return {
        {"max-tardiness",
         Cli::tr("No job may be tardier than this, or none. As JOB=TIME, it is for one job. Repeatable."),
         "TIME"},
        {"spread", Cli::tr("The standard deviation of a time, as a share of its length. The default is 0.1."),
         "X"},
        {"starts",
         Cli::tr("Whether a job's earlier operations start as early (the default) or as late as they can."),
         "early|late"},
        {"buffer", Cli::tr("With late starts: the working time that is left to spare. The default is 0."),
         "TIME"}};
}

Time chosenLength(const QString& option, const QString& text, const std::optional<Dating>& dating) {
    try {
        return io::Entry(dating, io::DecimalMark::Point).length(text);
    } catch (const InputError& error) {
        throw UsageError("--" + option + ": " + io::InputText::problem(error.problem));
    }
}

void applyGoalOptions(Draft& draft, const Arguments& arguments) {
    InstanceData& data = draft.data;
    for (const QString& text : arguments.all("max-tardiness"))
        applyCap(draft, text);
    if (arguments.hasValue("spread"))
        data.spread = std::llround(arguments.real("spread", 0, finestScale.toReal(limits::spread)) *
                                   finestScale.factor());
    if (arguments.has("starts"))
        data.lateStartBuffer = arguments.choice("starts", {"early", "late"}) == 1
                                   ? std::optional(data.lateStartBuffer.value_or(0))
                                   : std::nullopt;
    if (!arguments.has("buffer"))
        return;
    const Time buffer = chosenLength("buffer", arguments.text("buffer"), data.dating);
    if (data.lateStartBuffer)
        data.lateStartBuffer = buffer;
    else if (buffer > 0)
        throw UsageError(Cli::tr("--buffer needs --starts late."));
}

} // namespace jitflow::cli
