#pragma once

#include "core/project/project.h"

#include <QString>

namespace jitflow::ui {

/// The text of a report, as HTML: the measures, the machines, the late jobs with their reasons, and the
/// chances. It may take seconds.
QString reportPage(const Scenario& scenario);

} // namespace jitflow::ui
