#include "core/model/generator.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"
#include "ui/gantt/gantt_chart.h"

#include <QTest>

#include <cstdio>

namespace jitflow::bench {

void repaint(const QStringList& /*arguments*/) {
    for (const auto& [jobs, target] : {std::pair(3000, 16), std::pair(100'000, 50)}) {
        ui::GanttChart chart;
        chart.resize(1600, 900);
        chart.show();
        if (!QTest::qWaitForWindowExposed(&chart))
            return;
        chart.showTimetable(test::solveWith("f2", {generateInstance({jobs, 12})}).schedule);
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
        std::printf("%d x 12 at 1600 x 900: slowest zoom %.1f ms (target %d)\n", jobs, 1e3 * worst, target);
    }
}

} // namespace jitflow::bench
