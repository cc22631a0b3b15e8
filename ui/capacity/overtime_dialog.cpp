#include "ui/capacity/overtime_dialog.h"

#include "core/io/wording/capacity_text.h"
#include "core/io/wording/values.h"
#include "ui/common/form_fields.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSettings>
#include <QSpinBox>

namespace jitflow::ui {

OvertimeDialog::OvertimeDialog(Document& document, QWidget* parent)
    : PlanCurveDialog(document, tr("Advise Overtime"), tr("Overtime (machine hours)"), parent),
      budget_(addHours("overtimeBudget", tr("&Budget"), 10'000, 16)),
      daily_(addHours("overtimeDaily", tr("At most, on one working &day"), 24, 4)) {
    controls().addStretch();
    advise();
}

QSpinBox* OvertimeDialog::addHours(const QString& name, const QString& label, int most, int preset) {
    QSpinBox* box = makeSpinBox(name, 1, most, QSettings().value(name, preset).toInt());
    box->setSuffix(u' ' + io::unitText(TimeUnit::Hour));
    box->setKeyboardTracking(false);
    auto* caption = new QLabel(label);
    caption->setBuddy(box);
    controls().addWidget(caption);
    controls().addWidget(box);
    connect(box, &QSpinBox::valueChanged, this, [this, name](int hours) {
        QSettings().setValue(name, hours);
        advise();
    });
    return box;
}

void OvertimeDialog::advise() {
    const auto pointsOf = [](const OvertimeAdvice& advice) {
        Points points;
        for (const OvertimeChoice& choice : advice)
            points.append(
                {choice.solution, choice.hours(),
                 QStringList(io::CapacityText::choice(choice)) + io::CapacityText::blocks(choice),
                 tr("Overtime %1").arg(io::spanText(choice.solution.schedule->instance(), choice.length()))});
        return points;
    };
    search(
        [pointsOf, budget = OvertimeBudget{60LL * budget_->value(), 60LL * daily_->value()}](
            SolveRequest request, const auto& report) {
            // The plan's own limit is for one run, and this takes many.
            request.options.timeLimit.reset();
            return pointsOf(adviseOvertime(request, budget,
                                           [&](const OvertimeAdvice& advice) { report(pointsOf(advice)); }));
        },
        tr("No overtime within this budget was found to lower the penalty."));
}

} // namespace jitflow::ui
