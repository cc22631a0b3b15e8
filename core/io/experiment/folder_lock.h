#pragma once

#include <QDir>
#include <QLockFile>

#include <functional>

namespace jitflow::io {

/// Gets a sentence for the user when a lock is not to be had at once.
using WaitNotice = std::function<void(const QString&)>;

/// Held while an experiment's runs.csv is written: by a shard for a moment, and by a whole experiment
/// throughout.
class FolderLock {
public:
    /// Waits so long for any one holder; a queue of shards that moves may take longer. Throws InputError,
    /// which names the holder, or OutputError.
    FolderLock(const QDir& folder, int patienceSeconds, const WaitNotice& onWait = {});

private:
    /// "process 4711 on node12"
    QString holder() const;

    QLockFile lock_;
};

} // namespace jitflow::io
