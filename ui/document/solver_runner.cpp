#include "ui/document/solver_runner.h"

namespace jitflow::ui {

SolverRunner::SolverRunner(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::planOpened, this, [this] {
        task_.abandon();
        held_.reset();
    });
}

void SolverRunner::run() {
    emit runStarted();
    task_.start(
        [this, instance = document_.schedule().instancePtr(),
         settings = document_.settings()](const BackgroundTask::Channel& channel) {
            const auto report = [&](const Progress& progress) {
                channel.post(
                    [this, solution = solutionSoFar(settings.solver->name, progress)] { show(solution); });
            };
            return solve(*settings.solver, {instance, settings.options, channel.stop, report});
        },
        [this](const Solution& solution) { show(solution); });
}

void SolverRunner::show(const Solution& solution) {
    document_.setSolution(solution);
    if (solution.lowerBound)
        emit progressed(solution);
}

void SolverRunner::adopt(const SchedulePtr& schedule) {
    task_.abandon();
    emit runStarted();
    // Holding again must not bring back the order from before.
    if (held_ && schedule->hold() == HoldRule::None)
        held_ = evaluate(schedule->instancePtr(), schedule->order(), held_->schedule->hold(),
                         schedule->objective());
    document_.setSolution({std::string(givenOrder), schedule});
}

void SolverRunner::showWithoutHolding(bool unheld) {
    if (!unheld) {
        task_.abandon();
        if (held_ && document_.schedule().hold() == HoldRule::None)
            document_.setSolution(*held_);
        return;
    }
    if (document_.schedule().hold() == HoldRule::None)
        return;
    held_ = document_.solution();
    task_.start(
        [held = *held_](const auto&) {
            const Schedule& schedule = *held.schedule;
            return evaluate(schedule.instancePtr(), schedule.order(), HoldRule::None, schedule.objective());
        },
        [this](Solution solution) { document_.setSolution(std::move(solution)); });
}

} // namespace jitflow::ui
