#include "core/explain/replay.h"

#include "core/model/input_error.h"

namespace jitflow {

Replay::Replay(Heuristic heuristic, const SolveRequest& request)
    : heuristic_(heuristic), accepted_(request.keptHead()) {
    SolveRequest traced = request;
    traced.onStep = [this](const Step& step) {
        steps_.push_back(step);
        if (step.settlesJob()) {
            arrivals_.push_back(step.job);
            firstSteps_.push_back(static_cast<int>(steps_.size()));
        }
    };
    solution_ = solve(*findSolver(heuristic == Heuristic::F1 ? "f1" : "f2"), traced);
    if (solution_.stopped)
        throw Cancelled();
}

void Replay::seek(int cursor) {
    cursor = std::clamp(cursor, 0, static_cast<int>(steps_.size()));
    while (cursor_ < cursor)
        apply(steps_[cursor_++]);
    while (cursor_ > cursor)
        undo(steps_[--cursor_]);
}

std::optional<Step> Replay::current() const {
    return cursor_ == 0 ? std::nullopt : std::optional(steps_[cursor_ - 1]);
}

void Replay::apply(const Step& step) {
    switch (step.kind) {
    case Step::Kind::Accept:
        ++taken_;
        accepted_.push_back(step.job);
        break;
    case Step::Kind::Late: ++taken_; break;
    case Step::Kind::Try: break;
    case Step::Kind::Swap:
        accepted_.erase(accepted_.begin() + step.position);
        accepted_.push_back(step.job);
        rejected_.push_back(*step.other);
        break;
    case Step::Kind::Reject: rejected_.push_back(step.job); break;
    }
}

void Replay::undo(const Step& step) {
    switch (step.kind) {
    case Step::Kind::Accept:
        --taken_;
        accepted_.pop_back();
        break;
    case Step::Kind::Late: --taken_; break;
    case Step::Kind::Try: break;
    case Step::Kind::Swap:
        rejected_.pop_back();
        accepted_.pop_back();
        accepted_.insert(accepted_.begin() + step.position, *step.other);
        break;
    case Step::Kind::Reject: rejected_.pop_back(); break;
    }
}

Timetable Replay::timetable() const {
    Sequence sequence = accepted_;
    if (const std::optional<Step> step = current();
        step && step->kind != Step::Kind::Accept && step->kind != Step::Kind::Swap)
        sequence.push_back(step->job);
    return {solution_.schedule->instancePtr(), std::move(sequence), solution_.schedule->hold()};
}

} // namespace jitflow
