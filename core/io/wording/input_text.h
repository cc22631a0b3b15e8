#pragma once

#include "core/io/formats/loaded_instance.h"
#include "core/model/input_error.h"

#include <QCoreApplication>

namespace jitflow::io {

/// Sentences about what was read, and what went wrong. All are plain text.
class InputText {
    Q_DECLARE_TR_FUNCTIONS(InputText)

public:
    /// "plan.csv, row 3, column 5 (Weld): “soon” is not a number."
    static QString problem(const InputProblem& found);
    /// The message for anything that a command or a background task can throw.
    static QString failure(const std::exception& error);
    /// What the reader decided: rounded values, empty cells, and how it took headers that are not JitFlow's
    /// own.
    static QStringList notices(const LoadedInstance& loaded);

private:
    static QString cause(const InputProblem& found);
    static QString columns(const std::vector<Column>& found);
};

} // namespace jitflow::io
