#include "core/timing/moves.h"

namespace jitflow {
namespace {

MoveFinder::List placesOf(const MoveFinder::List& list, int jobCount) {
    MoveFinder::List places(jobCount, -1);
    for (int place = 0; place < std::ssize(list); ++place)
        places[list[place]] = place;
    return places;
}

MoveFinder::List bindingSequenceOf(const Timetable& timetable) {
    return timetable.instance().overtaking()
               ? MoveFinder::List()
               : MoveFinder::List(timetable.sequence().begin(), timetable.sequence().end());
}

std::vector<MoveFinder::List> queuesOf(const Timetable& timetable) {
    std::vector<MoveFinder::List> queues;
    for (const Sequence& queue : timetable.decisions().queues)
        queues.emplace_back(queue.begin(), queue.end());
    return queues;
}

} // namespace

MoveFinder::MoveFinder(int jobCount, const List& sequence, const std::vector<List>& queues)
    : inSequence_(placesOf(sequence, sequence.empty() ? 0 : jobCount)), marked_(jobCount),
      runLengths_(jobCount) {
    for (const List& queue : queues)
        inQueues_.push_back(placesOf(queue, jobCount));
}

void MoveFinder::mark(int job) {
    if (!std::exchange(marked_[job], true))
        moved_.push_back(job);
}

/// Patience sorting finds the longest run of jobs whose former places rise.
void MoveFinder::markOutOfTurn(const List& list, const List& places) {
    lastPlaces_.clear();
    for (const int job : list) {
        if (marked_[job])
            continue;
        if (lastPlaces_.empty() || places[job] > lastPlaces_.back()) {
            lastPlaces_.push_back(places[job]);
            runLengths_[job] = static_cast<int>(lastPlaces_.size());
        } else {
            const auto replaced = std::lower_bound(lastPlaces_.begin(), lastPlaces_.end(), places[job]);
            *replaced = places[job];
            runLengths_[job] = static_cast<int>(replaced - lastPlaces_.begin()) + 1;
        }
    }
    auto wanted = static_cast<int>(lastPlaces_.size());
    for (std::size_t place = list.size(); place-- > 0;) {
        if (const int job = list[place]; !marked_[job] && runLengths_[job] == wanted)
            --wanted;
        else
            mark(job);
    }
}

const MoveFinder::List& MoveFinder::moved(const List& sequence, const std::vector<List>& queues) {
    for (const int job : moved_)
        marked_[job] = false;
    moved_.clear();
    for (std::size_t machine = 0; machine < inQueues_.size(); ++machine)
        for (const int job : queues[machine])
            if (inQueues_[machine][job] < 0)
                mark(job);
    if (!inSequence_.empty())
        markOutOfTurn(sequence, inSequence_);
    else
        for (std::size_t machine = 0; machine < inQueues_.size(); ++machine)
            markOutOfTurn(queues[machine], inQueues_[machine]);
    return moved_;
}

JobList movedJobs(const Timetable& before, const Timetable& after) {
    MoveFinder finder(before.instance().jobCount(), bindingSequenceOf(before), queuesOf(before));
    const MoveFinder::List& found = finder.moved(bindingSequenceOf(after), queuesOf(after));
    JobList jobs(found.begin(), found.end());
    std::sort(jobs.begin(), jobs.end(),
              [&](JobIndex a, JobIndex b) { return after.positionOf(a) < after.positionOf(b); });
    return jobs;
}

} // namespace jitflow
