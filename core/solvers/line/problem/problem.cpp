#include "core/solvers/line/problem/problem.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace jitflow::line {
namespace {

const ChangeoverTable noChangeovers;
const std::vector<Family> noFamilies(limits::machines, noFamily);

std::shared_ptr<const Shop> shopOf(const Instance& instance) {
    constexpr Time mostTabulated = 4'000'000;
    Shop shop{{}, {}, instance.overtaking(), static_cast<int>(instance.data().familyNames.size())};
    Time busiest = 0;
    for (const StageIndex stage : instance.stages()) {
        shop.stages.push_back({instance.machinesAt(stage).first, instance.machinesAt(stage).last,
                               instance.stage(stage).wait, instance.stage(stage).changeoverNeedsJob,
                               instance.isLine() ? &instance.line().changeovers[stage] : &noChangeovers});
        busiest = std::max(busiest, instance.stageLoad(stage));
        shop.pauses = shop.pauses && instance.stage(stage).breaks == Breaks::Pause;
    }
    for (MachineIndex machine(0); instance.hasCalendars() && machine < instance.machineCount(); ++machine) {
        const WorkClock& clock = instance.clock(machine);
        shop.clocks.push_back(instance.isLine() ? instance.line().clocks[machine]
                                                : MachineClock(clock, clock, Breaks::Pause));
        shop.clocks.back().tabulate(static_cast<std::int32_t>(std::min(
            mostTabulated / instance.machineCount(), instance.latestDue() + busiest * clock.stretch())));
    }
    return std::make_shared<const Shop>(std::move(shop));
}

OpenJob openJobOf(const Problem& problem, const Timing& timing, JobIndex index) {
    const Instance& instance = timing.instance();
    const InstanceData& data = instance.data();
    const Job& dates = instance.job(index);
    const std::size_t row = index * data.stages.size();
    OpenJob job{.original = index,
                .times = instance.isLine() ? &instance.line().timesOn[index * data.machines.size()]
                                           : &data.times[row],
                .given = &data.times[row],
                .shortest = instance.times(index).data(),
                .families = data.families.empty() ? noFamilies.data() : &data.families[row],
                .firstStage = instance.firstStageOf(index),
                .lastStage = instance.lastStageOf(index),
                .ready = timing.readyFirst(index),
                .readyLast = timing.readyLast(index),
                .alone = timing.readyFirst(index),
                .due = problem.objective == Objective::Makespan ? 0 : dates.due,
                .deadline = instance.steering(index).must ? dates.due : never,
                .cost = dates.hasDueDate() ? instance.cost(index, problem.objective) : 0};
    // The engine sees what has begun as skipped.
    if (const ProgressTables* progress = instance.progress()) {
        job.times = &progress->openTimesOn[index * data.machines.size()];
        job.given = &progress->openGiven[row];
        job.shortest = &progress->openShortest[row];
        job.firstStage = instance.firstOpenStageOf(index).value();
        job.alone = job.ready = std::max(job.ready, data.now);
    }
    for (int stage = 0; stage < problem.stageCount(); ++stage)
        if (!job.skips(stage))
            job.alone = problem.soonestEnd(job, stage, job.alone) + problem.stage(stage).wait;
    return job;
}

/// Whether no job of the stage, put between two others, can shorten the way from one to the other.
bool keepsTriangleInequality(const Problem& problem, int at) {
    constexpr std::size_t mostFamilies = 100;
    const Shop::Stage& stage = problem.stage(at);
    std::map<Family, Time> shortest;
    for (int machine = stage.first; machine < stage.last; ++machine)
        shortest.emplace(problem.start[machine].family, never);
    for (const OpenJob& job : problem.jobs) {
        Time& known = shortest.emplace(job.families[at], never).first->second;
        // An unattended operation may take none of the working time.
        if (!job.skips(at))
            known = std::min(known, problem.shop->clocks.empty() ? job.shortest[at] : 0);
    }
    shortest.erase(noFamily);
    if (shortest.size() > mostFamilies)
        return false;
    const ChangeoverTable& table = *stage.changeovers;
    for (const auto& [between, length] : shortest)
        for (const auto& from : shortest)
            for (const auto& to : shortest)
                if (table(from.first, to.first) >
                    table(from.first, between) + length + table(between, to.first))
                    return false;
    return true;
}

} // namespace

