#pragma once

#include "core/io/project/json_tree.h"
#include "core/io/text/json.h"
#include "core/timing/timetable.h"

#include <string>

/// The shop and the jobs of a scenario, as a project file has them.
namespace jitflow::io {

/// Throws InputError, whose row counts jobs from 1.
InstancePtr readInstance(const JsonTree::Value& scenario, int version);

void appendMachine(std::string& text, const Instance& instance, MachineIndex machine);
void appendStage(std::string& text, const Instance& instance, StageIndex stage);
/// All of a scenario's data that comes before its stages: its dates, rules, goals and the headers of its
/// notes.
void appendPlanRules(std::string& text, JsonMembers& json, const Instance& instance);
/// The plan's spread, cap and late starts, as far as they are set.
void appendGoals(JsonMembers& json, const Instance& instance);
/// What a planner has asked of a job. Results name it as projects do.
void appendSteering(JsonMembers& json, const Steering& steering, Scale scale);
void appendProjectJob(std::string& text, const Instance& instance, JobIndex index);

/// For a line: the member "queues", with the names of each machine's jobs.
void appendQueues(std::string& text, JsonMembers& json, const Timetable& timetable);

bool fitsVersionOne(const Instance& instance);

} // namespace jitflow::io
