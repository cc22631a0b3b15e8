#pragma once

#include "core/timing/timetable.h"
#include "ui/common/theme.h"
#include "ui/gantt/gantt_marks.h"

namespace jitflow::ui {

/// What a Gantt chart shows.
class GanttScene {
public:
    void setTimetable(std::shared_ptr<const Timetable> timetable);
    bool empty() const { return !timetable_; }
    const Timetable& timetable() const { return *timetable_; }
    const Instance& instance() const { return timetable_->instance(); }

    /// Who stands for the positions from `first` until `last` when they share a pixel: a missed job if there
    /// is one.
    int representative(int first, int last) const;
    /// The positions of the selected and the hovered job.
    std::vector<int> highlighted() const;
    int keptCount() const { return keptCount_; }

    std::optional<JobIndex> selected;
    std::optional<JobIndex> hovered;
    /// Cleared with each new timetable.
    GanttMarks marks;
    ChartColours colours = ChartColours::light();
    bool machinesOnly = false;

private:
    std::shared_ptr<const Timetable> timetable_;
    std::vector<int> nextMissed_;
    int keptCount_ = 0;
};

/// Maps times to pixels and back.
struct TimeMap {
    double from = 0;
    double to = 1;
    double left = 0;
    double width = 1;

    double pixelsPerStep() const { return width / (to - from); }
    double timeAt(double x) const { return from + (x - left) / pixelsPerStep(); }
    /// Kept near the view, as painters overflow far outside it.
    double x(Time time) const {
        return left + std::clamp((static_cast<double>(time) - from) * pixelsPerStep(), -40.0, width + 40);
    }
};

/// The first position from `first` on at which `holds` is true; it must stay true from there. Near ones are
/// found fastest.
template <typename Predicate>
int firstPosition(int first, int count, const Predicate& holds) {
    int last = first;
    for (int stride = 1; last < count && !holds(last); stride *= 2) {
        first = last + 1;
        last = std::min(count, last + stride);
    }
    while (first < last) {
        const int middle = first + (last - first) / 2;
        if (holds(middle))
            last = middle;
        else
            first = middle + 1;
    }
    return first;
}

} // namespace jitflow::ui
