#include "core/timing/flow.h"

namespace jitflow {

Flow flowOf(const Timetable& timetable) {
    const Instance& instance = timetable.instance();
    const Timing timing = timetable.timing();
    double waiting = 0;
    double inTheLine = 0;
    Time firstStart = timetable.makespan();
    for (const JobIndex job : timetable.sequence()) {
        Time arrival = timetable.start(job);
        firstStart = std::min(firstStart, arrival);
        inTheLine += static_cast<double>(timetable.finish(job) - arrival);
        for (const StageIndex stage : instance.stages()) {
            if (instance.skips(job, stage))
                continue;
            const MachineIndex machine = timetable.machineOf(job, stage);
            waiting += static_cast<double>(timing.workBy(machine, timetable.start(job, stage)) -
                                           timing.workBy(machine, arrival));
            arrival = timetable.end(job, stage) + instance.stage(stage).wait;
        }
    }
    return {waiting / std::max(1, timetable.size()) / static_cast<double>(instance.timeScale().factor()),
            inTheLine / static_cast<double>(std::max<Time>(1, timetable.makespan() - firstStart))};
}

} // namespace jitflow
