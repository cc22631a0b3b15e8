#pragma once

#include "core/io/text/output_file.h"
#include "core/model/instance.h"
#include "core/solvers/base/step.h"

namespace jitflow::io {

/// One JSON object on a line of its own.
void writeTraceLine(TextSink& sink, const Instance& instance, const Step& step);

} // namespace jitflow::io
