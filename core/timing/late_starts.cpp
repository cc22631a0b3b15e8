#include "core/timing/late_starts.h"

#include "core/timing/timetable.h"

namespace jitflow {
namespace {

class LateStarts {
public:
    explicit LateStarts(const Timetable& soonest)
        : soonest_(soonest), instance_(soonest.instance()), periods_(instance_.data().times.size()),
          jobTimes_(instance_.jobCount(), endOfTime) {}

    std::vector<Period> run(Time buffer) && {
        for (MachineIndex machine(instance_.machineCount() - 1); machine >= 0; --machine)
            withClock(machine, [&](const auto& clock) { passBackward(clock, machine); });
        std::fill(jobTimes_.begin(), jobTimes_.end(), 0);
        for (const MachineIndex machine : instance_.machines())
            withClock(machine, [&](const auto& clock) { passForward(clock, machine, buffer); });
        for (const JobIndex job : soonest_.sequence())
            passOtherStages(job);
        return std::move(periods_);
    }

private:
    template <typename Work>
    void withClock(MachineIndex machine, const Work& work) const {
        if (!instance_.hasCalendars())
            work(AlwaysWorking());
        else if (instance_.isLine())
            work(instance_.line().clocks[machine]);
        else
            work(instance_.clock(machine));
    }

    Period& at(JobIndex job, StageIndex stage) { return periods_[job * instance_.stageCount() + stage]; }

    Changeover changeoverOf(JobIndex job, StageIndex stage) const {
        return {soonest_.changeover(job, stage), instance_.stage(stage).changeoverNeedsJob};
    }

    /// A job's last operation, one whose changeover has begun, and a first one whose start has been set or
    /// has passed.
    bool stays(JobIndex job, StageIndex stage) const {
        const Steering steering = instance_.steering(job);
        return stage == instance_.lastStageOf(job) || instance_.recordOf(job, stage) ||
               (stage == instance_.firstStageOf(job) && (steering.fixedStart || steering.startedAt));
    }

    template <typename Clock>
    void passBackward(const Clock& clock, MachineIndex machine) {
        const StageIndex stage = instance_.stageOf(machine);
        const std::span<const JobIndex> queue = soonest_.openQueue(machine);
        Time machineNeeded = endOfTime;
        for (std::size_t place = queue.size(); place-- > 0;) {
            const JobIndex job = queue[place];
            const Time jobNeeded =
                stays(job, stage) ? soonest_.end(job, stage) : jobTimes_[job] - instance_.stage(stage).wait;
            const Latest latest = latestPlacement(clock, jobNeeded, machineNeeded,
                                                  instance_.timeOn(job, machine), changeoverOf(job, stage));
            at(job, stage).from = latest.start;
            jobTimes_[job] = latest.jobReady;
            machineNeeded = latest.machineFree;
        }
    }

    /// The buffer counts on each machine's own clock, so the operations must be put in turn again.
    template <typename Clock>
    void passForward(const Clock& clock, MachineIndex machine, Time buffer) {
        const StageIndex stage = instance_.stageOf(machine);
        Time free = 0;
        for (const JobIndex job : soonest_.openQueue(machine)) {
            const Time length = instance_.timeOn(job, machine);
            const Time wanted =
                std::max(soonest_.start(job, stage), clock.working().startFor(at(job, stage).from, buffer));
            const Time ready = placeOperation(clock, jobTimes_[job], free, 0, changeoverOf(job, stage)).ready;
            free = clock.endFor(std::max(wanted, ready), length);
            at(job, stage) = {free == soonest_.end(job, stage) ? soonest_.start(job, stage)
                                                               : clock.startFor(free, length),
                              free};
            jobTimes_[job] = free + instance_.stage(stage).wait;
        }
    }

    /// Those that it skips, or has begun.
    void passOtherStages(JobIndex job) {
        Time passing = soonest_.start(job, StageIndex(0));
        for (const StageIndex stage : instance_.stages()) {
            if (!instance_.isOpen(job, stage))
                at(job, stage) = instance_.skips(job, stage)
                                     ? Period{passing, passing}
                                     : Period{soonest_.start(job, stage), soonest_.end(job, stage)};
            if (!instance_.skips(job, stage))
                passing = at(job, stage).until + instance_.stage(stage).wait;
        }
    }

    const Timetable& soonest_;
    const Instance& instance_;
    std::vector<Period> periods_;
    /// By job: when its next stage needs it, and on the way forward when it gets there.
    std::vector<Time> jobTimes_;
};

} // namespace

std::vector<Period> lateStartsOf(const Timetable& soonest, Time buffer) {
    return LateStarts(soonest).run(buffer);
}

} // namespace jitflow
