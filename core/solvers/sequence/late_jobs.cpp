#include "core/solvers/sequence/late_jobs.h"

#include "core/solvers/base/sort_jobs.h"

#include <deque>

namespace jitflow {
namespace {

/// Most weight for its work first; among equals, the shorter. Jobs without a due date can wait.
std::deque<JobIndex> lateJobsByUrgency(const ReducedProblem& problem, const OnTimeSequence& onTime) {
    const Instance& instance = problem.timing().instance();
    std::vector<bool> placed(instance.jobCount());
    for (const int job : onTime)
        placed[problem.original(job)] = true;
    for (const JobIndex job : problem.keptHead())
        placed[job] = true;
    Sequence late = inputSequence(instance);
    std::erase_if(late, [&](JobIndex job) { return placed[job]; });
    sortJobs(late, [&](JobIndex job) {
        return -static_cast<double>(instance.job(job).hasDueDate() ? instance.job(job).weight : -1) /
               static_cast<double>(instance.totalTime(job) + 1);
    });
    return {late.begin(), late.end()};
}

class TardinessDescent {
public:
    TardinessDescent(const ReducedProblem& problem, Sequence& sequence, std::int64_t effort)
        : timing_(problem.timing()), instance_(timing_.instance()), sequence_(sequence), effort_(effort),
          freeAt_(sequence.size() + 1, instance_.machineCount()), tardinessBefore_(sequence.size() + 1),
          onTime_(instance_.jobCount()), scratch_(instance_.machineCount()) {
        std::copy(problem.freeAtStart().begin(), problem.freeAtStart().end(),
                  freeAt_[problem.keptHead().size()].begin());
        retimeFrom(static_cast<int>(problem.keptHead().size()));
    }

    void run(int kept, const std::stop_token& stop) {
        const int count = static_cast<int>(sequence_.size());
        // Short moves are the likeliest to pay, so they come first in case the effort runs out.
        for (int distance = 1; distance < count - kept && tardinessBefore_.back() > 0;) {
            bool improved = false;
            for (int first = kept; first + distance < count; ++first) {
                if (effort_ <= 0 || stop.stop_requested())
                    return;
                improved = tryMove(first, first + distance, true) || improved;
                improved = (distance > 1 && tryMove(first, first + distance, false)) || improved;
            }
            improvedInRound_ = improvedInRound_ || improved;
            if (++distance == count - kept && std::exchange(improvedInRound_, false))
                distance = 1;
        }
    }

private:
    double tardinessCost(JobIndex job, Time end) const {
        return static_cast<double>(instance_.job(job).weight) *
               static_cast<double>(std::max<Time>(0, end - instance_.job(job).due));
    }

    void retimeFrom(int first) {
        for (int position = first; position < std::ssize(sequence_); ++position) {
            const JobIndex job = sequence_[position];
            const Time end = timing_.passForward(job, freeAt_[position], freeAt_[position + 1]);
            onTime_[job] = end <= instance_.job(job).due;
            tardinessBefore_[position + 1] = tardinessBefore_[position] + tardinessCost(job, end);
        }
        effort_ -= (std::ssize(sequence_) - first) * instance_.machineCount();
    }

    /// Moves the job at `last` to `first`, or the other way.
    bool tryMove(int first, int last, bool earlier) {
        const auto jobAt = [&](int position) {
            if (position > last)
                return sequence_[position];
            if (earlier)
                return sequence_[position == first ? last : position - 1];
            return sequence_[position == last ? first : position + 1];
        };
        std::copy(freeAt_[first].begin(), freeAt_[first].end(), scratch_.begin());
        double total = tardinessBefore_[first];
        for (int position = first; position < std::ssize(sequence_); ++position) {
            const JobIndex job = jobAt(position);
            const Time end = timing_.passForward(job, scratch_, scratch_);
            effort_ -= instance_.machineCount();
            total += tardinessCost(job, end);
            const bool hopeless = position >= last && total >= tardinessBefore_[position + 1] &&
                                  overshoot(freeAt_[position + 1], scratch_) <= 0;
            if (hopeless || total >= tardinessBefore_.back() ||
                (onTime_[job] && end > instance_.job(job).due))
                return false;
        }
        const auto begin = sequence_.begin();
        std::rotate(begin + first, begin + (earlier ? last : first + 1), begin + last + 1);
        retimeFrom(first);
        return true;
    }

    const Timing& timing_;
    const Instance& instance_;
    Sequence& sequence_;
    std::int64_t effort_;
    TimeRows freeAt_;
    std::vector<double> tardinessBefore_;
    std::vector<bool> onTime_;
    std::vector<Time> scratch_;
    bool improvedInRound_ = false;
};

} // namespace

Sequence placeLateJobs(const ReducedProblem& problem, const OnTimeSequence& onTime) {
    const Timing& timing = problem.timing();
    TimeRows neededAt(onTime.size() + 1, problem.machines(), endOfTime);
    for (std::size_t position = onTime.size(); position-- > 0;)
        problem.passBackward(onTime[position], neededAt[position + 1], neededAt[position]);

    // Each gap is offered to the most urgent few only, which keeps a large plan linear.
    const auto offered =
        std::clamp<std::size_t>(2'000'000 / (onTime.size() + 1) / problem.machines(), 2, 200);
    std::deque<JobIndex> late = lateJobsByUrgency(problem, onTime);
    std::vector<Time> freeAt(problem.freeAtStart().begin(), problem.freeAtStart().end());
    std::vector<Time> trial(problem.machines());
    Sequence sequence = problem.keptHead();
    for (std::size_t position = 0; position < onTime.size(); ++position) {
        for (std::size_t rank = 0; rank < std::min(offered, late.size());) {
            timing.passForward(late[rank], freeAt, trial);
            if (overshoot(trial, neededAt[position]) > 0) {
                ++rank;
                continue;
            }
            freeAt = trial;
            sequence.push_back(late[rank]);
            late.erase(late.begin() + static_cast<std::ptrdiff_t>(rank));
        }
        problem.passForward(onTime[position], freeAt, freeAt);
        sequence.push_back(problem.original(onTime[position]));
    }
    sequence.insert(sequence.end(), late.begin(), late.end());
    return sequence;
}

void cutTardiness(const ReducedProblem& problem, Sequence& sequence, std::int64_t effort,
                  const std::stop_token& stop) {
    if (effort > 10 * std::ssize(sequence) * problem.machines())
        TardinessDescent(problem, sequence, effort).run(static_cast<int>(problem.keptHead().size()), stop);
}

} // namespace jitflow
