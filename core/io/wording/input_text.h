#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/model/input_error.h"

#include <QCoreApplication>
#include <QString>

namespace jitflow::io {

/// Sentences about what was read, and what went wrong. All are plain text.
class InputText {
    Q_DECLARE_TR_FUNCTIONS(InputText)

public:
    /// "plan.csv, row 3, column 5 (Weld): “soon” is not a number."
    static QString problem(const InputProblem& found);
    /// The same without the place.
    static QString cause(const InputProblem& found);
    /// The message for anything that a command or a background task can throw.
    static QString failure(const std::exception& error);
    /// The same for the command line, with the option that would settle it.
    static QString failureWithFlag(const std::exception& error);
    static QString flagFor(Question question);

private:
    static QString twoReadings(const InputProblem& found);
};

} // namespace jitflow::io
