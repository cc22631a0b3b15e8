#include "core/explain/costly_decision.h"

#include "core/explain/completion.h"

#include <algorithm>

namespace jitflow {

CostlyDecision findCostlyDecision(Replay replay, const SolveRequest& request) {
    const bool onlyAppends = std::none_of(replay.steps().begin(), replay.steps().end(), [](const Step& step) {
        return step.position && (step.kind == Step::Kind::Insert || step.kind == Step::Kind::Move);
    });
    const auto choicesAfter = [&, frozen = std::ssize(request.keptHead())](int rounds) {
        replay.seek(replay.firstStepOf(rounds));
        return Choices{
            {replay.accepted().begin() + frozen, replay.accepted().end()}, replay.rejected(), onlyAppends};
    };
    const Weight reached = replay.solution().schedule->penalty();
    try {
        const std::optional<Completion> best = bestCompletion(request, {}, 0, reached - 1);
        if (!best)
            return {CostlyDecision::Verdict::NoneIsCostly};

        // From the end, since a heuristic may undo a bad choice, and then has lost nothing by it.
        int round = replay.roundCount();
        std::optional<Completion> open;
        while (!(open = round == 0
                            ? best
                            : bestCompletion(request, choicesAfter(round), best->penalty, best->penalty)))
            --round;
        const std::optional<Completion> after =
            round < replay.roundCount()
                ? bestCompletion(request, choicesAfter(round + 1), best->penalty + 1, reached)
                : std::nullopt;
        return {CostlyDecision::Verdict::Found, round,
                std::make_shared<const Schedule>(request.instance,
                                                 Decisions{open->sequence, request.kept().queues},
                                                 request.options.hold, request.options.objective),
                after ? after->penalty : reached};
    } catch (const TooManyCompletions&) {
        return {};
    }
}

} // namespace jitflow
