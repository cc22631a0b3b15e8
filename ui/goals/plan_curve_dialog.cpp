#include "ui/goals/plan_curve_dialog.h"

#include "core/io/wording/values.h"
#include "ui/charts/curve_chart.h"
#include "ui/common/form_fields.h"
#include "ui/common/rich_text.h"
#include "ui/common/theme.h"

#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>

namespace jitflow::ui {

PlanCurveDialog::PlanCurveDialog(Document& document, const QString& title, QString xTitle, QWidget* parent)
    : QDialog(parent), document_(document), start_(document.scenario()), xTitle_(std::move(xTitle)),
      controls_(new QHBoxLayout), chart_(new CurveChart), list_(new QListWidget), status_(makeParagraph()) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    chart_->setAccessibleName(title);
    list_->setAccessibleName(tr("Plans on the curve"));
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    status_->setObjectName("curveStatus");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* middle = new QHBoxLayout;
    middle->addWidget(chart_, 3);
    middle->addWidget(list_, 2);
    auto* footer = new QHBoxLayout;
    footer->addWidget(status_, 1);
    footer->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(controls_);
    layout->addLayout(middle, 1);
    layout->addLayout(footer);
    resize(QSize(56, 30) * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::planOpened, this, &QDialog::reject);
    connect(chart_, &CurveChart::pointClicked, this, [this](int /*curve*/, int index) { take(index); });
    connect(list_, &QListWidget::activated, this, [this](const QModelIndex& index) { take(index.row()); });
    connect(&task_, &BackgroundTask::failed, status_, &QLabel::setText);
}

void PlanCurveDialog::search(const Search& find, const QString& ifAlone) {
    status_->setText(tr("Looking for plans…"));
    task_.start(
        [this, find, asked = start_.request()](const BackgroundTask::Channel& channel) {
            SolveRequest request = asked;
            request.stop = channel.stop;
            return find(request,
                        [&](const Points& points) { channel.post([this, points] { showPoints(points); }); });
        },
        [this, ifAlone](const Points& points) {
            showPoints(points);
            status_->setText(points.size() == 1 ? ifAlone : tr("Click a plan to make it a scenario."));
        });
}

void PlanCurveDialog::showPoints(const Points& points) {
    points_ = points;
    const bool inHours =
        start_.instance().dating() && !countsMissedJobs(points.front().solution.schedule->objective());
    Curve line{.name = {}, .colour = ChartColours::matching(palette()).onTime, .marker = 0};
    list_->clear();
    for (const Point& point : points) {
        const Schedule& plan = *point.solution.schedule;
        list_->addItem(point.lines.join("\n    "));
        const double penalty = plan.penaltyScale().toReal(plan.penalty());
        line.points.append(
            {.x = point.x,
             .y = inHours ? io::hoursIfDated(plan.instance(), penalty) : penalty,
             .toolTip = html::paragraph(point.lines.front()) +
                        html::paragraph(tr("%n job(s) tardy", nullptr, plan.measures().tardy))});
    }
    chart_->setPlot({.xTitle = xTitle_,
                     .yTitle = inHours ? tr("Penalty (h)") : tr("Penalty"),
                     .curves = {line},
                     .legend = false});
}

void PlanCurveDialog::take(int index) {
    const Point point = points_[index];
    document_.change(tr("Take a Plan from the Curve"), [&](Project& project) {
        project.addAndShow({point.scenarioName.toStdString(), start_.settings, point.solution});
    });
    list_->setCurrentRow(index);
    status_->setText(tr("It is now the scenario “%1”.").arg(io::plainText(document_.scenario().name)));
}

} // namespace jitflow::ui
