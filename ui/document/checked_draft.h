#pragma once

#include "core/project/draft.h"

namespace jitflow::ui {

/// As Draft::finish(), but a refusal names the job and its dates, as there is no file whose row it could
/// name.
Solution finishChecked(Draft draft);

} // namespace jitflow::ui
