#pragma once

namespace jitflow::io {

/// Gives the running application the user's language, with English for whatever that lacks.
void installTranslations();

} // namespace jitflow::io
