#pragma once

#include "core/timing/timetable.h"

namespace jitflow {

/// Tells which jobs have moved between two plans, each given as lists of jobs, such as its queues. A job has
/// moved if it is new to a list, or lies outside a longest common subsequence of the jobs that are left in
/// it.
class MoveFinder {
public:
    using List = std::vector<int>;

    /// `sequence` is empty where jobs may overtake, and `queues` for a classic plan.
    MoveFinder(int jobCount, const List& sequence, const std::vector<List>& queues);

    /// What was empty at the start is passed over.
    const List& moved(const List& sequence, const std::vector<List>& queues);

private:
    void mark(int job);
    void markOutOfTurn(const List& list, const List& places);

    /// By job: its former place in the sequence, and in each queue, or -1.
    List inSequence_;
    std::vector<List> inQueues_;
    std::vector<char> marked_;
    List moved_;
    /// By length: the least place with which a rising run of that length ends. By job: the length of its run.
    List lastPlaces_;
    List runLengths_;
};

/// For two timetables of the same jobs, in the sequence of the second.
JobList movedJobs(const Timetable& before, const Timetable& after);

} // namespace jitflow
