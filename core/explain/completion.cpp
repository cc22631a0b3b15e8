#include "core/explain/completion.h"

#include "core/solvers/base/evaluator.h"
#include "core/solvers/base/sort_jobs.h"

#include <unordered_map>

namespace jitflow {
namespace {

class CompletionSearch {
public:
    CompletionSearch(const SolveRequest& request, const Choices& choices, Weight floor, Weight ceiling)
        : request_(request), instance_(*request.instance), choices_(choices), evaluator_(request),
          open_(request.openJobs()), jobsAreLost_(countsMissedJobs(request.options.objective)), floor_(floor),
          ceiling_(ceiling) {
        if (open_.size() > mostJobs)
            throw TooManyCompletions();
        sortJobs(open_, [&](JobIndex job) { return instance_.job(job).due; });
        for (const JobIndex job : open_) {
            const auto among = [job](const JobList& jobs) {
                return std::find(jobs.begin(), jobs.end(), job) != jobs.end();
            };
            accepted_ |= among(choices.accepted) ? bitOf(job) : 0;
            rejected_ |= among(choices.rejected) ? bitOf(job) : 0;
        }
    }

    std::optional<Completion> run() {
        branch(static_cast<JobSet>((std::uint64_t{1} << open_.size()) - 1), 0);
        return best_;
    }

private:
    /// A bit for each of `open_`.
    using JobSet = std::uint32_t;
    static constexpr std::size_t mostJobs = 24;
    static constexpr int mostNodes = 2'000'000;

    struct Visit {
        Weight penalty;
        std::vector<MachineState> machines;
    };

    JobSet bitOf(JobIndex job) const {
        return JobSet{1} << (std::find(open_.begin(), open_.end(), job) - open_.begin());
    }
    bool mayBeLost(JobIndex job) const { return jobsAreLost_ && instance_.deadline(job) == noDueDate; }
    Weight costOf(JobIndex job) const { return instance_.cost(job, request_.options.objective); }

    void branch(JobSet left, std::size_t acceptedPlaced) {
        if (request_.stop.stop_requested())
            throw Cancelled();
        if (++nodes_ > mostNodes)
            throw TooManyCompletions();
        if (bound(left) > ceiling_ || isDominated(left))
            return;
        offerToStop(left);
        for (std::size_t index = 0; index < open_.size() && ceiling_ >= floor_; ++index) {
            const JobSet bit = JobSet{1} << index;
            if ((left & bit) == 0 || !mayComeNext(open_[index], bit, left, acceptedPlaced))
                continue;
            evaluator_.append(open_[index]);
            branch(left & ~bit, acceptedPlaced + ((accepted_ & bit) != 0 ? 1 : 0));
            evaluator_.remove(open_[index]);
        }
    }

    bool mayComeNext(JobIndex job, JobSet bit, JobSet left, std::size_t acceptedPlaced) const {
        const Time end = evaluator_.endIfAppended(job);
        if (end > instance_.deadline(job))
            return false;
        if ((accepted_ & bit) != 0)
            return choices_.accepted[acceptedPlaced] == job;
        if ((rejected_ & bit) != 0)
            return !mayBeLost(job) && (left & ~rejected_) == 0;
        // On a line, even a late job can be of use, by sparing a changeover.
        return (!choices_.othersFollow || (left & accepted_) == 0) &&
               (end <= instance_.job(job).due || !mayBeLost(job) || instance_.isLine());
    }

    /// The jobs that are left would all be lost.
    void offerToStop(JobSet left) {
        Weight penalty = evaluator_.penalty();
        for (std::size_t index = 0; index < open_.size(); ++index) {
            if ((left >> index & 1) == 0)
                continue;
            if ((accepted_ >> index & 1) != 0 || !mayBeLost(open_[index]))
                return;
            penalty += costOf(open_[index]);
        }
        if (penalty > ceiling_)
            return;
        Sequence sequence = evaluator_.frozen();
        sequence.insert(sequence.end(), evaluator_.sequence().begin(), evaluator_.sequence().end());
        std::copy_if(open_.begin(), open_.end(), std::back_inserter(sequence),
                     [&](JobIndex job) { return !evaluator_.holds(job); });
        best_ = {std::move(sequence), penalty};
        ceiling_ = penalty - 1;
    }

    /// In a classic plan, no job ends sooner than it would if it came next.
    Weight bound(JobSet left) const {
        Weight penalty = evaluator_.penalty();
        std::vector<MachineState> loaded = evaluator_.machines();
        for (std::size_t index = 0; index < open_.size(); ++index) {
            const JobIndex job = open_[index];
            if ((left >> index & 1) == 0)
                continue;
            if ((rejected_ >> index & 1) != 0 && mayBeLost(job))
                penalty += costOf(job);
            else if (!instance_.isLine())
                penalty = evaluator_.withJob(penalty, job, evaluator_.endIfAppended(job));
            if (request_.options.objective == Objective::Makespan && !instance_.isLine())
                for (const StageIndex stage : instance_.stages())
                    penalty = std::max(penalty, loaded[stage].free += instance_.times(job)[stage]);
        }
        return penalty;
    }

    /// By another order of the same jobs that is no worse in any way.
    bool isDominated(JobSet left) {
        const std::vector<MachineState>& machines = evaluator_.machines();
        const auto noWorse = [&](const MachineState& theirs, const MachineState& ours) {
            return instance_.isLine() ? theirs == ours : theirs.free <= ours.free;
        };
        std::vector<Visit>& visits = visits_[left];
        for (const Visit& visit : visits)
            if (visit.penalty <= evaluator_.penalty() &&
                std::equal(visit.machines.begin(), visit.machines.end(), machines.begin(), noWorse))
                return true;
        constexpr std::size_t mostVisits = 24;
        if (visits.size() == mostVisits)
            visits.erase(visits.begin());
        visits.push_back({evaluator_.penalty(), machines});
        return false;
    }

    const SolveRequest& request_;
    const Instance& instance_;
    const Choices& choices_;
    Evaluator evaluator_;
    JobList open_;
    JobSet accepted_ = 0;
    JobSet rejected_ = 0;
    bool jobsAreLost_;
    Weight floor_;
    Weight ceiling_;
    int nodes_ = 0;
    std::unordered_map<JobSet, std::vector<Visit>> visits_;
    std::optional<Completion> best_;
};

} // namespace

std::optional<Completion> bestCompletion(const SolveRequest& request, const Choices& choices, Weight floor,
                                         Weight ceiling) {
    return CompletionSearch(request, choices, floor, ceiling).run();
}

} // namespace jitflow
