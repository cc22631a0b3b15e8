#pragma once

#include "core/io/tables/column_evidence.h"

#include <vector>

namespace jitflow::io {

/// The columns that look like a machine's times, and how each compares with the others.
class TimeColumns {
public:
    /// Throws InputError if there are more than a plan can have.
    TimeColumns(const ColumnEvidence& evidence, const std::vector<std::optional<ColumnRole>>& chosen);

    int count() const { return static_cast<int>(columns_.size()); }
    bool holdsTimes(int column) const;
    /// Whether its header says so: M2, Weld, Cycle time, or anything with a unit of time.
    bool namesMachine(int column) const;
    bool sumsTheOthers(int column) const;
    /// Whether its header, its place or its numbers set it apart from the others, so that it may be no
    /// machine.
    bool isOdd(int column) const;

private:
    bool looksLikeTimes(int column) const;
    bool standsApart(int column) const;
    bool hasOddNumbers(int column) const;
    template <typename Holds>
    int countOthers(int column, const Holds& holds) const;

    const ColumnEvidence& evidence_;
    /// From the left.
    std::vector<int> columns_;
};

} // namespace jitflow::io
