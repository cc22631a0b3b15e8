#include "core/risk/sampled_shop.h"

namespace jitflow {

bool runsOnOneClock(const Instance& instance) {
    const InstanceData& data = instance.data();
    for (const Machine& machine : data.machines)
        if (const Stage& stage = data.stages[machine.stage];
            machine.calendar != data.machines.front().calendar || stage.wait > 0 ||
            stage.breaks != Breaks::Pause)
            return false;
    // An operation of no length may end at any moment of a night, which working time cannot tell apart.
    for (const JobIndex job : instance.jobs())
        if (instance.times(job)[instance.lastStageOf(job)] == 0)
            return false;
    return true;
}

} // namespace jitflow
