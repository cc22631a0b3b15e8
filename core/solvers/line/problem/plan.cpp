#include "core/solvers/line/problem/plan.h"

#include "core/solvers/base/sort_jobs.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {

void Plan::append(const Problem& problem, int job, std::span<const int> machines) {
    order.push_back(job);
    for (int stage = 0; stage < problem.stageCount(); ++stage)
        if (!problem.jobs[job].skips(stage))
            queues[machines[stage]].push_back(job);
}

Plan emptyPlan(const Problem& problem) {
    return {{}, std::vector<std::vector<int>>(problem.machineCount())};
}

PlanTimes timesOf(const Problem& problem, const Plan& plan) {
    PlanTimes times{std::vector<Time>(problem.size(), never), problem.start};
    for (const int job : plan.order)
        times.finishes[job] = problem.jobs[job].ready;
    for (int at = 0; at < problem.stageCount(); ++at) {
        for (int machine = problem.stage(at).first; machine < problem.stage(at).last; ++machine) {
            MachineState& state = times.machines[machine];
            for (const int index : plan.queues[machine]) {
                const OpenJob& job = problem.jobs[index];
                state.take(job.families[at],
                           problem.place(job, at, machine, times.finishes[index], state).end);
                times.finishes[index] = state.free + problem.stage(at).wait;
            }
        }
    }
    return times;
}

Weight penaltyOf(const Problem& problem, const Plan& plan) {
    const PlanTimes times = timesOf(problem, plan);
    return problem.penalty([&](int job) { return times.finishes[job]; }, problem.overshoot(times.machines));
}

std::vector<int> leftOut(const Problem& problem, const Plan& plan) {
    const std::vector<int> places = placesIn(plan.order, problem.size());
    std::vector<int> jobs = problem.allJobs();
    std::erase_if(jobs, [&](int job) { return places[job] >= 0; });
    sortJobs(jobs, [&](int index) {
        const OpenJob& job = problem.jobs[index];
        return -static_cast<double>(job.cost) /
               static_cast<double>(job.shortest[job.firstStage] + problem.tail(job, job.firstStage) + 1);
    });
    return jobs;
}

Plan followedBy(const Problem& problem, Plan plan, std::span<const int> jobs) {
    std::vector<MachineState> machines = timesOf(problem, plan).machines;
    std::vector<int> chosen(problem.stageCount());
    for (const int job : jobs) {
        problem.append(problem.jobs[job], machines, chosen);
        plan.append(problem, job, chosen);
    }
    return plan;
}

Plan onTimePart(const Problem& problem, Plan plan) {
    while (true) {
        const std::vector<Time> finishes = timesOf(problem, plan).finishes;
        const auto late = [&](int job) { return finishes[job] > problem.jobs[job].due; };
        if (std::erase_if(plan.order, late) == 0)
            return plan;
        for (std::vector<int>& queue : plan.queues)
            std::erase_if(queue, late);
    }
}

Plan renumbered(Plan plan, std::span<const int> numbers) {
    const auto renumber = [&](std::vector<int>& jobs) {
        for (int& job : jobs)
            job = numbers[job];
        std::erase_if(jobs, [](int job) { return job < 0; });
    };
    renumber(plan.order);
    std::for_each(plan.queues.begin(), plan.queues.end(), renumber);
    return plan;
}

std::vector<int> placesIn(std::span<const int> jobs, int count) {
    std::vector<int> places(count, -1);
    for (int place = 0; place < std::ssize(jobs); ++place)
        places[jobs[place]] = place;
    return places;
}

Plan planOf(const Problem& problem, const Timetable& timetable) {
    Plan plan{{timetable.sequence().begin(), timetable.sequence().end()}};
    for (const MachineIndex machine : timetable.instance().machines())
        plan.queues.emplace_back(timetable.openQueue(machine).begin(), timetable.openQueue(machine).end());
    std::vector<int> numbers(timetable.instance().jobCount(), -1);
    for (int job = 0; job < problem.size(); ++job)
        numbers[problem.jobs[job].original] = job;
    plan = renumbered(std::move(plan), numbers);

    const std::vector<int> places = placesIn(plan.order, problem.size());
    plan.inOrder = std::all_of(plan.queues.begin(), plan.queues.end(), [&](const std::vector<int>& queue) {
        return std::is_sorted(queue.begin(), queue.end(),
                              [&](int a, int b) { return places[a] < places[b]; });
    });
    return plan;
}

Decisions decisionsOf(const Problem& problem, const Plan& plan, const SolveRequest& request) {
    Decisions decisions = request.kept();
    const auto add = [&](Sequence& target, const std::vector<int>& jobs) {
        for (const int job : jobs)
            target.push_back(problem.jobs[job].original);
    };
    add(decisions.sequence, plan.order);
    add(decisions.sequence, leftOut(problem, plan));
    decisions.queues.resize(request.instance->isLine() ? plan.queues.size() : 0);
    for (std::size_t machine = 0; machine < decisions.queues.size(); ++machine)
        add(decisions.queues[machine], plan.queues[machine]);
    return decisions;
}

SchedulePtr scheduleOf(const Problem& problem, const Plan& plan, const SolveRequest& request) {
    Decisions decisions = decisionsOf(problem, plan, request);
    if (request.instance->overtaking()) {
        const Timetable timed(request.instance, std::move(decisions), request.options.hold);
        decisions = {followedByTheRest(request.keptHead(), timed.byFirstStart()), timed.decisions().queues};
    }
    return std::make_shared<const Schedule>(request.instance, std::move(decisions), request.options.hold,
                                            request.options.objective);
}

} // namespace jitflow::line
