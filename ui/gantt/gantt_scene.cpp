#include "ui/gantt/gantt_scene.h"

namespace jitflow::ui {

void GanttScene::setTimetable(std::shared_ptr<const Timetable> timetable) {
    timetable_ = std::move(timetable);
    hovered.reset();
    marks = {};
    keptCount_ = jitflow::keptCount(instance(), timetable_->sequence());
    nextMissed_.assign(timetable_->size() + 1, timetable_->size());
    for (int position = timetable_->size() - 1; position >= 0; --position)
        nextMissed_[position] =
            timetable_->status(position) == JobStatus::OnTime ? nextMissed_[position + 1] : position;
}

int GanttScene::representative(int first, int last) const {
    return nextMissed_[first] < last ? nextMissed_[first] : first;
}

std::vector<int> GanttScene::highlighted() const {
    std::vector<int> positions;
    for (const std::optional<JobIndex> job : {selected, hovered == selected ? std::nullopt : hovered})
        if (job && *job < instance().jobCount())
            if (const std::optional<int> position = timetable_->positionOf(*job))
                positions.push_back(*position);
    return positions;
}

} // namespace jitflow::ui
