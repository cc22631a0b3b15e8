#include "ui/document/forecast.h"

namespace jitflow::ui {

bool showsChances(const Scenario& scenario) {
    constexpr std::size_t mostOperations = 2'000'000;
    return scenario.timesVary() && scenario.instance().data().times.size() <= mostOperations;
}

Forecast forecastOf(const Scenario& scenario, const std::stop_token& stop) {
    const Schedule& schedule = scenario.schedule();
    Forecast forecast{scenario.solution.schedule, flowOf(schedule)};
    if (schedule.measures().tardy > 0)
        forecast.overdue = scenario.request().overdueJobs();
    if (showsChances(scenario)) {
        const Sampling sampling{.stop = stop};
        forecast.risk = std::make_shared<const Risk>(estimateRisk(schedule, sampling));
        forecast.culprit = findCulprit(schedule, sampling);
    }
    return forecast;
}

} // namespace jitflow::ui
