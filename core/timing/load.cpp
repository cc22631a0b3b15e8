#include "core/timing/load.h"

#include <numeric>

namespace jitflow {
namespace {

std::vector<Time> edgesOf(const Instance& instance, LoadPeriod period) {
    const Time now = instance.data().now;
    const Time last = std::max(now + 1, instance.latestDue());
    Time first = now;
    Time length = (last - now - 1) / (period == LoadPeriod::Day ? 20 : 5) + 1;
    if (const std::optional<Dating>& dating = instance.dating()) {
        const std::int64_t day = dating->dayOf(now, instance.timeScale());
        first =
            dating->midnightOf(period == LoadPeriod::Day ? day : day - weekdayOf(day), instance.timeScale());
        length = (period == LoadPeriod::Day ? minutesPerDay : minutesPerWeek) * instance.timeScale().factor();
    }
    std::vector<Time> edges{now};
    while (edges.back() < last)
        edges.push_back(edges.size() == mostLoadPeriods ? last : first + std::ssize(edges) * length);
    return edges;
}

/// On a machine of speed 1, where the job has one time for the whole stage.
Time workLeft(const Instance& instance, JobIndex job, StageIndex stage) {
    if (instance.isOpen(job, stage))
        return std::max(instance.data().time(job, stage),
                        instance.data().time(job, stage) == byMachine ? instance.times(job)[stage] : 0);
    const Record* record = instance.recordOf(job, stage);
    return record ? instance.remainingOf(*record) : 0;
}

StageLoad stageLoadOf(const Instance& instance, StageIndex stage, const std::vector<Time>& edges,
                      const JobList& byDueDate) {
    const Scale scale = instance.timeScale();
    const auto availableBy = [&](Time time) {
        double total = 0;
        for (const MachineIndex machine : instance.machinesAt(stage)) {
            const WorkClock& clock = instance.runningClock(machine);
            total += scale.toReal(clock.workBy(std::max(time, edges.front())) - clock.workBy(edges.front())) *
                     finestScale.toReal(instance.machine(machine).speed);
        }
        return total;
    };
    StageLoad load{std::vector<double>(edges.size() - 1), {}, -std::numeric_limits<double>::infinity()};
    for (std::size_t edge = 1; edge < edges.size(); ++edge)
        load.available.push_back(availableBy(edges[edge]) - availableBy(edges[edge - 1]));
    double total = 0;
    for (const JobIndex job : byDueDate) {
        const Time due = instance.job(job).due;
        const double work = scale.toReal(workLeft(instance, job, stage));
        load.due[std::lower_bound(edges.begin() + 1, edges.end(), due) - edges.begin() - 1] += work;
        if (const double lacking = (total += work) - availableBy(due); work > 0 && lacking > load.shortfall) {
            load.shortfall = lacking;
            load.shortBy = std::max(due, edges.front());
        }
    }
    return load;
}

} // namespace

double StageLoad::share() const {
    const double time = std::reduce(available.begin(), available.end());
    return time > 0 ? std::reduce(due.begin(), due.end()) / time : 0;
}

Load loadOf(const Instance& instance, LoadPeriod period) {
    JobList jobs = inputSequence(instance);
    std::erase_if(jobs, [&](JobIndex job) { return !instance.job(job).hasDueDate(); });
    std::stable_sort(jobs.begin(), jobs.end(),
                     [&](JobIndex a, JobIndex b) { return instance.job(a).due < instance.job(b).due; });
    Load load{edgesOf(instance, period)};
    const auto pressure = [&](StageIndex stage) {
        return std::pair(std::max(0.0, load.stages[stage].shortfall), load.stages[stage].share());
    };
    for (const StageIndex stage : instance.stages()) {
        load.stages.push_back(stageLoadOf(instance, stage, load.edges, jobs));
        load.bottleneck = pressure(stage) > pressure(load.bottleneck) ? stage : load.bottleneck;
    }
    return load;
}

} // namespace jitflow
