#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace jitflow {

/// What counts as the penalty.
enum class Objective {
    Weighted,     ///< The weight of the jobs that miss their windows.
    Count,        ///< Their number.
    Tardiness,    ///< The sum of weight × tardiness.
    MaxTardiness, ///< The largest tardiness.
    Makespan,     ///< The last finish.
    Expected ///< What Weighted comes to, on average, when times vary. As planned, it is the same as that.
};

/// What chooses among plans of the same penalty.
enum class SecondGoal {
    None,
    Robust,     ///< The least expected penalty.
    Tardiness,  ///< The least sum of weight × tardiness, which also settles the ties of the others.
    Stability,  ///< The fewest jobs moved from the present plan.
    Changeovers ///< The least changeover time.
};

/// Whether a job either costs its whole weight or nothing, as in the paper.
constexpr bool countsMissedJobs(Objective objective) {
    return objective == Objective::Weighted || objective == Objective::Count ||
           objective == Objective::Expected;
}

/// Where a job waits, so as not to finish before its window opens.
enum class HoldRule {
    Release, ///< A job enters the shop no sooner than it needs to.
    Last,    ///< A job works ahead, and waits before the last machine.
    None,    ///< Everything runs as soon as it can, so jobs can be early.
};

/// Whether a job finishes inside its window, before it or after it.
enum class JobStatus : unsigned char { OnTime, Early, Tardy };

/// The words that stand for each value on the command line and in files, in the enumeration's order.
constexpr auto keywords(Objective /*tag*/) {
    return std::to_array<std::string_view>(
        {"weighted", "count", "tardiness", "max-tardiness", "makespan", "expected"});
}
constexpr auto keywords(SecondGoal /*tag*/) {
    return std::to_array<std::string_view>({"none", "robust", "tardiness", "stability", "changeovers"});
}
constexpr auto keywords(HoldRule /*tag*/) {
    return std::to_array<std::string_view>({"release", "last", "none"});
}
constexpr auto keywords(JobStatus /*tag*/) {
    return std::to_array<std::string_view>({"on-time", "early", "tardy"});
}

template <typename Enum>
constexpr std::string_view keyword(Enum value) {
    return keywords(value)[static_cast<std::size_t>(value)];
}

template <typename Enum>
constexpr std::optional<Enum> fromKeyword(std::string_view word) {
    const auto words = keywords(Enum{});
    for (std::size_t index = 0; index < words.size(); ++index)
        if (words[index] == word)
            return static_cast<Enum>(index);
    return std::nullopt;
}

} // namespace jitflow
