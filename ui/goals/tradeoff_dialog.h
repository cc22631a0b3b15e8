#pragma once

#include "core/explain/tradeoff.h"
#include "ui/document/document.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace jitflow::ui {

class CurveChart;

/// Draws the penalty against the largest tardiness as the plans are found. A click on one makes it a
/// scenario.
class TradeoffDialog : public QDialog {
    Q_OBJECT

public:
    TradeoffDialog(Document& document, QWidget* parent);

private:
    void showCurve(const Tradeoff& curve);
    void take(int index);

    Document& document_;
    RunSettings settings_;
    CurveChart* chart_;
    /// The same plans, for the keyboard and for exact figures.
    QListWidget* list_;
    QLabel* status_;
    Tradeoff curve_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
