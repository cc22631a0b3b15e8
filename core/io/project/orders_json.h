#pragma once

#include "core/io/project/json_tree.h"
#include "core/io/text/json.h"
#include "core/project/project.h"

namespace jitflow::io {

/// A scenario's routings, and which of its notes are products and quantities. The data have their machines
/// and notes.
void readRoutingMembers(const JsonTree::Value& scenario, InstanceData& data);
void appendRoutings(std::string& text, JsonMembers& json, const InstanceData& data);

OrderSource readSource(const JsonTree::Value& json);
void appendSource(std::string& text, const OrderSource& source);

} // namespace jitflow::io
