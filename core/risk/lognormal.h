#pragma once

#include <vector>

namespace jitflow {

/// Rising values, one for each of `count` equally likely slices of the lognormal distribution whose mean is 1
/// and whose standard deviation is `spread`. Each is its slice's mean, so together they have a mean of 1.
std::vector<double> lognormalSlices(double spread, int count);

} // namespace jitflow
