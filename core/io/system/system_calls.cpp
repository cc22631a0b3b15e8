#include "core/io/system/system_calls.h"

#include <QtGlobal>

#include <cerrno>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace jitflow::io {

#ifdef Q_OS_WIN

bool errorsGoToTerminal() {
    return _isatty(2) != 0;
}

bool hasDisplay() {
    return true;
}

void writeBytesAsTheyAre(int descriptor) {
    _setmode(descriptor, _O_BINARY);
}

int flushToDisk(int /*descriptor*/) {
    return 0;
}

#else

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

bool hasDisplay() {
#ifdef Q_OS_MACOS
    return true;
#else
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#endif
}

void writeBytesAsTheyAre(int /*descriptor*/) {}

int flushToDisk(int descriptor) {
    const bool lost = fsync(descriptor) != 0 && (errno == ENOSPC || errno == EDQUOT || errno == EIO);
    return lost ? errno : 0;
}

#endif

} // namespace jitflow::io
