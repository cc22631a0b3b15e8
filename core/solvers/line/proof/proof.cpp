#include "core/solvers/line/proof/proof.h"

#include "core/solvers/base/sort_jobs.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {
namespace {

/// A plan of all the problem's jobs that keeps their deadlines.
Finding findPlan(const Problem& problem, Weight mostTardiness, const KeepGoing& keepGoing) {
    if (!isSmallEnoughToProve(problem))
        return {};
    Demand demand(problem, mostTardiness, keepGoing);
    return problem.shop->overtaking ? searchByStage(demand) : searchByJob(demand);
}

/// Decides job by job whether it is to be on time. Leaving a job out is tried first, so that small clashes
/// are found before the larger sets that they rule out.
class SubsetSearch {
public:
    SubsetSearch(const Problem& problem, Incumbent& incumbent, const KeepGoing& keepGoing)
        : problem_(problem), incumbent_(incumbent), keepGoing_(keepGoing) {}

    bool run() {
        Weight lost = problem_.base;
        for (int index = 0; index < problem_.size(); ++index) {
            const OpenJob& job = problem_.jobs[index];
            if (job.must() && job.deadline <= job.due && !job.hopeless())
                continue;
            if (job.hopeless())
                lost += job.cost;
            else if (job.cost > 0)
                open_.push_back(index);
        }
        sortJobs(open_, [&](int job) { return -problem_.jobs[job].cost; });
        decide(0, 0, lost, incumbent_.best().value());
        return !stopped_;
    }

private:
    /// A job under a cap is in every plan, whether it is on time or not.
    Finding findWithTakenOnTime() const {
        Problem strict = problem_;
        for (const int job : taken_)
            strict.jobs[job].deadline = strict.jobs[job].due;
        std::vector<int> bound = strict.allJobs();
        std::erase_if(bound, [&](int job) { return !strict.jobs[job].must(); });
        return findOnTime(strict, bound, keepGoing_);
    }

    void decide(std::size_t next, JobMask taken, Weight lost, const Plan& witness) {
        stopped_ = stopped_ || !keepGoing_();
        if (stopped_ || lost >= incumbent_.penalty())
            return;
        if (next == open_.size()) {
            incumbent_.offer(witness);
            return;
        }
        const int job = open_[next];
        decide(next + 1, taken, lost + problem_.jobs[job].cost, witness);
        taken |= bitOf(job);
        if (lost >= incumbent_.penalty() || std::any_of(clashes_.begin(), clashes_.end(),
                                                        [&](JobMask clash) { return (clash & ~taken) == 0; }))
            return;
        taken_.push_back(job);
        const Finding finding = findWithTakenOnTime();
        stopped_ = stopped_ || finding.answer == Answer::Unknown;
        if (finding.answer == Answer::Yes)
            decide(next + 1, taken, lost, finding.plan);
        else
            clashes_.push_back(taken);
        taken_.pop_back();
    }

    const Problem& problem_;
    Incumbent& incumbent_;
    const KeepGoing& keepGoing_;
    std::vector<int> open_;
    std::vector<int> taken_;
    std::vector<JobMask> clashes_;
    bool stopped_ = false;
};

/// Asks for a plan that beats the best one, until there is none.
bool proveByDeadlines(const Problem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    while (!incumbent.proven() && keepGoing()) {
        const Weight best = incumbent.penalty();
        const Weight most = best - 1 - (problem.minimax() ? 0 : problem.base);
        Problem tighter = problem;
        for (OpenJob& job : tighter.jobs)
            if (job.due != never && (problem.minimax() || job.cost > 0))
                job.deadline = std::min(job.deadline, job.due + (problem.minimax() ? most : most / job.cost));
        const Finding finding = findPlan(tighter, problem.minimax() ? infeasible : most,
                                         [&] { return incumbent.penalty() == best && keepGoing(); });
        if (finding.answer == Answer::No)
            return true;
        if (finding.answer == Answer::Yes)
            incumbent.offer(finding.plan);
    }
    return false;
}

} // namespace

bool isSmallEnoughToProve(const Problem& problem) {
    // The search recurses once for each operation.
    constexpr int mostOperations = 600;
    return problem.size() <= mostJobsProven &&
           problem.size() * problem.stageCount() + problem.machineCount() <= mostOperations;
}

void prove(const Problem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    if (problem.rejects() ? SubsetSearch(problem, incumbent, keepGoing).run()
                          : proveByDeadlines(problem, incumbent, keepGoing))
        incumbent.raiseBound(incumbent.penalty());
}

Finding findOnTime(const Problem& problem, std::span<const int> jobs, const KeepGoing& keepGoing) {
    Problem chosen = problem.with(jobs);
    for (OpenJob& job : chosen.jobs)
        job.deadline = job.must() ? job.deadline : job.due;
    Finding finding = findPlan(chosen, infeasible, keepGoing);
    if (finding.answer == Answer::Yes)
        finding.plan = renumbered(std::move(finding.plan), jobs);
    if (finding.answer != Answer::No || isMonotone(problem) ||
        findPlan(withoutChangeovers(chosen), infeasible, keepGoing).answer == Answer::No)
        return finding;

    // Some other job might shorten a changeover by going between.
    Problem all = problem;
    for (OpenJob& job : all.jobs)
        job.deadline = never;
    for (std::size_t index = 0; index < jobs.size(); ++index)
        all.jobs[jobs[index]].deadline = chosen.jobs[index].deadline;
    return findPlan(all, infeasible, keepGoing);
}

} // namespace jitflow::line
