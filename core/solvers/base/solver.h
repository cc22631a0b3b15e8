#pragma once

#include "core/solvers/base/abilities.h"
#include "core/solvers/base/step.h"
#include "core/timing/schedule.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <stop_token>

namespace jitflow {

inline constexpr double defaultTimeLimit = 5;

/// What is to be minimised, under which rule, and with how much effort.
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
    /// By default, the solver's own.
    std::optional<SecondGoal> then = {};
    /// The jobs that cannot be on time go first.
    bool overdueFirst = false;

    /// For solvers that count iterations.
    double effectiveTimeLimit() const {
        return timeLimit.value_or(iterations ? std::numeric_limits<double>::infinity() : defaultTimeLimit);
    }
    /// Without an answer on the musts there is no plan at all, so a short limit is stretched.
    double secondsForMusts() const { return std::max(2.0, timeLimit.value_or(defaultTimeLimit)); }
    bool operator==(const SolveOptions&) const = default;
};

/// A better schedule or bound, on the way to the result.
struct Progress {
    double seconds = 0;
    SchedulePtr schedule;
    Weight lowerBound = 0;
};

/// All that a solver is given.
struct SolveRequest {
    InstancePtr instance;
    SolveOptions options = {};
    /// A solver that is asked to stop still hands back a whole sequence: the best that it has.
    std::stop_token stop = {};
    /// Called on the thread that called solve(), a few times a second at most.
    std::function<void(const Progress&)> onProgress = {};
    /// A solver that has pseudocode reports each of its steps here.
    std::function<void(const Step&)> onStep = {};
    /// The plan as it stands, which tells the sequence of frozen jobs. Empty for that of the input.
    Sequence current = {};

    /// On a line, its queues. Empty if they follow from the sequence.
    Queues currentQueues = {};
    /// solve() sets these two for the solver: the jobs that go right behind the frozen ones, and after how
    /// many seconds without a better plan or bound it may give up.
    Sequence leading = {};
    double patience = std::numeric_limits<double>::infinity();

    /// A solver whose pseudocode is known only once it runs reports it here.
    std::function<void(const Pseudocode&)> onPseudocode = {};

    Timing timing() const { return {*instance, options.hold}; }
    /// The jobs with which every answer must begin.
    Sequence keptHead() const;
    /// The same, and on a line their queues, with which every machine must begin.
    Decisions kept() const;
    /// The others, as they were given.
    JobList openJobs() const;
    /// Those of them that would be late even alone, and could start at once. The most weight for its work
    /// comes first.
    Sequence overdueJobs() const;
};

/// What a solver answers. It names no penalty: that comes from timing the sequence.
struct Proposal {
    Sequence sequence;
    std::optional<Weight> lowerBound = {};
    /// For a solver that rejects jobs: how many at the head of the sequence it has accepted.
    std::optional<int> acceptedCount = {};
    /// On a line, as in Decisions. Without any, the frozen jobs keep theirs.
    Queues queues = {};
};

/// An algorithm, as menus, commands and experiments know it.
struct Solver {
    /// As it is typed and saved.
    std::string name;
    /// English, with translations under the context "Solver".
    std::string title;
    std::string description;
    std::function<Proposal(const SolveRequest&)> propose;
    /// Whether it improves until a time limit, and reports progress and a bound.
    bool anytime = false;
    Abilities abilities = {};
    /// Set if it reports its steps.
    std::function<Pseudocode(Objective)> pseudocode = {};
    /// Whether it goes on to a second goal without being asked.
    bool pursuesSecondGoal = false;
    /// Set for a program of the user's. It gives a text that changes when the program does.
    std::function<std::string()> fingerprint = {};

    bool isPlugin() const { return fingerprint != nullptr; }
    bool takesTimeLimit() const { return anytime || isPlugin(); }
};

} // namespace jitflow
