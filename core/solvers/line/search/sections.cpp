#include "core/solvers/line/search/sections.h"

#include "core/solvers/line/search/annealer.h"
#include "core/solvers/line/search/search_params.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace jitflow::line {
namespace {

struct Section {
    /// Those of the plan come first, and then some that it leaves out.
    std::vector<int> jobs = {};
    int planned = 0;
    /// Each thread takes a run of sections. Only its first needs to be told how it finds the machines.
    std::vector<MachineState> start = {};
    Ending ending = {};
    std::uint64_t seed = 0;
    Plan result = {};
};

class SectionRound {
public:
    SectionRound(const Problem& problem, const Plan& plan, int threads, Random& random)
        : problem_(problem), width_(problem.stageCount()), machines_(problem.size() * width_),
          finishes_(problem.size(), never), changeovers_(machines_.size()) {
        for (int stage = 0; stage < problem.stageCount(); ++stage)
            for (int machine = problem.stage(stage).first; machine < problem.stage(stage).last; ++machine)
                for (const int job : plan.queues[machine])
                    machines_[job * width_ + stage] = machine;
        cut(plan.order, threads, random);
        passForward();
        passBackward();
        if (problem.rejects())
            shareOutWaitingJobs(random);
    }

    Plan run(const std::function<double()>& progress, const KeepGoing& keepGoing) {
        runInParallel(static_cast<int>(firstOfThread_.size()) - 1, [&](int thread) {
            std::vector<MachineState> machines = sections_[firstOfThread_[thread]].start;
            for (int index = firstOfThread_[thread]; index < firstOfThread_[thread + 1]; ++index)
                anneal(sections_[index], machines, progress(), keepGoing);
        });
        Plan whole = emptyPlan(problem_);
        for (const Section& section : sections_) {
            const Plan& part = section.result;
            whole.order.insert(whole.order.end(), part.order.begin(), part.order.end());
            for (std::size_t machine = 0; machine < whole.queues.size(); ++machine)
                whole.queues[machine].insert(whole.queues[machine].end(), part.queues[machine].begin(),
                                             part.queues[machine].end());
        }
        return whole;
    }

private:
    /// The first section is of any length, so that the cuts differ from round to round.
    void cut(const std::vector<int>& order, int threads, Random& random) {
        const auto size = static_cast<int>(order.size());
        const int length = paramsFor(problem_).sectionJobs * (3 + random.below(3)) / 4;
        for (int first = 0, last = 1 + random.below(length); first == 0 || first < size; last += length) {
            Section& section = sections_.emplace_back(Section{.seed = random.next()});
            section.jobs.assign(order.begin() + first, order.begin() + std::min(last, size));
            section.planned = static_cast<int>(section.jobs.size());
            first = last;
        }
        const auto count = static_cast<int>(sections_.size());
        const int runs = std::min(threads, count);
        for (int thread = 0; thread <= runs; ++thread)
            firstOfThread_.push_back((count * thread + runs / 2) / runs);
    }

    void passForward() {
        std::vector<MachineState> machines = problem_.start;
        for (int index = 0; index < std::ssize(sections_); ++index) {
            if (std::binary_search(firstOfThread_.begin(), firstOfThread_.end(), index))
                sections_[index].start = machines;
            for (const int number : sections_[index].jobs) {
                const OpenJob& job = problem_.jobs[number];
                Time& time = finishes_[number] = job.ready;
                for (int stage = job.firstStage; stage <= job.lastStage; ++stage) {
                    if (job.skips(stage))
                        continue;
                    const int machine = machines_[number * width_ + stage];
                    MachineState& state = machines[machine];
                    changeovers_[number * width_ + stage] =
                        problem_.changeover(stage, state.family, job.families[stage]).length;
                    state.take(job.families[stage], problem_.place(job, stage, machine, time, state).end);
                    time = state.free + problem_.stage(stage).wait;
                }
                lateness_ = std::max(lateness_, time - job.due);
            }
        }
    }

    /// How late a later job may be without harm.
    Time harmlessFinish(int index) const {
        const OpenJob& job = problem_.jobs[index];
        return std::min(job.deadline,
                        problem_.minimax() ? job.due + lateness_ : std::max(job.due, finishes_[index]));
    }

