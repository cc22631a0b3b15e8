#pragma once

#include "core/model/instance.h"
#include "core/model/random.h"

#include <functional>

namespace jitflow {

/// A classic plan of a few jobs as whole numbers, which can be varied and shrunk. Each job could be on time
/// if it were alone.
class SmallCase {
public:
    /// No time is longer, and no weight more.
    static constexpr Time mostTime = 20;
    static constexpr Time mostWeight = 10;

    /// At random.
    SmallCase(int jobs, int machines, bool earliestDates, Random& random);

    int jobCount() const { return static_cast<int>(rows_.size()); }
    /// Its jobs, and then the sum of its numbers.
    std::pair<int, Time> size() const;
    InstancePtr instance() const;

    /// With one or two numbers changed.
    SmallCase varied(Random& random) const;
    /// Offers smaller cases, the boldest first, and takes each that `stillHolds`, until it takes none.
    void shrink(bool dropJobs, const std::function<bool(const SmallCase&)>& stillHolds);

private:
    enum Column { Earliest, Due, Cost, FirstTime };
    using Row = std::vector<Time>;
    using Attempt = std::function<bool(const std::function<void(std::vector<Row>&)>&)>;

    void mend();
    void lowerCell(int job, int column, const Attempt& attempt);

    std::vector<Row> rows_;
    bool earliestDates_;
};

} // namespace jitflow
