#include "core/timing/timetable.h"

#include <stdexcept>

namespace jitflow {

Timetable::Timetable(InstancePtr instance, Sequence sequence, HoldRule hold)
    : instance_(std::move(instance)), hold_(hold), sequence_(std::move(sequence)),
      positions_(instance_->jobCount(), unplaced), statuses_(sequence_.size()),
      ends_(sequence_.size() + 1, instance_->machineCount()) {
    const Timing rule = timing();
    for (int position = 0; position < size(); ++position) {
        const JobIndex index = sequence_[position];
        if (index < 0 || index >= instance_->jobCount() || positions_[index] != unplaced)
            throw std::invalid_argument("an order holds jobs of its instance, each at most once");
        positions_[index] = position;
        statuses_[position] =
            statusAt(instance_->job(index), rule.passForward(index, ends_[position], ends_[position + 1]));
    }
}

std::optional<int> Timetable::positionOf(JobIndex job) const {
    return positions_[job] == unplaced ? std::nullopt : std::optional(positions_[job]);
}

} // namespace jitflow