    void needBefore(int index, std::vector<MachineNeed>& needs, std::vector<Time>& machineNeeded) const {
        const OpenJob& job = problem_.jobs[index];
        Time needed = harmlessFinish(index);
        for (int stage = job.lastStage; stage >= job.firstStage; --stage) {
            if (job.skips(stage))
                continue;
            const int machine = machines_[index * width_ + stage];
            const Latest latest = problem_.withClocks([&](const auto& clocks) {
                return latestPlacement(
                    clocks[machine], needed - problem_.stage(stage).wait, machineNeeded[machine],
                    job.times[machine],
                    {changeovers_[index * width_ + stage], problem_.stage(stage).needsJob});
            });
            needs[machine] = {latest.start, job.families[stage]};
            machineNeeded[machine] = latest.machineFree;
            needed = latest.jobReady;
        }
    }

    /// The next thread counts on finding the machines as they are now.
    void needAsFound(const std::vector<MachineState>& machines, std::vector<MachineNeed>& needs,
                     std::vector<Time>& machineNeeded) const {
        for (int stage = 0; stage < problem_.stageCount(); ++stage) {
            for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine) {
                const auto [free, family] = machines[machine];
                const Time length = problem_.changeover(stage, family, family).length;
                needs[machine] = {problem_.withClocks([&, from = free](const auto& clocks) {
                                      return clocks[machine].working().endFor(from, length);
                                  }),
                                  family};
                machineNeeded[machine] = free;
            }
        }
    }

    void passBackward() {
        Ending ending{problem_.ending.needs, problem_.rejects(), lateness_};
        std::vector<Time> machineNeeded(ending.needs.size(), never);
        for (std::size_t number = sections_.size(); number-- > 0;) {
            Section& section = sections_[number];
            section.ending = ending;
            for (std::size_t place = section.jobs.size(); place-- > 0;) {
                const int index = section.jobs[place];
                const OpenJob& job = problem_.jobs[index];
                needBefore(index, ending.needs, machineNeeded);
                ending.firm = ending.firm || job.must();
                if (problem_.objective == Objective::Tardiness && finishes_[index] > job.due)
                    ending.tardyWeight += job.cost;
            }
            if (ending.firm && !section.start.empty())
                needAsFound(section.start, ending.needs, machineNeeded);
        }
    }

    /// Each goes to one of the sections in which it could be on time.
    void shareOutWaitingJobs(Random& random) {
        std::vector<Time> ends;
        for (const Section& section : sections_) {
            ends.push_back(ends.empty() ? 0 : ends.back());
            for (const int job : section.jobs)
                ends.back() = std::max(ends.back(), finishes_[job]);
        }
        const auto sectionAt = [&](Time time) {
            return std::lower_bound(ends.begin(), ends.end() - 1, time) - ends.begin();
        };
        std::vector<int> jobs = problem_.allJobs();
        std::erase_if(jobs,
                      [&](int job) { return finishes_[job] != never || problem_.jobs[job].hopeless(); });
        random.shuffle(jobs);
        for (const int index : jobs) {
            const OpenJob& job = problem_.jobs[index];
            Section& section = sections_[random.between(sectionAt(job.alone), sectionAt(job.due))];
            if (job.cost > 0 &&
                std::ssize(section.jobs) < section.planned + 2 * paramsFor(problem_).sectionJobs)
                section.jobs.push_back(index);
        }
    }

    void anneal(Section& section, std::vector<MachineState>& machines, double progress,
                const KeepGoing& keepGoing) const {
        Problem part = problem_.with(section.jobs);
        part.start = machines;
        part.ending = std::move(section.ending);
        Plan plan = emptyPlan(part);
        for (int job = 0; job < section.planned; ++job)
            plan.append(part, job, {&machines_[section.jobs[job] * width_], width_});
        if (part.size() > 0 && keepGoing()) {
            Random random(section.seed);
            const std::unique_ptr<Annealer> annealer = annealerInOrder(part, plan, random);
            for (int step = 0; step < searchParams.stepsPerJob * part.size() && keepGoing(); ++step)
                annealer->step(progress);
            if (annealer->bestPenalty() != infeasible)
                plan = annealer->current();
        }
        machines = timesOf(part, plan).machines;
        section.result = renumbered(std::move(plan), section.jobs);
    }

    const Problem& problem_;
    std::size_t width_;
    /// A row per job, by stage.
    std::vector<int> machines_;
    std::vector<Time> finishes_;
    std::vector<Time> changeovers_;
    Time lateness_ = 0;
    std::vector<Section> sections_;
    /// By thread, and one more for the end.
    std::vector<int> firstOfThread_;
};

} // namespace

Plan annealSections(const Problem& problem, const Plan& plan, int threads, Random& random,
                    const std::function<double()>& progress, const KeepGoing& keepGoing) {
    return SectionRound(problem, plan, threads, random).run(progress, keepGoing);
}

} // namespace jitflow::line
