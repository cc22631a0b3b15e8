#include "app/cli/command.h"
#include "app/cli/interrupt.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/explain/lockstep.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/step_text.h"

namespace jitflow::cli {
namespace {

/// The sentences of the Steps view, with the first difference and each first costly decision marked.
void writeSteps(Lockstep& lockstep, const SolveRequest& request, io::TextSink& sink) {
    const std::vector<Replay>& replays = lockstep.replays();
    const auto say = [&](const QString& line) {
        sink.text() += line.toStdString();
        sink.endLine();
    };
    std::multimap<int, QString> marks;
    if (const std::optional<int> moment = lockstep.firstDifference())
        marks.emplace(*moment, Cli::tr("This is the first decision on which they part."));
    for (int index = 0; index < std::ssize(replays); ++index) {
        const CostlyDecision found = findCostlyDecision(replays[index], request);
        marks.emplace(found.stillOpen ? lockstep.momentOfDecision(index, found.round) : lockstep.lastMoment(),
                      io::StepText::costlyDecision(replays[index], found));
    }
    std::vector<int> cursors(replays.size());
    for (int moment = 1; moment <= lockstep.lastMoment(); ++moment) {
        lockstep.seek(moment);
        for (std::size_t index = 0; index < replays.size(); ++index) {
            const Solution& solution = replays[index].solution();
            if (lockstep.finished() ||
                std::exchange(cursors[index], replays[index].cursor()) != replays[index].cursor())
                say(io::PlanText::algorithm(solution.algorithm) + ": " +
                    (lockstep.finished() ? io::PlanText::headline(solution)
                                         : io::StepText::sentence(replays[index])));
        }
        for (auto [mark, end] = marks.equal_range(moment); mark != end; ++mark)
            say(">> " + mark->second);
    }
}

void runSteps(const Arguments& arguments) {
    chosenSolverHold(arguments);
    const Scenario scenario = loadInput(arguments).scenario();
    std::vector<const Solver*> heuristics{&scenario.settings.solver()};
    if (arguments.has("against"))
        heuristics.push_back(&chosenSolver(arguments, "against"));
    const InterruptGuard interrupt;
    SolveRequest request = scenario.request();
    request.stop = interrupt.token();
    std::vector<Replay> replays;
    for (const Solver* heuristic : heuristics) {
        if (!heuristic->pseudocode)
            throw UsageError(
                Cli::tr("The algorithm %1 has no steps. Name a heuristic, such as f1 or f2, or a --plugin.")
                    .arg(heuristic->name.c_str()));
        replays.emplace_back(*heuristic, request);
    }
    Lockstep lockstep(std::move(replays));
    io::writeFile(arguments.text("output"), [&](QIODevice& device) {
        io::TextSink sink(device);
        writeSteps(lockstep, request, sink);
    });
}

} // namespace

Command stepsCommand() {
    return {.name = "steps",
            .summary = Cli::tr("Tell each decision of a heuristic, and which is the first costly one."),
            .options =
                solverOptionsNamed({"algorithm", "plugin", "objective", "hold", "time-limit", "seed"})
                << QCommandLineOption("against", Cli::tr("Another heuristic, to go beside it."), "NAME")
                << outputOption() << inputOptions(),
            .examples = {"classroom.csv --algorithm f1 --against f2",
                         R"(classroom.csv --plugin "python3 mine.py")"},
            .run = runSteps};
}

} // namespace jitflow::cli
