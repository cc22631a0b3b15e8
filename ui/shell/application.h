#pragma once

namespace jitflow::ui {

/// Sets the application's name, style and icon, and the theme and language that the user has chosen.
void setUpApplication();

} // namespace jitflow::ui
