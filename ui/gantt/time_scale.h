#pragma once

#include "core/model/instance.h"

namespace jitflow::ui {

/// How far along the chart's axis each time lies. A step of working time is 1 long.
class TimeScale {
public:
    /// All time takes equal room.
    TimeScale() = default;
    /// Time in which no machine works shrinks to a thin seam.
    explicit TimeScale(const Instance& instance);

    bool even() const { return !anyWorking_; }
    double distanceTo(double time) const { return even() || time <= 0 ? time : unevenDistanceTo(time); }
    double timeAt(double distance) const;
    /// Whether any of this period takes full room.
    bool shows(Period period) const {
        return even() || anyWorking_->workBy(period.until) > anyWorking_->workBy(period.from);
    }

    /// Whether any machine has hours that could be hidden.
    static bool canHide(const Instance& instance);

private:
    double unevenDistanceTo(double time) const;

    std::optional<WorkClock> anyWorking_;
};

/// Maps times to pixels and back.
class TimeMap {
public:
    /// The scale must outlive it.
    TimeMap(const TimeScale& scale, double first, double last, double leftEdge, double pixels)
        : from(first), to(last), left(leftEdge), width(pixels), scale_(&scale),
          origin_(scale.distanceTo(first)), pixelsPerStep_(pixels / (scale.distanceTo(last) - origin_)) {}

    /// Of time that is shown.
    double pixelsPerStep() const { return pixelsPerStep_; }
    double timeAt(double x) const { return scale_->timeAt(origin_ + (x - left) / pixelsPerStep_); }
    double exactX(double time) const { return left + (scale_->distanceTo(time) - origin_) * pixelsPerStep_; }
    /// Kept near the view, as painters overflow far outside it.
    double x(Time time) const {
        return std::clamp(exactX(static_cast<double>(time)), left - 40, left + width + 40);
    }

    double from;
    double to;
    double left;
    double width;

private:
    const TimeScale* scale_;
    double origin_;
    double pixelsPerStep_;
};

/// What was done outside its machine's hours is shown all the same: from its start until its end, or until
/// now.
std::optional<Period> workOutsideHours(const Instance& instance, const Record& record);

} // namespace jitflow::ui
