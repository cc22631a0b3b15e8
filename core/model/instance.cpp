#include "core/model/instance.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <stdexcept>
#include <unordered_map>

namespace jitflow {
namespace {

using NameIndex = std::unordered_map<std::string_view, JobIndex>;

/// A table of their hashes is much faster than an index, which is then needed only to find the names that
/// repeat.
bool mayRepeat(const std::vector<std::string>& names) {
    std::vector<std::size_t> hashes(names.size());
    std::transform(names.begin(), names.end(), hashes.begin(), std::hash<std::string>());
    std::vector<std::size_t> table(std::bit_ceil(2 * names.size() + 1));
    for (const std::size_t hash : hashes) {
        std::size_t slot = hash & (table.size() - 1);
        while (table[slot] != 0 && table[slot] != (hash | 1))
            slot = (slot + 1) & (table.size() - 1);
        if (std::exchange(table[slot], hash | 1) != 0)
            return true;
    }
    return false;
}

NameIndex indexNames(const std::vector<std::string>& names) {
    NameIndex index(names.size());
    for (const JobIndex job : indices<JobIndex>(names.size())) {
        const auto [earlier, isNew] = index.emplace(names[job], job);
        if (!isNew)
            throw InputError({.fault = Fault::RepeatedJob,
                              .value = names[job],
                              .other = std::to_string(earlier->second + 1),
                              .row = job + 1,
                              .header = "job"});
    }
    return index;
}

void addWithinLimit(std::int64_t& sum, std::int64_t value) {
    sum += value;
    if (sum >= endOfTime)
        throw InputError({.fault = Fault::SumsTooLarge});
}

} // namespace

Instance::Instance(InstanceData data, Scaling scaling)
    : data_(std::move(data)), stageCount_(static_cast<int>(data_.stages.size())) {
    checkSize(std::ssize(data_.jobs), machineCount());
    if (data_.jobNames.size() != data_.jobs.size() || data_.times.size() != data_.jobs.size() * stageCount_)
        throw std::invalid_argument("every job needs a name, and a time for each stage");
    groupMachines();
    for (const Scale scale : {data_.timeScale, data_.weightScale})
        if (scale.decimals < 0 || scale.decimals > finestScale.decimals)
            throw std::invalid_argument("a scale has 0 to 6 decimal places");
    checkValues(data_);
    if (mayRepeat(data_.jobNames))
        indexNames(data_.jobNames);
    normalise(data_, scaling);
    startClocks();
    const bool features = hasLineFeatures(data_);
    overtaking_ = data_.overtaking.value_or(features && overtakesByDefault(data_));
    classicAhead_ = !features && !overtaking_;
    if (classicAhead_)
        data_.overtaking.reset();
    if (!classicAhead_ || !data_.progress.empty())
        line_.emplace(data_, clocks_);
    if (!data_.progress.empty())
        progress_.emplace(data_, *line_);
    addUp();
}

void Instance::groupMachines() {
    MachineIndex next(0);
    for (const StageIndex index : stages()) {
        firstMachines_.push_back(next);
        while (next < machineCount() && stageOf(next) == index)
            ++next;
        if (next == firstMachines_.back())
            throw std::invalid_argument("every stage needs a machine");
    }
    firstMachines_.push_back(next);
    if (next != machineCount())
        throw std::invalid_argument("machines are listed stage by stage");
}

void Instance::startClocks() {
    for (const Machine& each : data_.machines) {
        hasCalendars_ = hasCalendars_ || !each.calendar.empty();
        try {
            clocks_.emplace_back(each.calendar, data_.dating, data_.timeScale);
        } catch (InputError& error) {
            error.problem.value = each.name;
            throw;
        }
    }
}

/// On its slowest machines, with each stage's longest changeover and its wait, which `extras` holds.
Time Instance::longestStay(JobIndex index, const std::vector<Time>& extras) const {
    Time total = 0;
    for (const StageIndex at : stages()) {
        Time slowest = 0;
        for (const MachineIndex on : machinesAt(at))
            slowest = std::max(slowest, timeOn(index, on));
        addWithinLimit(total, slowest + extras[at]);
    }
    return total;
}

void Instance::addUp() {
    totalTimes_.assign(jobCount(), 0);
    stageLoads_.assign(stageCount_, 0);
    Time horizon = 0;
    Time latestRelease = 0;
    Time latestEarliest = 0;
    std::vector<Time> extras;
    for (const StageIndex at : stages())
        extras.push_back(line_ ? line_->changeovers[at].longest() + stage(at).wait : 0);
    for (const JobIndex index : jobs()) {
        for (const StageIndex at : stages()) {
            const Time time = times(index)[at];
            addWithinLimit(horizon, time);
            totalTimes_[index] += time;
            stageLoads_[at] += time;
        }
        if (line_)
            addWithinLimit(horizon, longestStay(index, extras) - totalTimes_[index]);
        addWithinLimit(totalWeight_, job(index).weight);
        latestDue_ = std::max(latestDue_, job(index).hasDueDate() ? job(index).due : 0);
        latestEarliest = std::max(latestEarliest, job(index).earliest);
        latestRelease = std::max(latestRelease, job(index).release);
    }
    Time lastDate = std::max({latestDue_, latestEarliest, latestRelease, openFrom()});
    for (const Record& record : data_.progress)
        addWithinLimit(horizon, record.remaining.value_or(0));
    for (const Steering& steered : data_.steering)
        lastDate = std::max({lastDate, steered.fixedStart.value_or(0), steered.startedAt.value_or(0)});
    Time stretch = 1;
    for (const WorkClock& each : clocks_) {
        lastDate = std::max(lastDate, each.lastStopEnd());
        stretch = std::max(stretch, each.stretch());
    }
    // Under shifts, any operation may also have to wait a week.
    if (stretch > 1)
        addWithinLimit(lastDate, std::ssize(data_.times) * minutesPerWeek * timeScale().factor());
    if (horizon >= endOfTime / stretch)
        throw InputError({.fault = Fault::SumsTooLarge});
    addWithinLimit(lastDate, horizon * stretch);
    horizon_ = lastDate;
    hasReleaseTimes_ = latestRelease > 0;
}

bool Instance::hasDueDates() const {
    return std::any_of(data_.jobs.begin(), data_.jobs.end(),
                       [](const Job& each) { return each.hasDueDate(); });
}

std::optional<Time> Instance::cap(JobIndex index) const {
    if (!job(index).hasDueDate())
        return std::nullopt;
    return steering(index).maxTardiness ? steering(index).maxTardiness : data_.maxTardiness;
}

bool Instance::hasCaps() const {
    return data_.maxTardiness ||
           std::any_of(data_.steering.begin(), data_.steering.end(),
                       [](const Steering& steered) { return steered.maxTardiness.has_value(); });
}

Time Instance::deadline(JobIndex index) const {
    if (steering(index).must)
        return job(index).due;
    return cap(index) ? job(index).due + *cap(index) : noDueDate;
}

Scale Instance::penaltyScale(Objective objective) const {
    if (countsMissedJobs(objective))
        return costScale(objective);
    return {timeScale().decimals + (objective == Objective::Tardiness ? weightScale().decimals : 0)};
}

void Instance::checkPenaltyFits(Objective objective) const {
    if (objective != Objective::Tardiness)
        return;
    Time firstDue = 0;
    for (const Job& each : data_.jobs)
        firstDue = std::min(firstDue, each.due);
    if (totalWeight_ >= endOfTime / (horizon_ - firstDue + 1))
        throw InputError({.fault = Fault::SumsTooLarge});
}

std::optional<StageIndex> Instance::stageBefore(JobIndex index, int at) const {
    for (StageIndex earlier(at - 1); earlier >= 0; --earlier)
        if (!skips(index, earlier))
            return earlier;
    return std::nullopt;
}

std::optional<StageIndex> Instance::stageAfter(JobIndex index, int at) const {
    for (StageIndex later(at + 1); later < stageCount_; ++later)
        if (!skips(index, later))
            return later;
    return std::nullopt;
}

std::optional<JobIndex> Instance::findJob(std::string_view name) const {
    const auto found = std::find(data_.jobNames.begin(), data_.jobNames.end(), name);
    if (found == data_.jobNames.end())
        return std::nullopt;
    return static_cast<JobIndex>(found - data_.jobNames.begin());
}

std::optional<MachineIndex> Instance::findMachine(std::string_view name) const {
    for (const MachineIndex index : machines())
        if (machine(index).name == name)
            return index;
    return std::nullopt;
}

Sequence inputSequence(const Instance& instance) {
    Sequence sequence(instance.jobCount());
    std::iota(sequence.begin(), sequence.end(), JobIndex(0));
    return sequence;
}

Sequence sequenceFromNames(const Instance& instance, std::span<const std::string> names) {
    const NameIndex index = indexNames(instance.data().jobNames);
    std::vector<bool> named(instance.jobCount());
    Sequence sequence;
    for (const std::string& name : names) {
        const auto found = index.find(name);
        if (found == index.end())
            throw InputError({.fault = Fault::UnknownJob, .value = name});
        if (named[found->second])
            throw InputError({.fault = Fault::JobTwiceInSequence, .value = name});
        named[found->second] = true;
        sequence.push_back(found->second);
    }
    for (const JobIndex job : instance.jobs())
        if (!named[job])
            throw InputError({.fault = Fault::JobMissingFromSequence, .value = instance.jobName(job)});
    return sequence;
}

int keptCount(const Instance& instance, const Sequence& sequence) {
    int count = instance.hasSteering() ? static_cast<int>(sequence.size()) : 0;
    while (count > 0 && !instance.keepsPlace(sequence[count - 1]))
        --count;
    return count;
}

Sequence followedByTheRest(Sequence head, const Sequence& all) {
    if (head.empty())
        return all;
    std::vector<bool> placed(all.size());
    for (const JobIndex job : head)
        placed[job] = true;
    std::copy_if(all.begin(), all.end(), std::back_inserter(head),
                 [&](JobIndex job) { return !placed[job]; });
    return head;
}

} // namespace jitflow
