#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <QByteArray>
#include <QString>

#include <span>

namespace jitflow::io {

/// A user's file, or the clipboard.
struct InputFile {
    /// For messages, and for finding files that belong with it.
    QString path;
    QByteArray bytes;
};

/// What `read` returns. An InputError that it throws gets the file's name.
template <typename Read>
auto namingFile(const InputFile& file, const Read& read) {
    try {
        return read();
    } catch (InputError& error) {
        error.nameFile(file.path.toStdString());
        throw;
    }
}

/// A kind of file that can be opened: how to tell it, and how to read it.
struct InputFormat {
    /// English, with translations under the context "Formats".
    const char* title;
    /// For file dialogs only: a file's content decides how it is read.
    const char* patterns;
    /// Whether the bytes are decoded to UTF-8 before the two functions get them.
    bool text;
    bool (*recognises)(const InputFile& file);
    void (*read)(const InputFile& file, const ImportOptions& options, LoadedInstance& found,
                 const ReadWatch& watch);
};

/// Every format that can be opened, in the order in which they are tried.
std::span<const InputFormat> inputFormats();

bool isProject(const InputFile& file);
/// Throws InputError for the kinds of document that people take for one.
bool isWorkbook(const InputFile& file);

/// Reads as far as it can, and returns the problems with what it found. Throws only Cancelled.
LoadedInstance examine(InputFile file, const ImportOptions& options = {}, const ReadWatch& watch = {});

/// Throws InputError, which names the file.
InputFile readInputFile(const QString& path);

/// Throws the first problem as an InputError, or Cancelled.
LoadedInstance loadInstance(const QString& path, const ImportOptions& options = {},
                            const ReadWatch& watch = {});

} // namespace jitflow::io
