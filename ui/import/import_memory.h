#pragma once

#include "core/io/formats/input_formats.h"

#include <QString>

namespace jitflow::ui {

/// A file, how it was read, and what came of that.
struct ImportAttempt {
    io::InputFile file;
    io::ImportOptions options = {};
    io::LoadedInstance found = {};
    /// The options are the user's own, from the last table with these headers.
    bool remembered = false;
    /// Stands for the headers as they were found without any choices.
    QString headersKey = {};

    /// Whether there is something that the user could settle, or should see.
    bool needsDialog() const;
};

/// Reads with the choices made last for the same headers, unless others are given. It may run on any thread.
ImportAttempt attemptImport(io::InputFile file, const io::ImportOptions& options, const io::ReadWatch& watch);

/// The working hours that were chosen last, for whatever table.
QString lastShifts();

/// Keeps those choices that will hold for the next such table: not its sheet or its start.
void rememberImport(const ImportAttempt& attempt);

} // namespace jitflow::ui
