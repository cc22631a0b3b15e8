#pragma once

#include "core/explain/explanation.h"

#include <QIODevice>

namespace jitflow::io {

void writeExplanationText(const Explanation& explanation, QIODevice& device);
void writeExplanationJson(const Explanation& explanation, QIODevice& device);

} // namespace jitflow::io
