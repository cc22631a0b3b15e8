#include "ui/goals/tradeoff_dialog.h"

#include "core/explain/tradeoff.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::ui {

TradeoffDialog::TradeoffDialog(Document& document, QWidget* parent)
    : PlanCurveDialog(document, tr("Penalty against Largest Tardiness"),
                      document.instance().dating() ? tr("Largest tardiness (h)") : tr("Largest tardiness"),
                      parent) {
    const auto pointsOf = [](const Tradeoff& curve) {
        Points points;
        for (const Solution& solution : curve) {
            const Instance& instance = solution.schedule->instance();
            const Time tardiness = solution.schedule->measures().maxTardiness;
            const QString most = io::elapsedText(instance, tardiness);
            points.append({solution,
                           io::hoursIfDated(instance, instance.timeScale().toReal(tardiness)),
                           {tr("Penalty %1 · %2 late at most").arg(io::PlanText::penalty(solution), most)},
                           tr("%1 late at most").arg(most)});
        }
        return points;
    };
    search(
        [pointsOf](const SolveRequest& request, const auto& report) {
            return pointsOf(findTradeoff(request, [&](const Tradeoff& curve) { report(pointsOf(curve)); }));
        },
        tr("There is nothing to trade: one plan is the best on both counts."));
}

} // namespace jitflow::ui
