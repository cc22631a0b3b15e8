#pragma once

#include "core/model/input_error.h"

#include <cstdint>
#include <functional>
#include <stop_token>

namespace jitflow::io {

/// Lets the caller of a reader follow it and stop it.
struct ReadWatch {
    std::stop_token stop = {};
    /// With the share that is done, on the reader's thread.
    std::function<void(double)> onProgress = {};

    /// For every round of a loop; it is cheap. Throws Cancelled.
    void tick(std::int64_t round, double share) const {
        if (round % 1024 != 0)
            return;
        if (stop.stop_requested())
            throw Cancelled();
        if (onProgress)
            onProgress(share);
    }

    /// For a stage of the work, which then counts from 0 to 1 by itself.
    ReadWatch stage(double from, double until) const {
        return {stop, [report = onProgress, from, until](double share) {
                    if (report)
                        report(from + share * (until - from));
                }};
    }
};

template <typename Count>
double shareOf(Count part, Count whole) {
    return whole == 0 ? 1 : static_cast<double>(part) / static_cast<double>(whole);
}

} // namespace jitflow::io
