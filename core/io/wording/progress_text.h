#pragma once

#include "core/model/instance.h"

#include <QCoreApplication>

namespace jitflow::io {

/// What has happened so far, in plain text.
class ProgressText {
    Q_DECLARE_TR_FUNCTIONS(ProgressText)

public:
    /// "Running on Weld since Tue 12 Jan 08:00, 40 min left", for its last operation that has begun.
    static QString ofJob(const Instance& instance, JobIndex job);
    /// "12 of 14 delivered on time (86%)"
    static QString delivered(std::span<const Delivery> deliveries);
    /// Its name, due date, finish and outcome.
    static QStringList cells(const Instance& instance, const Delivery& delivery);
};

} // namespace jitflow::io
