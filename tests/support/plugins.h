#pragma once

#include "tests/support/instances.h"

namespace jitflow::test {

/// A shell script that gives the worked example its best sequence, with steps.
inline constexpr const char* goodPlugin = R"(read -r plan
echo "working" >&2
for job in B A; do echo "{\"event\": \"accept\", \"job\": \"$job\", \"end\": 1, \"note\": \"<b>Why not.\"}"; done
echo '{"event": "insert", "job": "A", "position": 1}'
echo '{"event": "result", "order": ["A", "B", "C", "E", "F", "D"], "penalty": 0, "lower_bound": 0}'
)";

/// Adds the columns `script` and `cause`, with a row for each way in which a plug-in can fail on the worked
/// example.
void addFailingPlugins();

/// A command that runs the script, after it has started a child that would live on.
QString commandWithChild(const Scratch& scratch, const QByteArray& script);
bool childHasEnded(const Scratch& scratch);

} // namespace jitflow::test
