#pragma once

namespace jitflow {

/// Whether something can be done, as far as there was time to find out.
enum class Answer { Yes, No, Unknown };

} // namespace jitflow
