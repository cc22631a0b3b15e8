#include "core/io/experiment/folder_lock.h"

#include "core/io/text/output_file.h"
#include "core/model/input_error.h"

#include <QCoreApplication>

#include <cerrno>
#include <utility>

namespace jitflow::io {

FolderLock::FolderLock(const QDir& folder, int patienceSeconds, const WaitNotice& onWait)
    : lock_(folder.filePath(".lock")) {
    // A lock is stale when its process is gone, however young or old it is. That cannot be seen for another
    // host's, so the user is told whose it is.
    lock_.setStaleLockTime(0);
    QString waitedFor;
    for (int seconds = 0; !lock_.tryLock(1000);) {
        if (lock_.error() != QLockFile::LockFailedError)
            throw OutputError(lock_.fileName(), qt_error_string(errno));
        const QString before = std::exchange(waitedFor, holder());
        seconds = before == waitedFor ? seconds + 1 : 1;
        if (seconds >= patienceSeconds)
            throw InputError({.fault = Fault::FolderInUse,
                              .value = waitedFor.toStdString(),
                              .file = folder.path().toStdString()});
        if (onWait && before.isEmpty())
            onWait(QCoreApplication::translate("Files", "Waiting for %1, which %2 holds.")
                       .arg(lock_.fileName(), waitedFor));
    }
}

QString FolderLock::holder() const {
    qint64 process = 0;
    QString host;
    return lock_.getLockInfo(&process, &host, nullptr)
               ? QCoreApplication::translate("Files", "process %1 on %2").arg(process).arg(host)
               : QCoreApplication::translate("Files", "another program");
}

} // namespace jitflow::io
