#include "core/solvers/greedy/paper_on_lines.h"

#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/greedy/paper_reporter.h"

#include <utility>
#include <vector>

namespace jitflow {
namespace {

class GreedyRunOnLine {
public:
    GreedyRunOnLine(const SolveRequest& request, Heuristic heuristic)
        : request_(request), instance_(*request.instance), timing_(request.timing()), heuristic_(heuristic),
          reporter_(request, heuristic),
          states_{Timetable(request.instance, request.kept(), request.options.hold).machinesAtEnd()} {}

    Proposal run() {
        for (const JobIndex job : arrivalSequence(instance_, request_.openJobs(), request_.options.objective))
            request_.stop.stop_requested() ? rejected_.push_back(job) : take(job);
        sortJobs(rejected_, [&](JobIndex job) { return instance_.job(job).due; });
        Sequence sequence = request_.keptHead();
        sequence.insert(sequence.end(), accepted_.begin(), accepted_.end());
        const auto count = static_cast<int>(sequence.size());
        sequence.insert(sequence.end(), rejected_.begin(), rejected_.end());
        return {.sequence = std::move(sequence), .acceptedCount = count};
    }

private:
    using Machines = std::vector<MachineState>;

    void take(JobIndex job) {
        Machines after = states_.back();
        const Time end = timing_.append(job, after);
        const Time due = instance_.job(job).due;
        reporter_.timed(job, end);
        if (end <= due) {
            accepted_.push_back(job);
            states_.push_back(std::move(after));
            return;
        }
        const bool hopeless = !reporter_.listening() && timing_.endAlone(job) > due;
        for (std::size_t place = 0; place < accepted_.size() && !hopeless && !request_.stop.stop_requested();
             ++place) {
            const JobIndex other = accepted_[place];
            if (!isCandidate(other, job))
                continue;
            const Time sooner = endWithout(place, job, end);
            reporter_.triedWithout(other, job, sooner);
            if (sooner <= due) {
                swap(place, job);
                reporter_.swapped(other, job, sooner);
                return;
            }
        }
        rejected_.push_back(job);
        reporter_.rejected(job, end);
    }

    bool isCandidate(JobIndex other, JobIndex job) const {
        const Objective objective = request_.options.objective;
        return !instance_.steering(other).must &&
               (instance_.steering(job).must || worth(instance_, other, heuristic_, objective) <
                                                    worth(instance_, job, heuristic_, objective));
    }

    /// Once the machines are as they were with the dropped job, the rest is too.
    Time endWithout(std::size_t dropped, JobIndex job, Time endWith) const {
        Machines machines = states_[dropped];
        for (std::size_t place = dropped + 1; place < accepted_.size(); ++place) {
            if (machines == states_[place])
                return endWith;
            timing_.append(accepted_[place], machines);
        }
        return timing_.append(job, machines);
    }

    void swap(std::size_t place, JobIndex job) {
        rejected_.push_back(accepted_[place]);
        accepted_.erase(accepted_.begin() + static_cast<std::ptrdiff_t>(place));
        accepted_.push_back(job);
        for (; place < accepted_.size(); ++place)
            timing_.append(accepted_[place], states_[place + 1] = states_[place]);
    }

    const SolveRequest& request_;
    const Instance& instance_;
    Timing timing_;
    Heuristic heuristic_;
    PaperReporter reporter_;
    /// Without the frozen jobs.
    Sequence accepted_;
    /// Entry k: the machines after k accepted jobs.
    std::vector<Machines> states_;
    JobList rejected_;
};

} // namespace

Proposal runOnLine(const SolveRequest& request, Heuristic heuristic) {
    return GreedyRunOnLine(request, heuristic).run();
}

} // namespace jitflow