std::vector<int> Problem::allJobs() const {
    std::vector<int> all(jobs.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Problem Problem::with(std::span<const int> chosen) const {
    Problem part{shop, objective, {}, start, ending, base};
    for (const int job : chosen)
        part.jobs.push_back(jobs[job]);
    return part;
}

Time Problem::soonestEnd(const OpenJob& job, int at, Time arrival) const {
    Time soonest = never;
    for (int machine = stage(at).first; machine < stage(at).last; ++machine)
        if (job.times[machine] != noTime)
            soonest = std::min(soonest, place(job, at, machine, arrival, {start[machine].free}).end);
    return soonest;
}

Time Problem::tail(const OpenJob& job, int at) const {
    Time total = stage(at).wait;
    for (int later = at + 1; later <= job.lastStage; ++later)
        total += job.skips(later) ? 0 : job.shortest[later] + stage(later).wait;
    return total;
}

Time Problem::append(const OpenJob& job, std::span<MachineState> machines, std::span<int> chosen) const {
    Time arrival = job.ready;
    for (int at = job.firstStage; at <= job.lastStage; ++at) {
        if (job.skips(at))
            continue;
        int best = 0;
        Time bestEnd = 0;
        Time bestValue = std::numeric_limits<Time>::max();
        for (int machine = stage(at).first; machine < stage(at).last; ++machine) {
            if (job.times[machine] == noTime)
                continue;
            const Time end = place(job, at, machine, arrival, machines[machine]).end;
            const Time value =
                end + job.times[machine] + changeover(at, machines[machine].family, job.families[at]).length;
            if (value < bestValue) {
                best = machine;
                bestEnd = end;
                bestValue = value;
            }
        }
        machines[best].take(job.families[at], bestEnd);
        arrival = bestEnd + stage(at).wait;
        if (!chosen.empty())
            chosen[at] = best;
    }
    return arrival;
}

Time Problem::overshoot(std::span<const MachineState> machines) const {
    Time worst = -never;
    for (int at = 0; at < stageCount(); ++at) {
        for (int machine = stage(at).first; machine < stage(at).last; ++machine) {
            const MachineNeed& need = ending.needs[machine];
            const Time length = changeover(at, machines[machine].family, need.family).length;
            worst =
                std::max(worst, withClocks([&](const auto& clocks) {
                                    return clocks[machine].working().endFor(machines[machine].free, length);
                                }) - need.start);
        }
    }
    return worst;
}

Weight Problem::endingCost(Time overshot) const {
    if (ending.firm && overshot > 0)
        return infeasible;
    if (minimax())
        return overshot + ending.lateness;
    return overshot > 0 ? overshot * (ending.tardyWeight + 1) : overshot * ending.tardyWeight;
}

Problem problemOf(const SolveRequest& request) {
    const Instance& instance = *request.instance;
    const Timetable frozen(request.instance, request.kept(), request.options.hold);
    Problem problem{.shop = shopOf(instance),
                    .objective = request.options.objective,
                    .start = frozen.machinesAtEnd(),
                    .ending = {std::vector<MachineNeed>(instance.machineCount())},
                    .base = penaltyOf(frozen, request.options.objective)};
    for (MachineState& machine : problem.start)
        machine.free = std::max(machine.free, instance.openFrom());
    const Timing timing = request.timing();
    for (const JobIndex job : request.openJobs())
        problem.jobs.push_back(openJobOf(problem, timing, job));
    return problem;
}

Problem withoutChangeovers(Problem problem) {
    Shop shop = *problem.shop;
    for (Shop::Stage& stage : shop.stages)
        stage.changeovers = &noChangeovers;
    problem.shop = std::make_shared<const Shop>(std::move(shop));
    return problem;
}

bool isMonotone(const Problem& problem) {
    for (int at = 0; at < problem.stageCount(); ++at)
        if (!problem.stage(at).changeovers->empty() &&
            (problem.stage(at).needsJob || !keepsTriangleInequality(problem, at)))
            return false;
    return true;
}

} // namespace jitflow::line
