#pragma once

#include "core/model/input_error.h"
#include "core/model/line_tables.h"

namespace jitflow {

/// Two records that cannot both be true, or one that cannot be. They count in InstanceData::progress.
struct Contradiction {
    InputProblem problem;
    std::size_t record = 0;
    std::size_t other = 0;
};

/// Every one, in data whose jobs and machines are valid.
std::vector<Contradiction> findContradictions(const InstanceData& data);

/// What follows from an instance's records, worked out once.
struct ProgressTables {
    /// Throws InputError for records that contradict each other. The data are normalised.
    ProgressTables(const InstanceData& data, const LineTables& line);

    /// A row per job, by stage: the index of its record, or -1.
    std::vector<int> recordAt;
    /// By record. For one that is running, these are from now on.
    std::vector<Time> ends;
    std::vector<Time> remaining;
    /// By job: the stage after its last operation that has begun, and when it gets there.
    std::vector<int> nextStage;
    std::vector<Time> arrivals;
    /// By machine: the jobs that it has begun, and when it is done with them.
    std::vector<Sequence> begun;
    std::vector<Time> freeAt;
    /// As InstanceData::times and the line's two tables, but as if the jobs skipped what has begun.
    std::vector<Time> openGiven;
    std::vector<Time> openTimesOn;
    std::vector<Time> openShortest;

private:
    void begin(const InstanceData& data, const LineTables& line, std::size_t index);
};

} // namespace jitflow
