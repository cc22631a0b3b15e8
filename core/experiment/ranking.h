#pragma once

#include "core/experiment/experiment.h"
#include "core/experiment/statistics.h"

namespace jitflow {

/// Values from outside an experiment, by the objective and the number of the file.
using BestKnownValues = std::map<std::pair<Objective, int>, double>;

/// What all algorithms of an experiment achieved on one instance.
struct InstanceOutcome {
    /// Without an algorithm.
    RunKey key;
    /// In the order of the algorithms.
    Sample penalties;
    std::optional<double> bestKnown = {};

    /// The best known value, or without one the least penalty.
    double reference() const;
    /// As a share of the reference. It is infinite for a penalty above a reference of 0.
    double deviation(int algorithm) const;
    /// To the least of all values, which makes it at least 1.
    double ratio(int algorithm) const;
};

/// A corner of Dolan and Moré's performance profile: on this share of the instances, the penalty is at most
/// so many times the best.
struct ProfilePoint {
    double ratio = 1;
    double share = 0;
};

/// By rising ratio, from 1. It never counts an infinite one.
std::vector<ProfilePoint> performanceProfile(const std::vector<InstanceOutcome>& outcomes, int algorithm);

/// Those on which the algorithm misses the reference: by falling deviation, and then by falling excess.
std::vector<InstanceOutcome> worstInstances(std::vector<InstanceOutcome> outcomes, int algorithm,
                                            std::size_t most);

} // namespace jitflow
