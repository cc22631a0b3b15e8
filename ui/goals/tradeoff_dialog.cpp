#include "ui/goals/tradeoff_dialog.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/charts/curve_chart.h"
#include "ui/common/form_fields.h"
#include "ui/common/rich_text.h"
#include "ui/common/theme.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>

namespace jitflow::ui {
namespace {

QString largestTardinessText(const Solution& point) {
    return io::elapsedText(point.schedule->instance(), point.schedule->measures().maxTardiness);
}

} // namespace

TradeoffDialog::TradeoffDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), settings_(document.settings()), chart_(new CurveChart),
      list_(new QListWidget), status_(makeParagraph(tr("Looking for plans…"))) {
    setWindowTitle(tr("Penalty against Largest Tardiness"));
    setAttribute(Qt::WA_DeleteOnClose);
    chart_->setAccessibleName(windowTitle());
    list_->setAccessibleName(tr("Plans on the curve"));
    list_->setFixedWidth(15 * fontMetrics().height());
    status_->setObjectName("tradeoffStatus");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QGridLayout(this);
    layout->addWidget(chart_, 0, 0);
    layout->addWidget(list_, 0, 1);
    layout->addWidget(status_, 1, 0);
    layout->addWidget(buttons, 1, 1);
    layout->setRowStretch(0, 1);
    resize(48 * fontMetrics().height(), 26 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::planOpened, this, &QDialog::reject);
    connect(chart_, &CurveChart::pointClicked, this, [this](int /*curve*/, int index) { take(index); });
    connect(list_, &QListWidget::activated, this, [this](const QModelIndex& index) { take(index.row()); });
    connect(&task_, &BackgroundTask::failed, status_, &QLabel::setText);
    task_.start(
        [this, asked = document.scenario().request()](const BackgroundTask::Channel& channel) {
            SolveRequest request = asked;
            request.stop = channel.stop;
            return findTradeoff(
                request, [&](const Tradeoff& curve) { channel.post([this, curve] { showCurve(curve); }); });
        },
        [this](const Tradeoff& curve) {
            showCurve(curve);
            status_->setText(curve.size() == 1
                                 ? tr("There is nothing to trade: one plan is the best on both counts.")
                                 : tr("Click a plan to make it a scenario."));
        });
}

void TradeoffDialog::showCurve(const Tradeoff& curve) {
    curve_ = curve;
    const Instance& instance = curve.front().schedule->instance();
    // With dates, times are in minutes, and the axes count hours.
    const double perUnit = instance.dating() ? 60 : 1;
    const bool penaltyIsTime = !countsMissedJobs(curve.front().schedule->objective());
    Curve line{.name = {}, .colour = ChartColours::matching(palette()).onTime, .marker = 0};
    list_->clear();
    for (const Solution& point : curve) {
        const Schedule& plan = *point.schedule;
        const QString text =
            tr("Penalty %1 · %2 late at most").arg(io::PlanText::penalty(point), largestTardinessText(point));
        list_->addItem(text);
        line.points.append({.x = instance.timeScale().toReal(plan.measures().maxTardiness) / perUnit,
                            .y = plan.penaltyScale().toReal(plan.penalty()) / (penaltyIsTime ? perUnit : 1),
                            .toolTip = html::paragraph(text) + html::paragraph(tr("%n job(s) tardy", nullptr,
                                                                                  plan.measures().tardy))});
    }
    chart_->setPlot({.xTitle = instance.dating() ? tr("Largest tardiness (h)") : tr("Largest tardiness"),
                     .yTitle = instance.dating() && penaltyIsTime ? tr("Penalty (h)") : tr("Penalty"),
                     .curves = {line},
                     .legend = false});
}

void TradeoffDialog::take(int index) {
    const Solution point = curve_[index];
    document_.change(tr("Take a Plan from the Curve"), [&](Project& project) {
        project.add({tr("%1 late at most").arg(largestTardinessText(point)).toStdString(), settings_, point});
        project.current = static_cast<int>(project.scenarios.size()) - 1;
    });
    list_->setCurrentRow(index);
    status_->setText(tr("It is now the scenario “%1”.").arg(io::plainText(document_.scenario().name)));
}

} // namespace jitflow::ui
