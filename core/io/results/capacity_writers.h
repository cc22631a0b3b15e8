#pragma once

#include "core/explain/overtime.h"
#include "core/timing/load.h"

class QIODevice;

namespace jitflow::io {

void writeOvertimeText(const OvertimeAdvice& advice, QIODevice& device);
/// Its top members are those of the choice with the least penalty.
void writeOvertimeJson(const OvertimeAdvice& advice, QIODevice& device);

void writeLoadText(const Instance& instance, const Load& load, QIODevice& device);
void writeLoadCsv(const Instance& instance, const Load& load, QIODevice& device);

} // namespace jitflow::io
