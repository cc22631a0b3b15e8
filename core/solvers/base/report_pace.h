#pragma once

#include <algorithm>

namespace jitflow {

/// Spaces a solver's progress reports, so that they take a twentieth of one core at most.
class ReportPace {
public:
    bool due(double seconds) const { return seconds >= next_; }
    void reported(double from, double until) { next_ = from + std::max(0.04, 20 * (until - from)); }

private:
    double next_ = 0;
};

} // namespace jitflow
