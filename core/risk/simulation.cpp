#include "core/risk/simulation.h"

#include "core/model/random.h"
#include "core/model/wide_vectors.h"
#include "core/risk/lognormal.h"

namespace jitflow {
namespace {

/// A draw is one of so many slices of the distribution. A batch takes neighbours in the shuffled table, from
/// a random place on, which costs no more than loading them.
constexpr int sliceCount = 8192;

} // namespace

Simulation::Simulation(const Timetable& timetable, std::uint64_t seed)
    : timetable_(timetable), instance_(timetable.instance()), seed_(Random(seed).next()),
      shop_(instance_, timetable.makespan()), visits_(instance_.machineCount()),
      times_(instance_.jobCount()) {
    const Timing timing = timetable.timing();
    for (const JobIndex job : instance_.jobs()) {
        const std::optional<StageIndex> next = instance_.firstOpenStageOf(job);
        const bool late = instance_.data().lateStartBuffer && !instance_.hasBegun(job);
        const Time entry = late ? timetable.operation(job, *next).arrival : timing.readyFirst(job);
        entries_.push_back(shop_.moment(entry));
        const bool held = next && timetable.hold() != HoldRule::None && !instance_.steering(job).fixedStart;
        // Working time cannot tell a finish that was recorded at night from the end of the shift before.
        heldUntil_.push_back(static_cast<double>(held ? instance_.job(job).earliest
                                                      : (next ? 0 : std::min(entry, instance_.data().now))));
    }
    for (const MachineIndex machine : instance_.machines())
        addVisits(machine);
}

void Simulation::addVisits(MachineIndex machine) {
    const Timing timing = timetable_.timing();
    const StageIndex stage = instance_.stageOf(machine);
    const double now = shop_.moment(instance_.data().now);
    for (const JobIndex job : timetable_.queue(machine)) {
        const Record* record = instance_.recordOf(job, stage);
        if (record && record->state == Record::State::Running)
            visits_[machine].push_back({job, instance_.remainingOf(*record), 0, now, now, true});
        if (!instance_.isOpen(job, stage))
            continue;
        // Of a changeover that has begun, only the rest is left.
        const WorkClock& clock = instance_.clock(machine);
        const Time changed = record && record->machine == machine
                                 ? clock.workBy(instance_.data().now) - clock.workBy(record->start)
                                 : 0;
        visits_[machine].push_back(
            {job, instance_.timeOn(job, machine),
             std::max<Time>(0, timetable_.changeover(job, stage) - changed),
             shop_.moment(stage == instance_.lastStageOf(job) ? timing.readyLast(job) : 0),
             shop_.moment(timing.notBefore(job, stage))});
    }
}

const std::vector<double>& Simulation::factorsFor(double spread) {
    std::vector<double>& factors = factors_[spread];
    if (factors.empty()) {
        factors = lognormalSlices(spread, sliceCount);
        Random(seed_).shuffle(factors);
        for (int index = 0; index < samplesAtOnce; ++index)
            factors.push_back(factors[index]);
    }
    return factors;
}

void Simulation::runMachine(MachineIndex machine, int batch, const std::vector<double>& factors) {
    const StageIndex stage = instance_.stageOf(machine);
    const Stage& rules = instance_.stage(stage);
    const std::uint64_t stream =
        Random(seed_ + static_cast<std::uint64_t>(batch) * limits::machines + stage).next();
    Times free;
    for (const Visit& visit : visits_[machine]) {
        const auto draws = Times::load(&factors[Random(stream + visit.job).below(sliceCount)]);
        free = visit.running ? shop_.resume(machine, visit.jobReady, visit.length, draws)
                             : shop_.place(machine, max(times_[visit.job], visit.jobReady),
                                           max(free, visit.machineReady), visit.length, draws,
                                           {visit.changeover, rules.changeoverNeedsJob});
        times_[visit.job] = free + static_cast<double>(rules.wait);
    }
}

const std::vector<Simulation::Times>& Simulation::finishes(int batch, std::optional<StageIndex> steadyStage) {
    std::copy(entries_.begin(), entries_.end(), times_.begin());
    for (const MachineIndex machine : instance_.machines()) {
        const StageIndex stage = instance_.stageOf(machine);
        const std::vector<double>& factors = factorsFor(stage == steadyStage ? 0 : instance_.spread(stage));
        withWideVectors([&] { runMachine(machine, batch, factors); });
    }
    withWideVectors([&] {
        for (const JobIndex job : instance_.jobs())
            times_[job] = max(shop_.clockTimes(times_[job]), heldUntil_[job]);
    });
    return times_;
}

} // namespace jitflow
