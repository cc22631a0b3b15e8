#pragma once

#include "core/io/project/json_tree.h"
#include "core/io/text/json.h"
#include "core/model/instance.h"

namespace jitflow::io {

/// A scenario's members "now", "progress" and "history". The data have their machines and jobs.
void readProgressMembers(const JsonTree::Value& scenario, InstanceData& data);
void appendProgress(std::string& text, JsonMembers& json, const Instance& instance);

} // namespace jitflow::io
