#include "ui/capacity/capacity_view.h"

#include "core/io/wording/capacity_text.h"
#include "core/io/wording/values.h"
#include "ui/capacity/overtime_dialog.h"
#include "ui/charts/load_chart.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"
#include "ui/common/rich_text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <numeric>

namespace jitflow::ui {

CapacityView::CapacityView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), headline_(makeParagraph()), key_(makeParagraph()),
      period_(makeComboBox("loadPeriod", {tr("By day"), tr("By week")})),
      advise_(makeAction(this, {"adviseOvertime", tr("Advis&e Overtime…")},
                         [this] {
                             document_.endRun();
                             (new OvertimeDialog(document_, window()))->show();
                         })),
      grid_(new QGridLayout) {
    QFont bold = font();
    bold.setBold(true);
    headline_->setFont(bold);
    headline_->setObjectName("bottleneck");
    period_->setAccessibleName(tr("Period"));
    auto* advise = new QPushButton(advise_->iconText());
    connect(advise, &QPushButton::clicked, advise_, &QAction::trigger);
    advise_->setEnabled(false);
    connect(advise_, &QAction::enabledChanged, advise, &QWidget::setVisible);
    advise->hide();

    auto* top = new QHBoxLayout;
    top->addWidget(headline_, 1);
    top->addWidget(period_);
    top->addWidget(advise);
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setAccessibleName(tr("Load of each stage"));
    scroll->setWidget(new QWidget);
    scroll->widget()->setLayout(grid_);
    grid_->setContentsMargins({});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(key_);
    layout->addWidget(scroll, 1);

    connect(&document, &Document::solutionChanged, this, &CapacityView::refresh);
    connect(period_, &QComboBox::currentIndexChanged, this, [this] {
        shown_.reset();
        refresh();
    });
}

void CapacityView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void CapacityView::refresh() {
    if (!document_.hasPlan())
        return;
    const InstancePtr instance = document_.schedule().instancePtr();
    advise_->setEnabled(instance->dating().has_value());
    period_->setVisible(instance->dating().has_value());
    if (isVisible() && std::exchange(shown_, instance) != instance)
        task_.start([instance, period = static_cast<LoadPeriod>(period_->currentIndex())](
                        const auto&) { return loadOf(*instance, period); },
                    [this, instance](const Load& load) { showLoad(*instance, load); });
}

void CapacityView::showLoad(const Instance& instance, const Load& load) {
    constexpr int mostCharts = 24;
    constexpr int columns = 2;
    headline_->setText(io::CapacityText::bottleneck(instance, load));
    key_->setText(instance.dating()
                      ? tr("Bars are the hours of work that are due, and the line is the hours that the "
                           "stage has. A peak does no harm if the time before it is free.")
                      : tr("Bars are the work that is due, and the line is the time that the stage has. A "
                           "peak does no harm if the time before it is free."));
    std::vector<StageIndex> stages(instance.stageCount());
    std::iota(stages.begin(), stages.end(), StageIndex(0));
    // Of a very long line, the fullest.
    const auto fullness = [&](StageIndex stage) {
        return std::pair(stage == load.bottleneck, load.stages[stage].share());
    };
    std::stable_sort(stages.begin(), stages.end(),
                     [&](StageIndex a, StageIndex b) { return fullness(a) > fullness(b); });
    stages.resize(std::min(instance.stageCount(), mostCharts));
    std::sort(stages.begin(), stages.end());
    while (charts_.size() > std::ssize(stages))
        delete charts_.takeLast();
    for (int index = 0; index < std::ssize(stages); ++index) {
        if (index == charts_.size()) {
            grid_->addWidget(charts_.emplaceBack(new LoadChart), index / columns, index % columns);
            // All get the same room, whatever they have shown before.
            charts_.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        }
        const StageLoad& stage = load.stages[stages[index]];
        LoadChart::Plot plot{
            (stages[index] == load.bottleneck && stage.shortfall > 0 ? tr("%1 · %2 · bottleneck") : "%1 · %2")
                .arg(io::stageText(instance, stages[index]).left(40), io::percentText(stage.share()))};
        for (std::size_t period = 0; period < stage.due.size(); ++period) {
            plot.periods << io::CapacityText::period(instance, load, period);
            plot.needed << io::hoursIfDated(instance, stage.due[period]);
            plot.available << io::hoursIfDated(instance, stage.available[period]);
            plot.toolTips << html::heading(plot.periods.back()) +
                                 html::facts({{tr("Due"), io::realSpanText(instance, stage.due[period])},
                                              {tr("Available"),
                                               io::realSpanText(instance, stage.available[period])}});
        }
        charts_[index]->setPlot(plot);
    }
}

} // namespace jitflow::ui
