#include "tests/support/scalar_sampling.h"

#include <cmath>
#include <random>

namespace jitflow::test {
namespace {

InstancePtr inFinerSteps(const Instance& instance, int decimals) {
    InstanceData data = instance.data();
    const auto refine = [factor = Scale{decimals}.factor()](Time& time) { time *= factor; };
    data.forEachDate(refine);
    data.forEachLength(refine);
    data.timeScale.decimals += decimals;
    return makeInstance(std::move(data), Scaling::AsGiven);
}

} // namespace

std::vector<double> chancesOneByOne(const Schedule& schedule, int samples, int finerDecimals) {
    const InstancePtr fine = inFinerSteps(schedule.instance(), finerDecimals);
    const Time factor = Scale{finerDecimals}.factor();
    std::mt19937_64 engine(1);
    std::vector<double> chances(fine->jobCount());
    std::vector<Time> arrivals(chances.size());
    for (int sample = 0; sample < samples; ++sample) {
        for (const JobIndex job : fine->jobs())
            arrivals[job] = schedule.timing().readyFirst(job) * factor;
        for (const MachineIndex machine : fine->machines()) {
            const StageIndex stage = fine->stageOf(machine);
            const double variance = std::log1p(fine->spread(stage) * fine->spread(stage));
            std::lognormal_distribution<double> draw(-variance / 2, std::sqrt(variance));
            Time free = 0;
            for (const JobIndex job : schedule.queue(machine)) {
                const Time length = std::llround(
                    static_cast<double>(schedule.instance().timeOn(job, machine) * factor) * draw(engine));
                const Changeover changeover{schedule.changeover(job, stage) * factor,
                                            fine->stage(stage).changeoverNeedsJob};
                if (!fine->hasCalendars())
                    free = placeOperation(AlwaysWorking(), arrivals[job], free, length, changeover).end;
                else if (fine->isLine())
                    free =
                        placeOperation(fine->line().clocks[machine], arrivals[job], free, length, changeover)
                            .end;
                else
                    free = placeOperation(fine->clock(machine), arrivals[job], free, length, changeover).end;
                arrivals[job] = free + fine->stage(stage).wait;
            }
        }
        for (const JobIndex job : fine->jobs())
            chances[job] += arrivals[job] <= fine->job(job).due ? 1.0 / samples : 0;
    }
    return chances;
}

} // namespace jitflow::test
