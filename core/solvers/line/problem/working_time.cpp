#include "core/solvers/line/problem/working_time.h"

#include "core/risk/sampled_shop.h"

namespace jitflow::line {

Problem inWorkingTimeIfPossible(Problem problem, const Instance& instance) {
    if (!problem.rejects() || !instance.hasCalendars() || !runsOnOneClock(instance))
        return problem;
    const WorkClock& clock = instance.clock(MachineIndex(0));
    for (MachineState& machine : problem.start)
        machine.free = clock.workBy(machine.free);
    for (OpenJob& job : problem.jobs)
        for (Time* date : {&job.ready, &job.readyLast, &job.alone, &job.due, &job.deadline})
            *date = *date >= never ? *date : clock.workBy(*date);
    const Shop& shop = *problem.shop;
    problem.shop = std::make_shared<const Shop>(Shop{shop.stages, {}, shop.overtaking, shop.families});
    return problem;
}

} // namespace jitflow::line
