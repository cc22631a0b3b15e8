#include "app/options/input_options.h"

#include "app/options/goal_options.h"
#include "app/options/import_options.h"
#include "app/options/shared_options.h"
#include "core/io/formats/input_formats.h"
#include "core/io/formats/order_source.h"
#include "core/io/values/entry.h"
#include "core/io/values/shifts.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "core/project/draft.h"

#include <QStringList>

#include <algorithm>
#include <utility>

namespace jitflow::cli {
namespace {

void addDowntime(Draft& draft, const Instance& instance, const QString& text) {
    // Names and clock times can both hold colons, so the longest name that fits decides.
    const qsizetype dots = text.lastIndexOf("..");
    qsizetype colon = dots < 0 ? -1 : text.lastIndexOf(u':', dots);
    if (colon < 0)
        Arguments::refuse("downtime", text, "MACHINE:FROM..TO");
    while (colon > 0 && !instance.findMachine(text.left(colon).toStdString()))
        colon = text.lastIndexOf(u':', colon - 1);
    if (colon <= 0) {
        InputProblem problem{.fault = Fault::UnknownMachine, .value = text.section(u':', 0, 0).toStdString()};
        for (const Machine& machine : instance.data().machines)
            problem.names.push_back(machine.name);
        throw InputError(problem);
    }
    const Period stop{chosenDate("downtime", text.mid(colon + 1, dots - colon - 1), instance, false),
                      chosenDate("downtime", text.mid(dots + 2), instance, true)};
    if (stop.until <= stop.from)
        Arguments::refuse("downtime", text, Cli::tr("a stop that ends after it begins"));
    draft.data.machines[*instance.findMachine(text.left(colon).toStdString())].calendar.stops.push_back(stop);
}

void steer(Scenario& scenario, const Arguments& arguments) {
    if (!arguments.hasAny(steeringOptions()))
        return;
    arguments.refuseBoth("freeze", "freeze-until");
    const Instance& instance = scenario.instance();
    Draft draft(scenario.solution.schedule);
    // Jobs that have never been scheduled choose their machines with the new stops in mind.
    if (scenario.openedUnscheduled && !arguments.has("freeze-until"))
        draft.queues.clear();
    if (arguments.has("overtaking"))
        draft.data.overtaking = arguments.choice("overtaking", {"no", "yes"}) == 1;
    if (arguments.has("shifts"))
        draft.data.setShifts(io::parseShifts(arguments.text("shifts")));
    for (const QString& text : arguments.all("downtime"))
        addDowntime(draft, instance, text);
    for (const QString& name : arguments.all("must"))
        draft.data.steering[jobNamed(instance, name)].must = true;
    applyGoalOptions(draft, arguments);
    if (arguments.has("freeze"))
        draft.freezeFirst(scenario.schedule().positionOf(jobNamed(instance, arguments.text("freeze"))) + 1);
    if (arguments.has("freeze-until"))
        draft.freezeUntil(chosenDate("freeze-until", arguments.text("freeze-until"), instance, false));
    scenario.solution = std::move(draft).finish();
}

int chosenScenario(const Project& project, const QString& name) {
    if (const std::optional<int> index = project.find(name.toStdString()))
        return *index;
    if (name.toInt() >= 1 && name.toInt() <= std::ssize(project.scenarios))
        return name.toInt() - 1;
    InputProblem problem{.fault = Fault::UnknownScenario, .value = name.toStdString()};
    for (const Scenario& scenario : project.scenarios)
        problem.names.push_back(scenario.name);
    throw InputError(problem);
}

} // namespace

QList<QCommandLineOption> inputOptions() {
    const QCommandLineOption scenario(
        "scenario",
        Cli::tr("In a project: a name, or a number from 1. The default is the one saved as current."),
        "NAME");
    return steeringOptions() << scenario << importOptions();
}

QList<QCommandLineOption> steeringOptions() {
    return QList<QCommandLineOption>{
               {"shifts",
                Cli::tr("The working hours of every machine, such as “Mon-Fri 06:00-22:00”, or 24/7."),
                "HOURS"},
               {"downtime",
                Cli::tr("The machine is stopped from FROM until TO, which are numbers or dates. Repeatable."),
                "MACHINE:FROM..TO"},
               {"overtaking",
                Cli::tr("Whether each machine has a queue of its own. By default it has if there are "
                        "parallel machines or skipped stages."),
                "yes|no"},
               {"must", Cli::tr("This job must be on time. Repeatable."), "JOB"},
               {"freeze", Cli::tr("Keep the file's sequence up to and including this job."), "JOB"},
               {"freeze-until",
                Cli::tr("Keep the jobs that have had work by then, and start no other sooner."), "TIME"}} +
           goalOptions();
}

Time chosenDate(const QString& option, const QString& text, const Instance& instance, bool deadline) {
    try {
        return io::Entry(instance.dating(), io::DecimalMark::Point).date(text, deadline);
    } catch (const InputError& error) {
        throw UsageError("--" + option + ": " + io::InputText::problem(error.problem));
    }
}

// Every question about the columns is put at once, so that one more try can answer them all.
io::LoadedInstance readOrAsk(const io::InputFile& file, const io::ImportOptions& options) {
    io::LoadedInstance found = io::examine(file, options);
    const auto asksForRole = [&](std::size_t index) {
        return index < found.problems.size() && (found.problems[index].fault == Fault::TwoReadings ||
                                                 found.problems[index].fault == Fault::EmptyMachine);
    };
    std::size_t last = 0;
    for (; asksForRole(last) && asksForRole(last + 1); ++last)
        printMessage(io::InputText::failureWithFlag(InputError(found.problems[last])));
    if (!found.problems.empty())
        throw InputError(found.problems[last]);
    found.table.reset();
    for (const QString& notice : io::NoticeText::all(found, true))
        printMessage(file.path + ": " + notice);
    return found;
}

JobIndex jobNamed(const Instance& instance, const QString& name) {
    const std::optional<JobIndex> job = instance.findJob(name.toStdString());
    if (!job)
        throw InputError({.fault = Fault::UnknownJob, .value = name.toStdString()});
    return *job;
}

void applyOptions(Project& project, const Arguments& arguments) {
    if (arguments.has("scenario"))
        project.current = chosenScenario(project, arguments.text("scenario"));
    project.scenario().settings = chosenSettings(arguments, project.scenario().settings);
    steer(project.scenario(), arguments);
}

Project loadInput(const Arguments& arguments, const QString& fallback) {
    const QString path = arguments.file().isEmpty() ? fallback : arguments.file();
    refuseToOverwriteInput(arguments, "output");
    // Wrong usage is reported before a large file is read.
    chosenSettings(arguments, {});
    const io::ImportOptions options = chosenImport(arguments);
    const io::LoadedInstance loaded = readOrAsk(io::readInputFile(path), options);
    if (loaded.project && arguments.hasAny(importOptions()))
        throw UsageError(Cli::tr("The options for reading tables do not apply to a project."));

    Project project =
        loaded.project ? *loaded.project : projectOf(loaded.instance, "Base", chosenSettings(arguments, {}));
    if (!loaded.columns.empty())
        project.source = io::sourceOf(path, options, loaded);
    applyOptions(project, arguments);
    return project;
}

} // namespace jitflow::cli
