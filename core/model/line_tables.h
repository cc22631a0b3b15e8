#pragma once

#include "core/model/instance_data.h"
#include "core/model/machine_clock.h"

#include <span>
#include <vector>

namespace jitflow {

/// A stage's changeover rows, worked out for every pair of families.
class ChangeoverTable {
public:
    ChangeoverTable() = default;
    ChangeoverTable(const std::vector<ChangeoverRow>& rows, int families);

    bool empty() const { return cells_.empty(); }
    /// 0 if either is noFamily.
    Time operator()(Family from, Family to) const { return empty() ? 0 : cells_[cellOf(from, to)]; }
    void set(Family from, Family to, Time time) { cells_[cellOf(from, to)] = time; }
    Time longest() const;

private:
    int cellOf(Family from, Family to) const { return (from + 1) * width_ + to + 1; }

    int width_ = 0;
    std::vector<Time> cells_;
};

/// What a line needs beyond a classic plan, worked out once from its data.
struct LineTables {
    /// `working` has a clock for each machine. Throws InputError for an operation that no machine can take.
    LineTables(const InstanceData& data, std::span<const WorkClock> working);

    /// A row per job: its time on each machine or noTime, and its shortest at each stage, 0 where it skips.
    std::vector<Time> timesOn;
    std::vector<Time> shortest;
    /// By stage.
    std::vector<ChangeoverTable> changeovers;
    /// By machine.
    std::vector<MachineClock> clocks;
};

/// Whether a stage has several machines, or a job skips one.
bool overtakesByDefault(const InstanceData& data);

/// Whether the data use anything that a classic plan lacks, apart from overtaking.
bool hasLineFeatures(const InstanceData& data);

} // namespace jitflow
