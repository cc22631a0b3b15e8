#pragma once

#include "core/solvers/base/step.h"
#include "core/timing/schedule.h"

#include <functional>
#include <limits>
#include <stop_token>

namespace jitflow {

inline constexpr double defaultTimeLimit = 5;

struct SolveOptions {
    Objective objective = Objective::Weighted;
    /// Release or Last.
    HoldRule hold = HoldRule::Release;

    /// The rest is for the anytime solvers. Without `iterations`, the limit defaults to `defaultTimeLimit`
    /// seconds.
    std::optional<double> timeLimit = {};
    /// Search steps for each thread.
    std::optional<std::int64_t> iterations = {};
    /// All cores by default.
    std::optional<int> threads = {};
    std::uint64_t seed = 1;

    /// For solvers that count iterations.
    double effectiveTimeLimit() const {
        return timeLimit.value_or(iterations ? std::numeric_limits<double>::infinity() : defaultTimeLimit);
    }
    bool operator==(const SolveOptions&) const = default;
};

/// A better schedule or bound, on the way to the result.
struct Progress {
    double seconds = 0;
    SchedulePtr schedule;
    Weight lowerBound = 0;
};

struct SolveRequest {
    InstancePtr instance;
    SolveOptions options = {};
    /// A solver that is asked to stop still hands back a whole order: the best that it has.
    std::stop_token stop = {};
    /// Called on the thread that called solve(), a few times a second at most.
    std::function<void(const Progress&)> onProgress = {};
    /// F1 and F2 report each decision here.
    std::function<void(const Step&)> onStep = {};
    /// The plan as it stands, which tells the order of frozen jobs. Empty for the order of the input.
    Sequence current = {};

    Timing timing() const { return {*instance, options.hold}; }
    /// The jobs with which every answer must begin.
    Sequence keptHead() const;
    /// The others, as they were given.
    Sequence openJobs() const;
};

/// What a solver answers. It names no penalty: that comes from timing the order.
struct Proposal {
    Sequence sequence;
    std::optional<Weight> lowerBound = {};
    /// For F1 and F2: how many jobs at the head of the order were accepted.
    std::optional<int> acceptedCount = {};
};

struct Solution {
    /// The solver's name, or `givenSequence`.
    std::string algorithm;
    SchedulePtr schedule;
    std::optional<Weight> lowerBound = {};
    std::optional<int> acceptedCount = {};
    double seconds = 0;
    /// Whether the user stopped the solver before it had finished.
    bool stopped = false;

    bool provenOptimal() const { return lowerBound == schedule->penalty(); }
    bool rejected(int position) const { return acceptedCount && position >= *acceptedCount; }
    /// What F1 or F2 gave up. The penalty can be lower, as a rejected job may be on time by luck.
    std::optional<Weight> rejectedWeight() const;
};

/// What a run would return if it ended with this report.
inline Solution solutionSoFar(std::string_view algorithm, const Progress& progress) {
    return {.algorithm = std::string(algorithm),
            .schedule = progress.schedule,
            .lowerBound = progress.lowerBound,
            .seconds = progress.seconds};
}

inline constexpr std::string_view givenSequence = "given";

struct Solver {
    std::string_view name;
    /// English, with translations under the context "Solver".
    const char* title;
    const char* description;
    Proposal (*propose)(const SolveRequest&);
    /// Whether it improves until a time limit, and reports progress and a bound.
    bool anytime = false;
};

/// Every solver, for menus, commands and experiments alike.
std::span<const Solver> solvers();
const Solver* findSolver(std::string_view name);
const Solver& defaultSolver();

/// Runs a solver and times its order. Throws InputError if the musts cannot all be on time, or the solver
/// cannot honour the plan, and std::invalid_argument under HoldRule::None.
Solution solve(const Solver& solver, const SolveRequest& request);

/// Times a given order, under any hold rule.
Solution evaluate(InstancePtr instance, Sequence sequence, HoldRule hold, Objective objective);

} // namespace jitflow
