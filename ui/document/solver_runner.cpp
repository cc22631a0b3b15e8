#include "ui/document/solver_runner.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <algorithm>

namespace jitflow::ui {

SolverRunner::SolverRunner(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::runEnded, &task_, &BackgroundTask::abandon);
    connect(&document, &Document::planOpened, this, [this] { held_.reset(); });
    connect(&task_, &BackgroundTask::failed, &document, &Document::endRun);
}

void SolverRunner::run(bool opening) {
    document_.beginRun(tr("Run %1").arg(io::PlanText::algorithm(document_.settings().algorithm)), opening);
    emit runStarted();
    task_.start(
        [this, scenario = document_.scenario()](const BackgroundTask::Channel& channel) {
            const Solver& solver = scenario.settings.solver();
            SolveRequest request = scenario.request();
            request.stop = channel.stop;
            request.onProgress = [&](const Progress& progress) {
                channel.post([this, solution = solutionSoFar(solver.name, progress)] { show(solution); });
            };
            return solve(solver, request);
        },
        [this](const Solution& solution) {
            show(solution);
            document_.endRun();
        });
}

void SolverRunner::repair() {
    document_.beginRun(tr("Repair"), false);
    emit runStarted();
    // The plans on the way have most jobs moved, so none of them is shown.
    task_.start(
        [request = document_.scenario().request()](const BackgroundTask::Channel& channel) {
            SolveRequest steady = request;
            steady.stop = channel.stop;
            steady.options.then = SecondGoal::Stability;
            return solve(defaultSolver(), steady);
        },
        [this](const Solution& solution) {
            constexpr std::size_t mostNamed = 8;
            const JobList& moved = solution.moved.value();
            document_.showProgress(solution);
            document_.endRun();

            emit repaired(
                moved.empty()
                    ? tr("No job has to move: no better plan was found.")
                    : tr("Moved: %1").arg(io::jobListText(solution.schedule->instance(), moved, mostNamed)) +
                          " · " + io::PlanText::change(*solution.former, *solution.schedule));
        });
}

void SolverRunner::runIntoScenarios(const std::vector<const Solver*>& chosen) {
    document_.endRun();
    task_.start(
        [chosen, base = document_.scenario()](const BackgroundTask::Channel& channel) {
            SolveRequest request = base.request();
            request.stop = channel.stop;
            std::vector<Scenario> results;
            for (const Solver* solver : chosen)
                if (!channel.stop.stop_requested())
                    results.push_back({io::PlanText::algorithm(solver->name).toStdString(),
                                       {solver->name, request.options},
                                       solve(*solver, request)});
            return results;
        },
        [this](const std::vector<Scenario>& results) {
            document_.change(tr("Run Algorithms"), [&](Project& project) {
                for (const Scenario& result : results) {
                    const auto earlier = std::find_if(
                        project.scenarios.begin(), project.scenarios.end(), [&](const Scenario& other) {
                            return other.name.starts_with(result.name) &&
                                   other.solution.algorithm == result.solution.algorithm &&
                                   other.settings == result.settings &&
                                   &other.instance() == &result.instance();
                        });
                    if (earlier != project.scenarios.end())
                        earlier->solution = result.solution;
                    else
                        project.add(result);
                }
            });
        });
}

void SolverRunner::show(const Solution& solution) {
    document_.showProgress(solution);
    if (solution.lowerBound)
        emit progressed(solution);
}

void SolverRunner::adopt(const SchedulePtr& schedule) {
    document_.setSolution(tr("Apply Remedy"), solutionOf(schedule));
}

void SolverRunner::showWithoutHolding(bool unheld) {
    document_.endRun();
    const SchedulePtr shown = document_.solution().schedule;
    if (unheld == (shown->hold() == HoldRule::None))
        return;
    const QString what = unheld ? tr("No Holding") : tr("Hold Again");
    if (unheld) {
        held_ = document_.solution();
    } else if (held_ && held_->schedule->instancePtr() == shown->instancePtr() &&
               held_->schedule->decisions() == shown->decisions()) {
        document_.setSolution(what, *held_);
        return;
    }
    task_.start(
        [shown, hold = unheld ? HoldRule::None : document_.settings().options.hold](const auto&) {
            return evaluate(shown->instancePtr(), shown->decisions(), hold, shown->objective());
        },
        [this, what](Solution solution) { document_.setSolution(what, std::move(solution)); });
}

} // namespace jitflow::ui
