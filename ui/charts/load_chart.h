#pragma once

#include <QWidget>

class QChartView;

namespace jitflow::ui {

/// Bars of what is needed in each period, under a line of what there is.
class LoadChart : public QWidget {
    Q_OBJECT

public:
    /// All that it shows. The lists have an item for each period.
    struct Plot {
        QString title;
        QStringList periods = {};
        QList<double> needed = {};
        QList<double> available = {};
        /// Rich text.
        QStringList toolTips = {};
    };

    explicit LoadChart(QWidget* parent = nullptr);

    void setPlot(Plot plot);

private:
    void addBars(const QColor& within, const QColor& beyond);

    QChartView* view_;
    Plot plot_;
};

} // namespace jitflow::ui
