#include "core/model/generator.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"
#include "ui/gantt/gantt_chart.h"

#include <QTest>

#include <cstdio>

namespace jitflow::bench {

void repaint(const QStringList& /*arguments*/) {
    const GeneratorSettings line{
        .jobs = 20'000, .machines = 10, .mostParallel = 3, .skipChance = 0.1, .families = 8};
    for (const auto& [settings, target] :
         {std::pair(GeneratorSettings{3000, 12}, 16), {{100'000, 12}, 50}, {line, 50}}) {
        const auto jobs = static_cast<int>(settings.jobs);
        ui::GanttChart chart;
        chart.resize(1600, 900);
        chart.show();
        if (!QTest::qWaitForWindowExposed(&chart))
            return;
        chart.showTimetable(test::solveWith(settings.makesLine() ? "search" : "f2",
                                            {generateInstance(settings), {.timeLimit = 1}})
                                .schedule);
        const ui::TimeMap whole = chart.timeMap();

        // From the whole plan down to a few jobs, each zoom panned from end to end.
        double worst = 0;
        for (int zoom = 1; zoom < jobs; zoom *= 2) {
            constexpr int frames = 40;
            const double span = (whole.to - whole.from) / zoom;
            int frame = 0;
            const std::vector<double> seconds = timeRuns(frames, [&] {
                const double from = whole.from + (whole.to - whole.from - span) * frame++ / frames;
                chart.setTimeRange({from, from + span});
                chart.replot(QCustomPlot::rpImmediateRefresh);
            });
            const double slow = seconds[frames * 95 / 100 - 1];
            worst = std::max(worst, slow);
            std::printf("  zoom %6d: median %5.1f ms, 95th percentile %5.1f ms\n", zoom,
                        1e3 * seconds[frames / 2], 1e3 * slow);
        }
        std::printf("%d x %d%s at 1600 x 900: slowest zoom %.1f ms (target %d)\n", jobs,
                    static_cast<int>(settings.machines), settings.makesLine() ? ", a line," : "", 1e3 * worst,
                    target);
    }
}

} // namespace jitflow::bench
