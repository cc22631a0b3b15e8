#pragma once

#include <QByteArray>
#include <QString>

namespace jitflow::ui {

/// The file that a project was read from or saved to, and what it held then.
struct ProjectOrigin {
    QString path = {};
    QByteArray fingerprint = {};

    /// The file as it is now. One that cannot be read has no fingerprint.
    static ProjectOrigin of(const QString& path);
    bool changedOnDisk() const;
};

} // namespace jitflow::ui
