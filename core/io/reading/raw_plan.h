#pragma once

#include "core/io/reading/loaded_instance.h"

#include <optional>
#include <string>

namespace jitflow::io {

/// What every reader of other people's files arrives at, in millionths.
struct RawPlan {
    InstanceData data{.stages = {},
                      .machines = {},
                      .jobNames = {},
                      .jobs = {},
                      .times = {},
                      .timeScale = finestScale,
                      .weightScale = finestScale};

    /// Of its numbers, if the file tells.
    std::optional<TimeUnit> unit = {};
    /// Otherwise its one stage only holds the jobs' families, and routings give the times.
    bool hasTimes = true;
};

/// Puts these in place of a stage's only one. No job may have times by machine yet.
void replaceMachines(InstanceData& data, StageIndex stage, std::vector<Machine> machines);

/// A date that the user gave as an option. Throws InputError.
Moment optionMoment(const std::string& text, const ImportOptions& options, bool deadline);

/// Adds what the options ask for: a start, a shop and routings, shifts, a common due date, or generated
/// windows. Throws InputError if it then has no due dates, or is invalid.
InstancePtr completePlan(RawPlan plan, const ImportOptions& options, LoadedInstance& found);

} // namespace jitflow::io
