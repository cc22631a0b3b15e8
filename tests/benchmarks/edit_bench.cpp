#include "core/model/generator.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/plan/plan_view.h"
#include "ui/shell/main_window.h"

#include <QCoreApplication>
#include <QStringList>
#include <QTest>

#include <cstdio>
#include <functional>
#include <vector>

namespace jitflow::bench {

void editDelay(const QStringList& /*arguments*/) {
    for (const bool shifts : {false, true}) {
        InstanceData data = generateInstance({3000, 12})->data();
        if (shifts) {
            data.dating = Dating();
            data.setShifts({{.from = 6 * 60, .until = 22 * 60}});
            data.forEachDate([](Time& date) { date *= 2; });
        }
        ui::MainWindow window;
        window.resize(1600, 900);
        window.show();
        if (!QTest::qWaitForWindowExposed(&window))
            return;
        ui::Document& document = window.document();
        document.open({}, {{{"Base", {}, test::solveWith("f2", {makeInstance(data)})}}});
        ui::GanttChart& chart = window.findChild<ui::PlanView*>()->chart();
        QTest::qWait(200);

        constexpr int count = 60;
        int step = 0;
        const auto report = [&](const char* what, const std::function<void()>& work) {
            const std::vector<double> seconds = timeRuns(count, [&] {
                ++step;
                work();
                // The chart redraws itself in the first round, and the window is painted in the second.
                QCoreApplication::processEvents();
                QCoreApplication::processEvents();
            });
            std::printf("3,000 x 12%s, %s: median %.1f ms, 95th percentile %.1f ms (aim 16)\n",
                        shifts ? " with shifts" : "", what, 1e3 * seconds[count / 2],
                        1e3 * seconds[count * 95 / 100 - 1]);
        };
        report("edit", [&] {
            document.edit({}, [&](Draft& draft) {
                draft.time(document.schedule().jobAt(Position(step)), StageIndex(3)) += finestScale.factor();
            });
        });
        const QPoint bar = chart.pointOf(document.schedule().jobAt(Position(1500)), MachineIndex(5));
        QTest::mousePress(&chart, Qt::LeftButton, {}, bar);
        report("drag preview", [&] { QTest::mouseMove(&chart, bar - QPoint(4 * (step - count) + 20, 0)); });
        QTest::mouseRelease(&chart, Qt::LeftButton);
        document.setModified(false);
    }
}

} // namespace jitflow::bench
