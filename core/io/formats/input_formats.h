#pragma once

#include "core/io/formats/loaded_instance.h"

#include <QByteArray>
#include <QString>

#include <stop_token>

namespace jitflow::io {

struct InputFormat {
    /// English, with translations under the context "Formats".
    const char* title;
    /// For file dialogs only: a file's content decides how it is read.
    const char* patterns;
    bool (*recognises)(const QByteArray& bytes);
    LoadedInstance (*read)(QByteArray bytes, const std::stop_token& stop);
};

/// Every format that can be opened, in the order in which they are tried.
std::span<const InputFormat> inputFormats();

/// Throws InputError, which names the file, or Cancelled.
LoadedInstance loadInstance(const QString& path, const std::stop_token& stop = {});

} // namespace jitflow::io
