#include "app/cli/status_line.h"

#include "core/io/system/system_calls.h"

#include <cstdio>
#include <utility>

namespace jitflow::cli {

StatusLine::StatusLine() : visible_(io::errorsGoToTerminal()) {}

void StatusLine::show(const QString& text) {
    // Wrapping is off while it is written, as a wrapped line could not be taken back.
    if (visible_)
        std::fprintf(stderr, "\r\x1b[?7l%s\x1b[K\x1b[?7h", qUtf8Printable(text));
    shown_ = visible_;
}

void StatusLine::clear() {
    if (std::exchange(shown_, false))
        std::fputs("\r\x1b[K", stderr);
}

} // namespace jitflow::cli
