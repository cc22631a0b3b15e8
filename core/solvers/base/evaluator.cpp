#include "core/solvers/base/evaluator.h"

#include <algorithm>

namespace jitflow {

Evaluator::Evaluator(const SolveRequest& request)
    : instance_(request.instance), timing_(request.timing()), objective_(request.options.objective),
      frozen_(request.keptHead()), places_(instance_->jobCount(), Place::Outside) {
    const Timetable head(instance_, request.kept(), request.options.hold);
    states_.push_back({head.machinesAtEnd(), penaltyOf(head, objective_), head.makespan()});
    for (const JobIndex job : frozen_)
        places_[job] = Place::Frozen;
}

int Evaluator::positionOf(JobIndex job) const {
    return static_cast<int>(std::find(sequence_.begin(), sequence_.end(), job) - sequence_.begin());
}

void Evaluator::insert(JobIndex job, int position) {
    sequence_.insert(sequence_.begin() + position, job);
    places_[job] = Place::InSequence;
    timed_ = std::min(timed_, position + 1);
}

void Evaluator::remove(JobIndex job) {
    const int position = positionOf(job);
    sequence_.erase(sequence_.begin() + position);
    places_[job] = Place::Outside;
    timed_ = std::min(timed_, position + 1);
}

const Evaluator::State& Evaluator::after(int count) const {
    if (std::ssize(states_) <= count)
        states_.resize(count + 1);
    for (; timed_ <= count; ++timed_)
        advance(states_[timed_] = states_[timed_ - 1], sequence_[timed_ - 1]);
    return states_[count];
}

void Evaluator::advance(State& state, JobIndex job) const {
    state.end = timing_.append(job, state.machines);
    state.penalty = withJob(state.penalty, job, state.end);
    state.makespan = std::max(state.makespan, state.end);
}

Weight Evaluator::withJob(Weight penalty, JobIndex job, Time end) const {
    return penaltyWith(penalty, *instance_, objective_, job, end);
}

Time Evaluator::endIf(JobIndex job, int position, std::optional<JobIndex> without) const {
    const int dropped = without ? std::min(position, positionOf(*without)) : position;
    after(position);
    trial_ = states_[dropped];
    for (int place = dropped + 1; place < position; ++place) {
        // Once the machines are as they were with the dropped job, the rest is too.
        if (trial_.machines == states_[place].machines) {
            trial_ = states_[position];
            break;
        }
        timing_.append(sequence_[place], trial_.machines);
    }
    return timing_.append(job, trial_.machines);
}

std::pair<Weight, Time> Evaluator::outcomeIf(JobIndex job, int position, Weight ceiling) const {
    advance(trial_ = after(position), job);
    for (int place = position; place < size() && trial_.penalty <= ceiling; ++place)
        advance(trial_, sequence_[place]);
    return {trial_.penalty, trial_.makespan};
}

} // namespace jitflow
