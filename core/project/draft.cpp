#include "core/project/draft.h"

#include "core/model/time_units.h"
#include "core/project/project.h"

#include <algorithm>

namespace jitflow {

Draft::Draft(SchedulePtr original)
    : data(original->instance().data()), sequence(original->sequence()), queues(original->decisions().queues),
      original_(std::move(original)) {
    data.refine();
    data.steering.resize(data.jobs.size());
}

std::string Draft::freeJobName(const std::string& name) {
    if (jobNames_.empty())
        jobNames_.insert(data.jobNames.begin(), data.jobNames.end());
    return *jobNames_
                .insert(freeName(name, [&](const std::string& tried) { return jobNames_.contains(tried); }))
                .first;
}

JobIndex Draft::addJob(const std::string& name) {
    checkSize(std::ssize(data.jobs) + 1, std::ssize(data.machines));
    const auto job = static_cast<JobIndex>(data.jobs.size());
    data.addJob(freeJobName(name),
                {.due = fine(original_->instance().latestDue()), .weight = finestScale.factor()},
                std::vector<Time>(stageCount()));
    data.steering.emplace_back();
    for (NoteColumn& column : data.notes)
        column.values.emplace_back();
    sequence.push_back(job);
    return job;
}

JobIndex Draft::duplicateJob(JobIndex job) {
    const JobIndex copy = addJob(std::string(data.jobNames[job]));
    data.jobs[copy] = data.jobs[job];
    for (const StageIndex stage : stages()) {
        time(copy, stage) = time(job, stage) == byMachine ? 0 : time(job, stage);
        data.setFamily(copy, stage, data.family(job, stage));
        if (time(job, stage) == byMachine)
            for (const MachineIndex machine : machinesAt(stage))
                data.setMachineTime(copy, machine, data.machineTime(job, machine));
    }
    for (NoteColumn& column : data.notes)
        column.values[copy] = column.values[job];
    return copy;
}

void Draft::removeJobs(const JobList& jobs) {
    std::vector<bool> removed(data.jobs.size());
    for (const JobIndex job : jobs)
        removed[job] = true;
    const std::vector<JobIndex> numbers = data.removeJobs(removed);
    const auto renumber = [&](Sequence& list) {
        std::erase_if(list, [&](JobIndex job) { return removed[job]; });
        for (JobIndex& job : list)
            job = numbers[job];
    };
    renumber(sequence);
    std::for_each(queues.begin(), queues.end(), renumber);
}

void Draft::setDating(const std::optional<Dating>& dating) {
    if (data.dating && dating) {
        data.moveStart(dating->start);
    } else if (data.dating || dating) {
        const auto convert = [&](Time& value) {
            value = dating ? convertTime(value, dating->unit, TimeUnit::Minute)
                           : convertTime(value, TimeUnit::Minute, data.dating->unit);
        };
        data.forEachDate(convert);
        data.forEachLength(convert);
        for (Routing& routing : data.routings) {
            for (RoutingStep& step : routing.steps) {
                convert(step.work.setup);
                convert(step.work.time);
            }
        }
        for (Machine& machine : data.machines)
            machine.calendar = {.stops = machine.calendar.stops,
                                .overtime = dating ? machine.calendar.overtime : std::vector<Period>()};
    }
    data.dating = dating;
    for (Machine& machine : data.machines)
        for (std::vector<Period>* periods : {&machine.calendar.stops, &machine.calendar.overtime})
            std::erase_if(*periods, [](const Period& period) { return period.until <= period.from; });
}

Solution Draft::finish() && {
    std::erase_if(data.progress, [&](const Record& record) {
        return record.state == Record::State::ChangingOver &&
               time(record.job, data.machines[record.machine].stage) == skipped;
    });
    const InstancePtr instance = makeInstance(std::move(data));
    return evaluate(instance, fittedTo(*instance, {std::move(sequence), std::move(queues)}),
                    original_->hold(), original_->objective());
}

} // namespace jitflow
