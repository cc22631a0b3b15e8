#pragma once

#include "core/explain/overtime.h"
#include "core/timing/load.h"

#include <QCoreApplication>

namespace jitflow::io {

/// The load and the advice on overtime, in plain text.
class CapacityText {
    Q_DECLARE_TR_FUNCTIONS(CapacityText)

public:
    /// "Weld is the bottleneck: by Fri 22 Jan 22:00 it lacks 31 h."
    static QString bottleneck(const Instance& instance, const Load& load);
    /// The day on which a period begins, or without dates its end.
    static QString period(const Instance& instance, const Load& load, std::size_t index);

    /// "8 h of overtime · penalty 11"
    static QString choice(const OvertimeChoice& chosen);
    /// "Weld: Mon 11 Jan 14:00 – 18:00", for each block.
    static QStringList blocks(const OvertimeChoice& chosen);
};

} // namespace jitflow::io
