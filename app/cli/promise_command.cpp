#include "app/cli/command.h"
#include "app/cli/watched_solve.h"
#include "app/options/shared_options.h"
#include "core/io/project/instance_json.h"
#include "core/io/results/json_dates.h"
#include "core/io/tables/cell_content.h"
#include "core/io/text/output_file.h"
#include "core/io/text/text_table.h"
#include "core/io/values/entry.h"
#include "core/io/wording/explanation_text.h"
#include "core/io/wording/input_text.h"
#include "core/project/draft.h"
#include "core/project/router.h"

#include <QCommandLineOption>
#include <QIODevice>

namespace jitflow::cli {
namespace {

/// The plan with the new order as its last job.
SchedulePtr withNewOrder(const SchedulePtr& plan, const Arguments& arguments) {
    Draft draft(plan);
    const JobIndex job = draft.addJob(arguments.text("job").toStdString());
    const std::vector<std::string> times = arguments.list("times");
    if (arguments.has("times") && std::ssize(times) != draft.stageCount())
        Arguments::refuse("times", arguments.text("times"),
                          Cli::tr("a time for each machine, %1 in all").arg(draft.stageCount()));
    try {
        const io::Entry entry(draft.data.dating, io::DecimalMark::Point);
        for (const StageIndex stage : indices<StageIndex>(times.size()))
            draft.time(job, stage) =
                times[stage] == io::skipWord ? skipped : entry.length(QString::fromStdString(times[stage]));
        draft.data.setFamily(job, FamilyNumbers(draft.data)(arguments.text("family").toStdString()));
        if (arguments.has("product"))
            orderProduct(draft.data, job, arguments.text("product").toStdString(),
                         entry.number(arguments.text("quantity")));
        draft.data.jobs[job].release = entry.date(arguments.text("release"));
    } catch (const InputError& error) {
        throw UsageError(io::InputText::problem(error.problem));
    }
    return std::move(draft).finish().schedule;
}

void writePromiseJson(io::TextSink& sink, const Promise& promise, const SafePromise& safe, JobIndex job) {
    const Schedule& best = promise.replanned ? *promise.replanned : *promise.inPlace;
    const Instance& instance = best.instance();

    io::JsonMembers json(sink.text());
    json.string("format", "jitflow-promise");
    json.decimal("version", 1);
    io::appendDating(json, instance);
    json.string("job", instance.jobName(job));
    json.decimal("due", best.finish(job), instance.timeScale());
    if (instance.dating())
        json.string("date", io::jsonDate(instance, best.finish(job)));
    json.boolean("proven", promise.proven);
    json.decimal("due_in_place", promise.inPlace->finish(job), instance.timeScale());
    json.decimal("safe_due", safe.date, instance.timeScale());
    if (instance.dating())
        json.string("safe_date", io::jsonDate(instance, safe.date));
    json.array("order", best.sequence(),
               [&](JobIndex each) { io::appendJsonString(sink.text(), instance.jobName(each)); });
    io::appendQueues(sink.text(), json, best);
    json.close();
    sink.endLine();
}

void runPromise(const Arguments& arguments) {
    arguments.refuseBoth("times", "product");
    if (arguments.has("product") && !arguments.has("quantity"))
        Arguments::refuse("quantity", {}, Cli::tr("the number of pieces"));
    if (!arguments.has("times") && !arguments.has("product"))
        Arguments::refuse("times", {}, Cli::tr("a time for each machine"));
    const bool json = chosenFormat(arguments, {"text", "json"}) == 1;
    const Scenario scenario = loadInput(arguments).scenario();
    const SchedulePtr plan = withNewOrder(planInQuestion(arguments, scenario).schedule, arguments);
    const JobIndex job(plan->size() - 1);
    const Promise promise =
        findPromise(*plan, job, {scenario.settings.options.timeLimit.value_or(defaultTimeLimit)});
    const SafePromise safe = findSafePromise(promise, job);
    io::writeFile(arguments.text("output"), [&](QIODevice& device) {
        io::TextSink sink(device);
        if (json) {
            writePromiseJson(sink, promise, safe, job);
            return;
        }
        io::writeLine(sink, Cli::tr("It can be promised, with no other job turning late, for:"));
        for (const io::ExplanationText::Line& line : io::ExplanationText::promises(promise, job))
            io::writeLine(sink, "  " + line.text);
        io::writeLine(sink, "  " + io::ExplanationText::safePromise(safe, job));
    });
}

} // namespace

Command promiseCommand() {
    const QList<QCommandLineOption> own{
        {"times", Cli::tr("The new order's time at each stage, or skip, with commas between."), "TIMES"},
        {"product", Cli::tr("In place of the times: a product that has a routing."), "NAME"},
        {"quantity", Cli::tr("How many pieces of it."), "N"},
        {"family", Cli::tr("Its family, for changeovers."), "NAME"},
        {"release", Cli::tr("When it could start. The default is the plan's start."), "TIME", "0"},
        {"job", Cli::tr("Its name. The default is New."), "JOB", "New"},
        {"format", Cli::tr("text or json."), "FORMAT"},
        outputOption()};
    return {.name = "promise",
            .summary = Cli::tr("Give the earliest due date for a new order that makes no other job late."),
            .options = own + solverOptions() + inputOptions(),
            .examples = {"orders.csv --times 4,7,2", "week.jitflow --product Bracket --quantity 200",
                         "week.jitflow --times 1:30,45min,2h,1h --format json"},
            .run = runPromise};
}

} // namespace jitflow::cli
