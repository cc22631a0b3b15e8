#include "core/model/generator.h"
#include "core/risk/risk.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"
#include "tests/support/scalar_sampling.h"

#include <cstdio>

namespace jitflow::bench {

void samplingSpeed(const QStringList& /*arguments*/) {
    const InstancePtr plain = generateInstance({1000, 5});
    const InstancePtr shifts = test::changed(*plain, [](InstanceData& data) {
        data.dating = Dating();
        data.setShifts({{.from = 360, .until = 1320}});
    });
    const InstancePtr differing =
        test::changed(*shifts, [](InstanceData& data) { data.machines[2].calendar.shifts[0].until = 1080; });
    for (const auto& [name, instance] :
         {std::pair("no calendars", plain), {"one calendar", shifts}, {"two calendars", differing}}) {
        const SchedulePtr plan = test::solveWith("edd", {instance}).schedule;
        const auto [vectors, scalar] = alternatingMedians(
            5, [&] { estimateRisk(*plan, {1000}); }, [&] { test::chancesOneByOne(*plan, 1000, 0); });
        std::printf("1,000 samples of 1,000 x 5, %s: %.0f ms with ranges (target 100), a scalar loop %.0f ms "
                    "without: %.1f times as fast\n",
                    name, 1e3 * vectors, 1e3 * scalar, scalar / vectors);
    }
}

} // namespace jitflow::bench
