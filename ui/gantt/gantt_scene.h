#pragma once

#include "core/risk/risk.h"
#include "core/timing/timetable.h"
#include "ui/common/theme.h"
#include "ui/gantt/gantt_marks.h"
#include "ui/gantt/gantt_shapes.h"
#include "ui/gantt/job_looks.h"
#include "ui/gantt/time_scale.h"

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace jitflow::ui {

/// What a Gantt chart shows, and the look-ups that let it draw only what is in view.
class GanttScene {
public:
    void setTimetable(std::shared_ptr<const Timetable> timetable);

    bool empty() const { return !timetable_; }
    const Timetable& timetable() const { return *timetable_; }
    const Instance& instance() const { return timetable_->instance(); }

    /// Who stands for the jobs from `first` until `last` of the sequence or of a queue, when they share a
    /// pixel: a missed job if there is one.
    JobIndex representative(std::span<const JobIndex> jobs, int first, int last) const;
    /// The shortest run of positions that holds every job which is in the shop between the two times.
    std::pair<int, int> positionsDuring(double from, double to) const;
    void setColourBy(const ColourBy& by);
    const ColourBy& colourBy() const { return colourBy_; }
    const JobColours& jobColours() const { return jobColours_; }
    BarLook lookOf(JobIndex job) const;
    /// The part of its name that differs from most others.
    QString labelOf(JobIndex job) const;

    /// By job, or null for all. The others have no lane of their own, and faint bars.
    void setShown(std::shared_ptr<const std::vector<bool>> shown);
    bool filtered() const { return shown_ && std::ssize(*shown_) == instance().jobCount(); }
    /// The jobs that have lanes, and a job's place among them.
    const Sequence& laneJobs() const { return filtered() ? laneJobs_ : timetable_->sequence(); }
    std::optional<int> laneOf(JobIndex job) const;

    /// The selected and the hovered job, if they are shown.
    JobList highlighted() const;

    bool hasFrozenJobs() const { return !frozenEnds_.empty(); }
    /// When the machine has done its frozen jobs.
    Time frozenEnd(MachineIndex machine) const { return hasFrozenJobs() ? frozenEnds_[machine] : 0; }

    std::optional<JobIndex> selected;
    std::optional<JobIndex> hovered;
    /// These two are cleared with each new timetable.
    GanttMarks marks;
    std::shared_ptr<const Risk> risk;
    ChartColours colours = ChartColours::light();
    bool machinesOnly = false;
    TimeScale scale;

private:
    static constexpr int blockSize = 64;

    void noteMissedJobs(std::span<const JobIndex> jobs);
    void surveyBlocks();
    void findFrozenEnds();
    void listLaneJobs();

    std::shared_ptr<const Timetable> timetable_;
    /// The places of the missed jobs in each list. Machines that share one queue share one entry.
    std::map<const JobIndex*, std::vector<int>> missedPlaces_;
    /// For each block of positions: the latest finish up to it, and the soonest start from it on. These rise
    /// even where jobs overtake each other.
    std::vector<Time> latestFinishes_;
    std::vector<Time> soonestStarts_;
    std::vector<Time> frozenEnds_;
    ColourBy colourBy_;
    JobColours jobColours_;
    std::string commonPrefix_;
    std::shared_ptr<const std::vector<bool>> shown_;
    Sequence laneJobs_;
};

/// The first place in a queue, from `first` on, whose job `holds`; it must go on holding from there. Near
/// ones are found fastest.
template <typename Predicate>
int firstPlace(std::span<const JobIndex> queue, int first, const Predicate& holds) {
    const auto count = static_cast<int>(queue.size());
    int last = first;
    for (int stride = 1; last < count && !holds(queue[last]); stride *= 2) {
        first = last + 1;
        last = std::min(count, last + stride);
    }
    return static_cast<int>(std::partition_point(queue.begin() + first, queue.begin() + last,
                                                 [&](JobIndex job) { return !holds(job); }) -
                            queue.begin());
}

} // namespace jitflow::ui
