#pragma once

#include "core/timing/decisions.h"
#include "core/timing/timing.h"

#include <optional>
#include <vector>

namespace jitflow {

/// The queues of a line, and the times that follow from them. It is a Timetable's storage for a line.
class QueueTimes {
public:
    /// One job at one stage. At a stage that it skips, it starts and ends as it passes.
    struct Entry {
        Time changeover = 0;
        Time start = 0;
        Time end = 0;
        MachineIndex machine = {};
        /// In the machine's queue, or -1.
        int place = -1;
    };

    /// Throws InputError unless the queues hold each operation of their jobs once, on a machine that can take
    /// it.
    QueueTimes(const Timing& timing, const Sequence& sequence, Queues queues);

    /// Each begins with the operations that have been recorded.
    const Queues& queues() const { return queues_; }
    std::span<const JobIndex> openQueue(MachineIndex machine) const {
        return std::span(queues_[machine]).subspan(recordedCounts_[machine]);
    }
    const Entry& at(JobIndex job, StageIndex stage) const { return entries_[job * stages_ + stage]; }
    Time finish(JobIndex job) const { return finishes_[job]; }
    /// After all the jobs.
    const std::vector<MachineState>& machines() const { return machines_; }

private:
    void record(const Instance& instance, JobIndex job, const Booking& booking, int place);
    void takeRecords(const Instance& instance, MachineIndex machine);
    void timeQueue(const Timing& timing, MachineIndex machine);
    void passSkippedStages(const Timing& timing, JobIndex job);

    std::size_t stages_;
    Queues queues_;
    std::vector<std::size_t> recordedCounts_;
    std::vector<Entry> entries_;
    std::vector<Time> finishes_;
    std::vector<MachineState> machines_;
};

} // namespace jitflow
