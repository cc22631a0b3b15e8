#include "ui/trace/step_player.h"

#include "core/io/wording/step_text.h"
#include "core/io/wording/values.h"
#include "ui/plugins/plugins.h"

#include <QString>

namespace jitflow::ui {

StepPlayer::StepPlayer(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::solutionChanged, this, [this] {
        recordIfOutdated();
        considerDocumentsPlan();
    });
    connect(&document, &Document::settingsChanged, this, &StepPlayer::recordIfOutdated);
    connect(&timer_, &QTimer::timeout, this, &StepPlayer::tick);
    connect(&Plugins::instance(), &Plugins::changed, this, [this] {
        std::erase_if(heuristics_, [](const std::string& name) { return !findSolver(name); });
        if (heuristics_.empty())
            heuristics_ = {"f1"};
        recordAndKeepPlace();
    });
    connect(&Plugins::instance(), &Plugins::scriptSaved, this, [this](const QString& name) {
        if (std::count(heuristics_.begin(), heuristics_.end(), name.toStdString()) > 0)
            recordAndKeepPlace();
    });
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

void StepPlayer::setHeuristics(const std::vector<std::string>& names) {
    heuristics_ = names;
    keptPlace_.reset();
    scriptChanged_ = true;
    recordIfOutdated();
}

void StepPlayer::recordAndKeepPlace() {
    if (lockstep_) {
        const int round =
            lockstep_->finished() ? std::numeric_limits<int>::max() : lockstep_->roundAt(lockstep_->moment());
        keptPlace_ = {round,
                      lockstep_->finished() ? 0 : lockstep_->moment() - lockstep_->firstMomentOf(round)};
    }
    scriptChanged_ = true;
    recordIfOutdated();
}

void StepPlayer::recordIfOutdated() {
    if (!active_ || !document_.hasPlan())
        return;
    const SolveOptions& chosen = document_.settings().options;
    const SolveOptions options{.objective = chosen.objective,
                               .hold = chosen.hold,
                               .timeLimit = chosen.timeLimit,
                               .seed = chosen.seed};
    const SolveRequest request{.instance = document_.schedule().instancePtr(),
                               .options = options,
                               .current = document_.schedule().sequence(),
                               .currentQueues = document_.schedule().decisions().queues};
    if (request_.instance == request.instance && request_.options == options &&
        request_.kept() == request.kept()) {
        if (scriptChanged_)
            record();
        return;
    }
    request_ = request;
    keptPlace_.reset();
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
    return request_.openJobs().empty() ? tr("Every job is frozen, so there is nothing to decide.")
                                       : QString();
}

void StepPlayer::record() {
    timer_.stop();
    lockstep_.reset();
    recording_.abandon();
    judging_.abandon();
    verdicts_.clear();
    scriptChanged_ = asking_ = false;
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
            for (const std::string& name : heuristics)
                replays.emplace_back(solverNamed(name), request);
            return Lockstep(std::move(replays));
        },
        [this](Lockstep lockstep) {
            lockstep_ = std::move(lockstep);
            if (const auto place = std::exchange(keptPlace_, std::nullopt)) {
                const auto [round, step] = *place;
                lockstep_->seek(round < lockstep_->roundCount()
                                    ? std::min(lockstep_->firstMomentOf(round) + step,
                                               lockstep_->firstMomentOf(round + 1) - 1)
                                    : lockstep_->lastMoment());
            }
            emit recorded();
            emit moved();
        });
}

void StepPlayer::findBestPlan() {
    optimising_.start(
        [asked = request_](const auto& channel) {
            SolveRequest request = asked;
            request.stop = channel.stop;
            request.options.timeLimit = 2;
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
    asking_ = false;
    lockstep_->seek(*moment);
    if (lockstep_->finished())
        timer_.stop();
    emit moved();
}

void StepPlayer::advance() {
    if (!lockstep_)
        return;
    const int next = lockstep_->moment() + 1;
    if (!quiz_ || asking_ || next >= lockstep_->lastMoment() ||
        next != lockstep_->firstMomentOf(lockstep_->roundAt(next))) {
        seek(next);
        return;
    }
    asking_ = true;
    timer_.stop();
    emit moved();
}

void StepPlayer::tick() {
    const int target = lockstep_->moment() + (quiz_ ? 1 : stepsPerTick_);
    const std::optional<int> pause = breakJob_ ? lockstep_->nextMomentOf(*breakJob_) : std::nullopt;
    if (pause > lockstep_->moment() && pause <= target)
        timer_.stop();
    if (quiz_)
        advance();
    else
        seek(timer_.isActive() ? target : pause);
}

void StepPlayer::setQuiz(bool on) {
    quiz_ = on;
    asking_ = false;
    emit moved();
}

void StepPlayer::breakOn(std::optional<JobIndex> job) {
    breakJob_ = job;
    if (lockstep_ && job)
        seek(lockstep_->nextMomentOf(*job));
}

void StepPlayer::seekCostlyDecision() {
    if (!verdicts_.empty()) {
        showCostlyDecision();
        return;
    }
    judging_.start(
        [lockstep = *lockstep_, asked = request_](const auto& channel) {
            SolveRequest request = asked;
            request.stop = channel.stop;
            std::vector<std::pair<int, QString>> verdicts;
            for (const Replay& replay : lockstep.replays()) {
                const CostlyDecision found = findCostlyDecision(replay, request);
                verdicts.emplace_back(found.stillOpen ? lockstep.momentOfDecision(
                                                            static_cast<int>(verdicts.size()), found.round)
                                                      : -1,
                                      io::StepText::costlyDecision(replay, found));
            }
            return verdicts;
        },
        [this](std::vector<std::pair<int, QString>> verdicts) {
            verdicts_ = std::move(verdicts);
            showCostlyDecision();
        });
}

void StepPlayer::showCostlyDecision() {
    const auto [first, last] = std::minmax(verdicts_.front().first, verdicts_.back().first);
    const bool secondIsNext = first < 0 || (lockstep_->moment() >= first && lockstep_->moment() < last);
    seek(last < 0 ? lockstep_->moment() : (secondIsNext ? last : first));
}

QString StepPlayer::verdictOn(int replay) const {
    // One that has no moment of its own is said throughout.
    return !verdicts_.empty() && !asking_ &&
                   (verdicts_[replay].first < 0 || verdicts_[replay].first == lockstep_->moment())
               ? verdicts_[replay].second
               : QString();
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
