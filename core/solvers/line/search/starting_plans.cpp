#include "core/solvers/line/search/starting_plans.h"

#include "core/solvers/base/sort_jobs.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace jitflow::line {
namespace {

/// One way to list the jobs.
struct Recipe {
    /// From a job's soonest finish, 0, to its due date, 1: where its date lies.
    double towardsDue = 1;
    /// About so many jobs are sorted by family.
    double batch = 1;
    /// The share of the jobs, those that earn least for their work, that give way to the others.
    double giveWay = 0;
};

class ListMaker {
public:
    ListMaker(const Problem& problem, Incumbent& incumbent)
        : problem_(problem), incumbent_(incumbent), ranks_(problem.size()) {
        std::vector<double> loads(problem.stageCount());
        for (const OpenJob& job : problem.jobs)
            for (int stage = 0; stage < problem.stageCount(); ++stage)
                loads[stage] +=
                    static_cast<double>(job.shortest[stage]) / problem.stage(stage).machineCount();
        span_ = 1 + *std::max_element(loads.begin(), loads.end());
        double dearest = 0;
        for (int stage = 0; stage < problem.stageCount(); ++stage) {
            const double longest = static_cast<double>(problem.stage(stage).changeovers->longest()) /
                                   problem.stage(stage).machineCount();
            batchedStage_ = longest > dearest ? stage : batchedStage_;
            dearest = std::max(dearest, longest);
            loads[stage] =
                std::pow(std::min(1.0, loads[stage] / span_), 4) / problem.stage(stage).machineCount();
        }
        std::vector<int> jobs = problem.allJobs();
        sortJobs(jobs, [&](int index) {
            const OpenJob& job = problem.jobs[index];
            return static_cast<double>(job.cost) /
                   std::inner_product(loads.begin(), loads.end(), job.shortest, 1e-3);
        });
        for (int rank = 0; rank < problem.size(); ++rank)
            ranks_[jobs[rank]] =
                problem.jobs[jobs[rank]].must() ? 1 : static_cast<double>(rank) / problem.size();
    }

    /// Changes one part of the recipe at a time, twice over.
    void run(const KeepGoing& keepGoing) {
        tryRecipe(best_);
        const auto vary = [&](double Recipe::*part, std::initializer_list<double> values) {
            for (const double value : values) {
                Recipe recipe = best_;
                if (std::exchange(recipe.*part, value) != value && keepGoing())
                    tryRecipe(recipe);
            }
        };
        for (int round = 0; round < 2; ++round) {
            if (batchedStage_ >= 0)
                vary(&Recipe::batch, {128, 32, 8, 1e7, 256, 64, 16, 1});
            if (!problem_.minimax())
                vary(&Recipe::giveWay, {0, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1});
            vary(&Recipe::towardsDue, {1, 0.75, 0.5, 0});
        }
    }

private:
    double dateOf(int index, const Recipe& recipe) const {
        const OpenJob& job = problem_.jobs[index];

        if (problem_.objective == Objective::Makespan && !job.must())
            return static_cast<double>(job.ready) + recipe.towardsDue * span_;
        const double date =
            static_cast<double>(job.alone) +
            recipe.towardsDue * static_cast<double>((job.must() ? job.deadline : job.due) - job.alone);
        // Where no job can be left out, those that give way come late in the plan, the poorest last.
        return ranks_[index] < recipe.giveWay ? std::max(date, span_ * (1 - ranks_[index])) : date;
    }

    std::vector<int> listFor(const Recipe& recipe) const {
        std::vector<int> jobs = problem_.allJobs();
        if (problem_.rejects())
            std::erase_if(jobs, [&](int job) {
                return ranks_[job] < recipe.giveWay || problem_.jobs[job].due == never;
            });
        sortJobs(jobs, [&](int job) { return dateOf(job, recipe); });
        const auto batch = static_cast<std::ptrdiff_t>(recipe.batch);
        for (std::ptrdiff_t first = 0; batch > 1 && first < std::ssize(jobs); first += batch)
            std::stable_sort(jobs.begin() + first, jobs.begin() + std::min(first + batch, std::ssize(jobs)),
                             [&](int a, int b) {
                                 return problem_.jobs[a].families[batchedStage_] <
                                        problem_.jobs[b].families[batchedStage_];
                             });
        return jobs;
    }

    void tryRecipe(const Recipe& recipe) {
        Plan plan = emptyPlan(problem_);
        std::vector<MachineState> machines = problem_.start;
        std::vector<MachineState> trial;
        std::vector<int> chosen(problem_.stageCount());
        std::vector<Time> finishes(problem_.size(), never);
        for (const int job : listFor(recipe)) {
            const Time finish = problem_.append(problem_.jobs[job], trial = machines, chosen);
            if (problem_.rejects() && finish > problem_.jobs[job].due)
                continue;
            machines.swap(trial);
            plan.append(problem_, job, chosen);
            finishes[job] = finish;
        }
        if (const Weight penalty = problem_.penalty([&](int job) { return finishes[job]; }, -never);
            penalty < least_) {
            least_ = penalty;
            best_ = recipe;
            incumbent_.offer(std::move(plan));
        }
    }

    const Problem& problem_;
    Incumbent& incumbent_;
    /// By job, from 0 to 1, by what it earns for its work.
    std::vector<double> ranks_;
    /// About how long all the work takes.
    double span_ = 0;
    /// The one with the dearest changeovers.
    int batchedStage_ = -1;
    Recipe best_;
    Weight least_ = infeasible;
};

} // namespace

void offerStartingPlans(const Problem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    ListMaker(problem, incumbent).run(keepGoing);
}

} // namespace jitflow::line
