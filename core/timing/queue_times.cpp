#include "core/timing/queue_times.h"

#include "core/model/input_error.h"

#include <stdexcept>
#include <utility>

namespace jitflow {
namespace {

/// The finish of a job that is not in the sequence.
constexpr Time absent = -endOfTime;

[[noreturn]] void refuseQueues(const Instance& instance, JobIndex job, StageIndex stage) {
    throw InputError(
        {.fault = Fault::BadQueues, .value = instance.jobName(job), .other = instance.stage(stage).name});
}

} // namespace

QueueTimes::QueueTimes(const Timing& timing, const Sequence& sequence, Queues queues)
    : stages_(timing.instance().stageCount()), queues_(std::move(queues)),
      recordedCounts_(timing.instance().machineCount()), entries_(timing.instance().jobCount() * stages_),
      finishes_(timing.instance().jobCount(), absent), machines_(timing.idleMachines()) {
    const Instance& instance = timing.instance();
    if (!queues_.empty() && std::ssize(queues_) != instance.machineCount())
        throw std::invalid_argument("there is a queue for each machine");
    queues_.resize(instance.machineCount());

    // Until a job is through, its finish is when it reaches the next stage. Stages only ever feed later ones.
    for (const JobIndex job : sequence)
        finishes_[job] = timing.readyFirst(job);
    for (const MachineIndex machine : instance.machines())
        timeQueue(timing, machine);

    std::vector<Booking> bookings;
    for (const JobIndex job : sequence) {
        if (std::none_of(
                &entries_[job * stages_] + instance.firstOpenStageOf(job).value_or(StageIndex(stages_)),
                &entries_[job * stages_] + stages_, [](const Entry& entry) { return entry.place >= 0; })) {
            bookings.clear();
            timing.append(job, machines_, &bookings);
            for (const Booking& booking : bookings) {
                record(instance, job, booking, static_cast<int>(queues_[booking.machine].size()));
                queues_[booking.machine].push_back(job);
            }
        }
        passSkippedStages(timing, job);
    }
}

void QueueTimes::record(const Instance& instance, JobIndex job, const Booking& booking, int place) {
    const StageIndex stage = instance.stageOf(booking.machine);
    const Time start = instance.line().clocks[booking.machine].beginFor(
        booking.placement.ready, instance.timeOn(job, booking.machine));
    entries_[job * stages_ + stage] = {booking.changeover, start, booking.placement.end, booking.machine,
                                       place};
    finishes_[job] = booking.placement.end + instance.stage(stage).wait;
}

/// They lead the queue, wherever it had them.
void QueueTimes::takeRecords(const Instance& instance, MachineIndex machine) {
    const StageIndex stage = instance.stageOf(machine);
    const ProgressTables& progress = *instance.progress();
    Sequence queue;
    for (const JobIndex job : progress.begun[machine]) {
        if (finishes_[job] == absent)
            continue;
        const int index = progress.recordAt[job * stages_ + stage];
        entries_[job * stages_ + stage] = {0, instance.data().progress[index].start, progress.ends[index],
                                           machine, static_cast<int>(queue.size())};
        queue.push_back(job);
    }
    recordedCounts_[machine] = queue.size();
    std::copy_if(queues_[machine].begin(), queues_[machine].end(), std::back_inserter(queue),
                 [&](JobIndex job) {
                     return job < 0 || job >= instance.jobCount() || stage >= progress.nextStage[job];
                 });
    queues_[machine] = std::move(queue);
}

void QueueTimes::timeQueue(const Timing& timing, MachineIndex machine) {
    const Instance& instance = timing.instance();
    const StageIndex stage = instance.stageOf(machine);
    if (instance.progress())
        takeRecords(instance, machine);
    auto place = static_cast<int>(recordedCounts_[machine]);
    for (const JobIndex job : openQueue(machine)) {
        if (job < 0 || job >= instance.jobCount() || finishes_[job] == absent)
            throw std::invalid_argument("a queue holds jobs of the sequence");
        if (at(job, stage).place >= 0 || instance.timeOn(job, machine) == noTime)
            refuseQueues(instance, job, stage);
        const Booking booking = timing.book(job, machine, finishes_[job], machines_[machine]);
        machines_[machine].take(instance.data().family(job, stage), booking.placement.end);
        record(instance, job, booking, place++);
    }
}

void QueueTimes::passSkippedStages(const Timing& timing, JobIndex job) {
    const Instance& instance = timing.instance();
    Time passing = instance.skips(job, StageIndex(0))
                       ? std::min(timing.readyFirst(job), at(job, instance.firstStageOf(job)).start)
                       : 0;
    for (const StageIndex stage : instance.stages()) {
        Entry& entry = entries_[job * stages_ + stage];
        if (instance.skips(job, stage))
            entry.start = entry.end = passing;
        else if (entry.place < 0)
            refuseQueues(instance, job, stage);
        else
            passing = entry.end + instance.stage(stage).wait;
    }
}

} // namespace jitflow
