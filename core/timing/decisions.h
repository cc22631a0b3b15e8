#pragma once

#include "core/model/instance.h"

#include <vector>

namespace jitflow {

/// By machine: the jobs that it takes, from first to last.
using Queues = std::vector<Sequence>;

/// All that a solver or a planner decides. The times follow from it.
struct Decisions {
    Sequence sequence;
    /// For a line. A job that is in none of them follows the others, each of its operations on the machine
    /// where it ends soonest.
    Queues queues = {};

    bool operator==(const Decisions&) const = default;
};

/// Takes the jobs out of the sequence and the queues.
Decisions without(Decisions decisions, const JobList& jobs);

/// The jobs together at that position. They keep their machines, and take their places there by the sequence.
Decisions movedTo(Decisions decisions, const JobList& jobs, Position position);

/// One operation of a line on `machine`, behind so many of the other jobs there. Without overtaking, the job
/// also moves in the sequence, as little as it must.
Decisions withOperationAt(const Instance& instance, Decisions decisions, JobIndex job, MachineIndex machine,
                          int place);

/// Makes decisions fit an instance that has been edited. An operation that is new, or that its machine can no
/// longer take, goes to the machine with the least work.
Decisions fittedTo(const Instance& instance, Decisions decisions);

} // namespace jitflow
