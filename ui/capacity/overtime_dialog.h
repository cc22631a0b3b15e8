#pragma once

#include "ui/goals/plan_curve_dialog.h"

class QSpinBox;

namespace jitflow::ui {

/// The penalty against the hours of overtime, for a budget that can be changed.
class OvertimeDialog : public PlanCurveDialog {
    Q_OBJECT

public:
    OvertimeDialog(Document& document, QWidget* parent);

private:
    QSpinBox* addHours(const QString& name, const QString& label, int most, int preset);
    void advise();

    QSpinBox* budget_;
    QSpinBox* daily_;
};

} // namespace jitflow::ui
