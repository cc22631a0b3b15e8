#pragma once

#include "core/explain/tradeoff.h"

class QIODevice;

namespace jitflow::io {

void writeTradeoffText(const Tradeoff& curve, QIODevice& device);
void writeTradeoffJson(const Tradeoff& curve, QIODevice& device);
void writeTradeoffCsv(const Tradeoff& curve, QIODevice& device);

} // namespace jitflow::io
