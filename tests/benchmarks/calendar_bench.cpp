#include "core/model/generator.h"
#include "core/solvers/sequence/search/local_search.h"
#include "core/solvers/sequence/search/starting_sequence.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"

#include <cstdio>

namespace jitflow::bench {
namespace {

/// Two shifts, with the dates moved so that the plan is as tight as before.
InstancePtr withShifts(const Instance& plain) {
    const InstancePtr dated = test::changed(plain, [](InstanceData& data) {
        data.dating = Dating();
        data.setShifts({{.from = 6 * 60, .until = 22 * 60}});
    });
    return test::changed(*dated, [&](InstanceData& data) {
        data.forEachDate([&](Time& date) { date = dated->clock(MachineIndex(0)).timeFor(date); });
    });
}

void searchSteps(const InstancePtr& instance) {
    const KeepGoing always = [] { return true; };
    const ReducedProblem real({instance});
    const std::optional<ReducedProblem> working = real.inWorkingTime();
    const ReducedProblem& problem = working ? *working : real;
    Incumbent incumbent(problem);
    buildStartingSequence(problem, incumbent, always);
    runLocalSearch(problem, incumbent, {.iterations = 100'000}, always);
}

} // namespace

void calendarCost(const QStringList& /*arguments*/) {
    for (const auto& [jobs, machines] : {std::pair(80, 5), {80, 12}, {2000, 5}, {2000, 12}}) {
        const InstancePtr plain = generateInstance({jobs, machines, {0.2, 0.4}});
        const InstancePtr shared = withShifts(*plain);
        const InstancePtr stopped = test::changed(*shared, [](InstanceData& data) {
            data.machines[1].calendar.stops.push_back({2000, 2100});
        });
        const InstancePtr staggered = test::changed(*shared, [](InstanceData& data) {
            for (std::size_t machine = 1; machine < data.machines.size(); machine += 2)
                data.machines[machine].calendar.shifts = {{.from = 7 * 60, .until = 23 * 60}};
        });
        const InstancePtr zeros = test::changed(*stopped, [](InstanceData& data) {
            for (std::size_t cell = 0; cell < data.times.size(); cell += 13)
                data.times[cell] = 0;
        });
        std::printf("%d x %d, times as long as without calendars:", jobs, machines);
        for (const auto& [name, instance] : {std::pair("one calendar", shared),
                                             {"a stop", stopped},
                                             {"all neighbours differ", staggered},
                                             {"a stop and zero times", zeros}}) {
            const auto [without, with] = alternatingMedians(
                3, [&] { searchSteps(plain); }, [&, dated = instance] { searchSteps(dated); });
            std::printf(" %s %.2f;", name, with / without);
        }
        std::printf(" targets 1.3 and 3\n");
    }
}

} // namespace jitflow::bench
