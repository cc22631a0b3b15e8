#include "core/model/time_units.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"
#include "core/model/instance.h"

#include <cstdlib>

namespace jitflow {

Time convertTime(Time value, TimeUnit from, TimeUnit to) {
    if (secondsIn(from) <= secondsIn(to)) {
        const int divisor = secondsIn(to) / secondsIn(from);
        // Seconds are rounded down, so that three times 40 s is not past two minutes.
        return (value + (from == TimeUnit::Second ? 0 : divisor / 2)) / divisor;
    }
    const int factor = secondsIn(from) / secondsIn(to);
    if (std::abs(value) > limits::value * finestScale.factor() / factor)
        throw InputError({.fault = Fault::ValueTooLarge, .value = formatDecimal(value, finestScale)});
    return value * factor;
}

} // namespace jitflow
