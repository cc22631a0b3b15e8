#include "ui/gantt/gantt_scene.h"

#include "core/io/wording/values.h"

namespace jitflow::ui {

void GanttScene::setTimetable(std::shared_ptr<const Timetable> timetable) {
    const bool sameData = timetable_ && &timetable_->instance() == &timetable->instance();
    timetable_ = std::move(timetable);
    if (!sameData) {
        setColourBy(colourBy_);
        commonPrefix_ = commonPrefixOf(instance());
    }
    hovered.reset();
    marks = {};
    risk.reset();
    missedPlaces_.clear();
    noteMissedJobs(timetable_->sequence());
    for (const MachineIndex machine : instance().machines())
        noteMissedJobs(timetable_->queue(machine));
    surveyBlocks();
    findFrozenEnds();
    listLaneJobs();
}

void GanttScene::setColourBy(const ColourBy& by) {
    colourBy_ = by;
    jobColours_ = empty() ? JobColours() : JobColours(instance(), by);
}

BarLook GanttScene::lookOf(JobIndex job) const {
    return {job == marks.ghost ? JobStatus::OnTime : timetable_->status(job),
            timetable_->size() < instance().jobCount() ? 0 : timetable_->positionOf(job), jobColours_.of(job),
            filtered() && !(*shown_)[job]};
}

QString GanttScene::labelOf(JobIndex job) const {
    const std::string_view name = instance().jobName(job);
    return io::plainText(
        name.starts_with(commonPrefix_) && name != commonPrefix_ ? name.substr(commonPrefix_.size()) : name);
}

void GanttScene::setShown(std::shared_ptr<const std::vector<bool>> shown) {
    shown_ = std::move(shown);
    if (!empty())
        listLaneJobs();
}

void GanttScene::listLaneJobs() {
    if (!laneJobs_.empty())
        missedPlaces_.erase(laneJobs_.data());
    laneJobs_.clear();
    if (!filtered())
        return;
    std::copy_if(timetable_->sequence().begin(), timetable_->sequence().end(), std::back_inserter(laneJobs_),
                 [&](JobIndex job) { return (*shown_)[job]; });
    noteMissedJobs(laneJobs_);
}

std::optional<int> GanttScene::laneOf(JobIndex job) const {
    if (!timetable_->holds(job))
        return std::nullopt;
    if (!filtered())
        return timetable_->positionOf(job);
    const auto found = std::partition_point(laneJobs_.begin(), laneJobs_.end(), [&](JobIndex other) {
        return timetable_->positionOf(other) < timetable_->positionOf(job);
    });
    return found != laneJobs_.end() && *found == job
               ? std::optional(static_cast<int>(found - laneJobs_.begin()))
               : std::nullopt;
}

void GanttScene::noteMissedJobs(std::span<const JobIndex> jobs) {
    const auto [entry, isNew] = missedPlaces_.try_emplace(jobs.data());
    for (int place = 0; isNew && place < std::ssize(jobs); ++place)
        if (timetable_->status(jobs[place]) != JobStatus::OnTime)
            entry->second.push_back(place);
}

void GanttScene::surveyBlocks() {
    const int blocks = (timetable_->size() + blockSize - 1) / blockSize;
    latestFinishes_.assign(blocks, 0);
    soonestStarts_.assign(blocks, endOfTime);
    for (const JobIndex job : timetable_->sequence()) {
        const int block = timetable_->positionOf(job) / blockSize;
        latestFinishes_[block] = std::max(latestFinishes_[block], timetable_->finish(job));
        soonestStarts_[block] = std::min(soonestStarts_[block], timetable_->start(job));
    }
    for (int block = 1, back = blocks - 2; block < blocks; ++block, --back) {
        latestFinishes_[block] = std::max(latestFinishes_[block], latestFinishes_[block - 1]);
        soonestStarts_[back] = std::min(soonestStarts_[back], soonestStarts_[back + 1]);
    }
}

void GanttScene::findFrozenEnds() {
    const int kept = keptCount(instance(), timetable_->sequence());
    frozenEnds_.assign(kept > 0 ? instance().machineCount() : 0, 0);
    for (const JobIndex job : std::span(timetable_->sequence()).first(kept))
        for (const StageIndex stage : instance().stages()) {
            Time& end = frozenEnds_[timetable_->machineOf(job, stage)];
            end = std::max(end, instance().skips(job, stage) ? 0 : timetable_->end(job, stage));
        }
}

JobIndex GanttScene::representative(std::span<const JobIndex> jobs, int first, int last) const {
    for (int place = first; filtered() && jobs.data() != laneJobs_.data() && place < last; ++place)
        if ((*shown_)[jobs[place]])
            return jobs[place];
    const std::vector<int>& missed = missedPlaces_.at(jobs.data());
    const auto next = std::lower_bound(missed.begin(), missed.end(), first);
    return jobs[next != missed.end() && *next < last ? *next : first];
}

std::pair<int, int> GanttScene::positionsDuring(double from, double to) const {
    const auto before = [&](Time time) { return static_cast<double>(time) < from; };
    const auto notAfter = [&](Time time) { return static_cast<double>(time) <= to; };
    const auto leading = [&](const std::vector<Time>& times, const auto& holds) {
        const auto blocks = std::partition_point(times.begin(), times.end(), holds) - times.begin();
        return std::min(timetable_->size(), blockSize * static_cast<int>(blocks));
    };
    const Sequence& jobs = timetable_->sequence();
    int first = leading(latestFinishes_, before);
    while (first < timetable_->size() && before(timetable_->finish(jobs[first])))
        ++first;
    int last = leading(soonestStarts_, notAfter);
    while (last > first && !notAfter(timetable_->start(jobs[last - 1])))
        --last;
    return {first, std::max(first, last)};
}

JobList GanttScene::highlighted() const {
    JobList jobs;
    for (const std::optional<JobIndex> job : {selected, hovered == selected ? std::nullopt : hovered})
        if (job && timetable_->holds(*job))
            jobs.push_back(*job);
    return jobs;
}

} // namespace jitflow::ui
