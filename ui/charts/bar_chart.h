#pragma once

#include <QEvent>
#include <QString>
#include <QWidget>

class QChartView;

namespace jitflow::ui {

/// One labelled bar for each of a few things, from the top down.
class BarChart : public QWidget {
    Q_OBJECT

public:
    /// One bar, with its label and its value in words.
    struct Bar {
        QString name;
        double value = 0;
        QString valueText;
    };

    explicit BarChart(QWidget* parent = nullptr);

    const QList<Bar>& bars() const { return bars_; }
    void setBars(QList<Bar> bars);

private:
    QChartView* view_;
    QList<Bar> bars_;
};

} // namespace jitflow::ui
