#pragma once

#include "core/solvers/line/problem/problem.h"

#include <cmath>

namespace jitflow::line {

/// The temperatures of one cooling, in units of what an average job's time is worth.
struct Cooling {
    double first;
    double last;

    double at(double progress) const { return first * std::pow(last / first, progress); }
};

/// What is set apart for each kind of objective.
struct ObjectiveParams {
    /// Of ruin and recreate, as are the next five.
    Cooling cooling;
    /// The share of its worth at which machine time is priced.
    double workShare;
    /// As in Prices.
    double push;
    double slack;
    double noise;
    int mostRemoved;
    /// A longer plan is searched in sections of about `sectionJobs`.
    int mostJobsWhole;
    int sectionJobs;
};

/// Found by trial on generated lines and on published benchmarks.
struct SearchParams {
    ObjectiveParams missedJobs{{0.3, 0.025}, 0.75, 0.15, 0, 0.05, 8, 80, 40};
    ObjectiveParams minimax{{0.35, 0.05}, 0.05, 1, 1, 0.02, 6, 200, 70};
    ObjectiveParams tardiness{{0.5, 0.03}, 0.3, 2, 0, 0.1, 4, 200, 70};
    /// A stage's price rises with this power of its utilisation.
    double pricePower = 6;
    /// How many of the jobs that are left out get a try in each step.
    int mostNewcomers = 4;
    /// At each visit to a section.
    int stepsPerJob = 2;

    Cooling listCooling{1.5, 0.12};
    /// A list's temperatures rise with this power of the number of stages.
    double listStagePower = 0.3;
    /// In this last share of its time, a list cools to nothing.
    double quenchShare = 0.12;

    Cooling dispatchMinimax{0.8, 0.2};
    Cooling dispatchTardiness{3, 0.1};
    /// Under minimax, a job counts from so many units below the worst.
    double nearReach = 3;

    /// Where jobs may overtake: the share of a cooling that is spent on dispatching, if that applies, and the
    /// share of the rest that is spent on free queues. That is less in a plan of more than
    /// `jobsForQueueShare`.
    double dispatchShare = 0.85;
    double queueShare = 0.45;
    double jobsForQueueShare = 55;
    int mostJobsInQueues = 1500;
    /// The progress from which free queues cool: after a short plan in one order, and after any other.
    double queueProgress = 0.3;
    double polishProgress = 0.8;
};

inline constexpr SearchParams searchParams;

inline const ObjectiveParams& paramsFor(const Problem& problem) {
    if (problem.rejects())
        return searchParams.missedJobs;
    return problem.minimax() ? searchParams.minimax : searchParams.tardiness;
}

} // namespace jitflow::line
