#pragma once

#include "core/experiment/ranking.h"
#include "core/io/formats/input_formats.h"

#include <QDir>

namespace jitflow::io {

/// The instances of a folder of the user's, as an experiment keeps them.
struct CollectedInstances {
    std::vector<InstanceFile> files;
    /// For each, a project file.
    std::vector<QByteArray> projects;
    /// Why other files were left out.
    QStringList notices;
};

/// Every instance of every file, by name. A file of several gives "name#1" and so on. `except` is a file that
/// is passed over. Throws, with a message for the user, if there is none.
CollectedInstances collectInstances(const QString& folder, const ImportOptions& options,
                                    const QString& except = {}, const std::stop_token& stop = {});

/// An experiment holds copies of its instances, so that it can be resumed, and shared out, whatever becomes
/// of the originals.
void storeInstances(const QDir& experiment, const CollectedInstances& instances);
/// Throws InputError if the copy is missing or has been changed.
QByteArray storedProject(const QDir& experiment, const InstanceFile& file);

} // namespace jitflow::io
