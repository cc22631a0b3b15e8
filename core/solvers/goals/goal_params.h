#pragma once

#include "core/solvers/goals/goal.h"
#include "core/solvers/line/search/search_params.h"

namespace jitflow::goals {

/// Found by trial on generated order books and lines.
struct GoalParams {
    /// In the order of Measure, and in units of what one job's place or fate is worth.
    ByMeasure<line::Cooling> cooling{
        {{{1, 0.05}, {0.25, 0.04}, {0.03, 0.002}, {3, 0.08}, {0.6, 0.03}, {0.14, 0.07}, {0.3, 0.04}}}};
    /// A small plan is searched so many times as hot, to cross the wider gaps between its good plans.
    int mostJobsHot = 12;
    double heat = 3;

    /// The first round's steps, and how many times as many each further round has.
    int firstStepsPerJob = 100;
    int growth = 3;
    /// With fewer steps for each job than this, a round starts cooler.
    double stepsPerJobForFullHeat = 1500;
    /// After so many rounds, the search ends with one that gains less than this share. Tardiness often waits
    /// long for a gain, unless it only settles ties.
    ByMeasure<int> leastRounds{{4, 4, 3, 5, 4, 4, 4}};
    int leastRoundsForTies = 3;
    double leastGain = 0.001;

    /// The price of passing a limit changes by this factor, after each so many steps, towards the level at
    /// which the walk is within the limit for this share of its time.
    double priceFactor = 1.25;
    int stepsBetweenPricings = 100;
    double wantedShareWithin = 0.3;
    /// A job that misses its due date by less than so many operations counts for less, so that the walk feels
    /// the way back. This share of its cost counts in any case.
    double nearMissReach = 2;
    double missShare = 0.4;

    /// A sampled finish counts as late by degrees, over this share of its likely standard deviation each way.
    double smoothing = 0.6;
    /// For the sake of tardiness, the expected penalty may rise by this share, which is less than can be
    /// measured.
    double expectedTolerance = 0.008;
};

inline constexpr GoalParams goalParams;

} // namespace jitflow::goals
