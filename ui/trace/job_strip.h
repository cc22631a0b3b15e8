#pragma once

#include "core/model/instance.h"

#include <QLabel>

namespace jitflow::ui {

/// The figures of a small plan, a column for each job, so that a class can work along.
class JobStrip : public QLabel {
    Q_OBJECT

public:
    JobStrip();

    /// It hides itself if the plan is too large.
    void showJobs(const Instance& instance);
    int lineCount() const { return lineCount_; }

private:
    int lineCount_ = 0;
};

} // namespace jitflow::ui
