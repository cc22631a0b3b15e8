#pragma once

#include "core/timing/schedule.h"

namespace jitflow::test {

/// By job, how often it is on time. It draws each time from the standard library's lognormal distribution,
/// and times one sample after another with the plain rule, in steps that have so many more decimals. It knows
/// no late starts, and no hold before the last machine.
std::vector<double> chancesOneByOne(const Schedule& schedule, int samples, int finerDecimals);

} // namespace jitflow::test
