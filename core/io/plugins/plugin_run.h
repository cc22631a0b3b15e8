#pragma once

#include "core/io/plugins/plugin.h"
#include "core/io/plugins/protocol.h"

namespace jitflow::io {

/// Starts the program, watches it, and ends it with its children. Throws PluginError, or Cancelled.
Proposal runPlugin(const Plugin& plugin, const SolveRequest& request, const ErrorOutput& onErrorOutput);

} // namespace jitflow::io
