#include "ui/trace/step_player.h"

#include "core/io/wording/values.h"

#include <QString>

namespace jitflow::ui {

StepPlayer::StepPlayer(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::solutionChanged, this, [this] {
        recordIfOutdated();
        considerDocumentsPlan();
    });
    connect(&document, &Document::settingsChanged, this, &StepPlayer::recordIfOutdated);
    connect(&timer_, &QTimer::timeout, this, [this] { seek(lockstep_->moment() + stepsPerTick_); });
    connect(&recording_, &BackgroundTask::failed, this, [this](const QString& message) {
        obstacle_ = message;
        emit recorded();
    });
    setSpeed(1);
}

void StepPlayer::setActive(bool active) {
    active_ = active;
    setPlaying(false);
    recordIfOutdated();
    considerDocumentsPlan();
}

std::vector<const Solver*> StepPlayer::steppedSolvers() {
    std::vector<const Solver*> found;
    for (const Solver& solver : solvers())
        if (solver.pseudocode)
            found.push_back(&solver);
    return found;
}

void StepPlayer::setHeuristics(const std::vector<const Solver*>& heuristics) {
    heuristics_ = heuristics;
    if (request_.instance)
        record();
}

void StepPlayer::recordIfOutdated() {
    if (!active_ || !document_.hasPlan())
        return;
    const SolveOptions& chosen = document_.settings().options;
    const SolveOptions options{.objective = chosen.objective, .hold = chosen.hold, .timeLimit = 2};
    const SolveRequest request{.instance = document_.schedule().instancePtr(),
                               .options = options,
                               .current = document_.schedule().sequence(),
                               .currentQueues = document_.schedule().decisions().queues};
    if (request_.instance == request.instance && request_.options == options &&
        request_.kept() == request.kept())
        return;
    request_ = request;
    best_.reset();
    optimising_.abandon();
    record();
    if (obstacle_.isEmpty())
        findBestPlan();
}

QString StepPlayer::findObstacle() const {
    if (request_.instance->jobCount() > mostJobs)
        return tr("This view takes plans of up to %1 jobs. For a larger one, use jitflow-cli solve --trace.")
            .arg(io::countText(mostJobs));
    return request_.openJobs().empty() ? tr("Every job is frozen, so F1 and F2 have nothing to decide.")
                                       : QString();
}

void StepPlayer::record() {
    timer_.stop();
    lockstep_.reset();
    recording_.abandon();
    obstacle_ = findObstacle();
    emit recorded();
    emit moved();
    if (!obstacle_.isEmpty())
        return;
    recording_.start(
        [asked = request_, heuristics = heuristics_](const auto& channel) {
            SolveRequest request = asked;
            request.stop = channel.stop;
            std::vector<Replay> replays;
            replays.reserve(heuristics.size());
            for (const Solver* heuristic : heuristics)
                replays.emplace_back(*heuristic, request);
            return Lockstep(std::move(replays));
        },
        [this](Lockstep lockstep) {
            lockstep_ = std::move(lockstep);
            emit recorded();
            emit moved();
        });
}

void StepPlayer::findBestPlan() {
    optimising_.start(
        [asked = request_](const auto& channel) {
            SolveRequest request = asked;
            request.stop = channel.stop;
            request.options.then = SecondGoal::None;
            request.options.overdueFirst = false;
            return solve(defaultSolver(), request);
        },
        [this](Solution solution) {
            best_ = std::move(solution);
            considerDocumentsPlan();
            if (lockstep_ && lockstep_->finished())
                emit moved();
        });
}

/// The user may have let the optimiser run for longer.
void StepPlayer::considerDocumentsPlan() {
    if (!best_)
        return;
    const Schedule& theirs = document_.schedule();
    const Schedule& ours = *best_->schedule;
    if (theirs.instancePtr() != ours.instancePtr() || theirs.hold() != ours.hold() ||
        theirs.objective() != ours.objective() || !theirs.missedMusts().empty())
        return;
    if (theirs.penalty() < ours.penalty() ||
        (document_.solution().provenOptimal() && !best_->provenOptimal())) {
        best_ = document_.solution();
        emit moved();
    }
}

void StepPlayer::seek(std::optional<int> moment) {
    if (!lockstep_ || !moment)
        return;
    lockstep_->seek(*moment);
    if (lockstep_->finished())
        timer_.stop();
    emit moved();
}

void StepPlayer::setPlaying(bool playing) {
    if (!lockstep_ || playing == timer_.isActive())
        return;
    if (playing && lockstep_->finished())
        lockstep_->seek(0);
    if (playing)
        timer_.start();
    else
        timer_.stop();
    emit moved();
}

void StepPlayer::setSpeed(double stepsPerSecond) {
    constexpr double mostTicksPerSecond = 25;
    stepsPerTick_ = static_cast<int>(std::ceil(stepsPerSecond / mostTicksPerSecond));
    timer_.setInterval(static_cast<int>(1000 * stepsPerTick_ / stepsPerSecond));
}

} // namespace jitflow::ui
