#pragma once

#include "ui/document/forecast.h"

#include <QString>

namespace jitflow::ui {

/// What is likely when times vary, as HTML for the panel and the report. Empty if they do not.
QString riskSection(const Forecast& forecast);

} // namespace jitflow::ui
