#pragma once

#include "core/risk/risk.h"

class QIODevice;

namespace jitflow::io {

/// All that the command `risk` tells.
struct RiskReport {
    const Schedule& schedule;
    Risk risk;
    std::optional<Culprit> culprit;
};

void writeRiskText(const RiskReport& report, QIODevice& device);
void writeRiskJson(const RiskReport& report, QIODevice& device);
void writeRiskCsv(const RiskReport& report, QIODevice& device);

} // namespace jitflow::io
