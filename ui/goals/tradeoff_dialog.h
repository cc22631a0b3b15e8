#pragma once

#include "ui/goals/plan_curve_dialog.h"

namespace jitflow::ui {

/// The penalty against the largest tardiness.
class TradeoffDialog : public PlanCurveDialog {
    Q_OBJECT

public:
    TradeoffDialog(Document& document, QWidget* parent);
};

} // namespace jitflow::ui
