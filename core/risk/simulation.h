#pragma once

#include "core/risk/sampled_shop.h"
#include "core/timing/timetable.h"

#include <map>

namespace jitflow {

/// Runs a timetable's queues with random times, a batch of samples at a time. An operation's draws depend on
/// the seed, the batch, its job and its stage alone, so two plans of one instance meet the same luck.
class Simulation {
public:
    using Times = Samples<double>;

    /// The timetable holds every job, and must outlive it.
    Simulation(const Timetable& timetable, std::uint64_t seed);

    /// By job, its finishes in clock time. The times at `steadyStage` are as planned.
    const std::vector<Times>& finishes(int batch, std::optional<StageIndex> steadyStage = {});

private:
    /// What is needed of one operation, in the order of the queues.
    struct Visit {
        JobIndex job;
        Time length;
        Time changeover;
        /// Its hold before the last machine, and the freeze, as the samples count time.
        double jobReady;
        double machineReady;
        /// It is under way, so the rule for breaks has had its say.
        bool running = false;
    };

    void addVisits(MachineIndex machine);
    void runMachine(MachineIndex machine, int batch, const std::vector<double>& factors);
    const std::vector<double>& factorsFor(double spread);

    const Timetable& timetable_;
    const Instance& instance_;
    std::uint64_t seed_;
    SampledShop<double> shop_;
    /// By machine.
    std::vector<std::vector<Visit>> visits_;
    /// By job: when it may enter the line, and the time until which it waits if it is early.
    std::vector<double> entries_;
    std::vector<double> heldUntil_;
    std::vector<Times> times_;
    /// By spread: what a planned time may be multiplied by, shuffled.
    std::map<double, std::vector<double>> factors_;
};

} // namespace jitflow
