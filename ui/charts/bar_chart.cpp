#include "ui/charts/bar_chart.h"

#include "ui/common/theme.h"

#include <QAbstractAxis>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChart>
#include <QChartView>
#include <QFrame>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QVBoxLayout>
#include <QValueAxis>

#include <algorithm>
#include <utility>

namespace jitflow::ui {

BarChart::BarChart(QWidget* parent) : QWidget(parent), view_(new QChartView(new QChart)) {
    view_->setFrameShape(QFrame::NoFrame);
    view_->setFocusPolicy(Qt::NoFocus);
    QChart& chart = *view_->chart();
    chart.legend()->hide();
    chart.setBackgroundRoundness(0);
    chart.setMargins({2, 2, 10, 2});
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);
    setBars({});
    onPaletteChange(*this, [this] { setBars(bars_); });
}

void BarChart::setBars(QList<Bar> bars) {
    bars_ = std::move(bars);
    const ChartColours colours = ChartColours::matching(palette());
    QChart& chart = *view_->chart();
    chart.setBackgroundBrush(colours.background);
    chart.removeAllSeries();
    for (QAbstractAxis* axis : chart.axes()) {
        chart.removeAxis(axis);
        delete axis;
    }

    auto* set = new QBarSet({});
    set->setColor(colours.onTime);
    set->setBorderColor(colours.onTime);
    auto* names = new QBarCategoryAxis;
    double largest = 0;
    for (const Bar& bar : QList<Bar>(bars_.rbegin(), bars_.rend())) {
        *set << bar.value;
        largest = std::max(largest, bar.value);
        // Labels are rich text, and must differ; names that were cut short may not.
        QString label = (fontMetrics().elidedText(bar.name, Qt::ElideMiddle, 7 * fontMetrics().height()) +
                         ": " + bar.valueText)
                            .toHtmlEscaped();
        while (names->categories().contains(label))
            label.prepend(QChar(0x200B));
        names->append(label);
    }
    auto* series = new QHorizontalBarSeries;
    series->append(set);
    series->setBarWidth(0.6);
    chart.addSeries(series);

    auto* values = new QValueAxis;
    chart.addAxis(names, Qt::AlignLeft);
    chart.addAxis(values, Qt::AlignBottom);
    series->attachAxis(names);
    series->attachAxis(values);
    values->setRange(0, largest > 0 ? largest : 1);
    values->setVisible(false);
    names->setLabelsColor(colours.text);
    names->setLabelsFont(font());
    names->setTruncateLabels(false);
    names->setGridLineVisible(false);
    names->setLinePenColor(colours.grid);
}

} // namespace jitflow::ui
