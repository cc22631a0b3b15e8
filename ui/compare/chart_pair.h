#pragma once

#include "core/project/project.h"
#include "ui/gantt/gantt_chart.h"

#include <QWidget>

#include <array>
#include <optional>

namespace jitflow::ui {

/// Two plans' machine lanes, one over the other on one time axis.
class ChartPair : public QWidget {
    Q_OBJECT

public:
    explicit ChartPair(QWidget* parent = nullptr);

    /// Without a second plan, only the first is shown.
    void showPlans(const Scenario& first, const Scenario* second);
    GanttChart& chart(int side) const { return *charts_[side]; }

private:
    /// The same stretch of time in the other chart's steps, from its start.
    QCPRange onOtherAxis(int side, QCPRange range) const;
    void follow(int side);
    void pick(int side, std::optional<JobIndex> job);

    std::array<GanttChart*, 2> charts_{};
    bool following_ = false;
};

} // namespace jitflow::ui
