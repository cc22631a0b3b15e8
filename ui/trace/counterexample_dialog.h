#pragma once

#include "core/explain/counterexample.h"
#include "ui/common/background_task.h"
#include "ui/common/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace jitflow::ui {

class AlgorithmBox;

/// Asks which algorithm is to lose to which, and searches for such a case in the background.
class CounterexampleDialog : public FormDialog {
    Q_OBJECT

public:
    /// `names` are the algorithms that it starts with. Of the options, it uses the objective and the hold
    /// rule.
    CounterexampleDialog(const std::vector<std::string>& names, const SolveOptions& options, QWidget* parent);

    void accept() override;

signals:
    void found(const jitflow::Counterexample& example, const QString& summary);

private:
    SolveOptions options_;
    AlgorithmBox* loser_;
    AlgorithmBox* winner_;
    QSpinBox* machines_;
    QCheckBox* earliest_;
    QComboBox* aim_;
    QSpinBox* jobs_;
    QSpinBox* seconds_;
    QLabel* status_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
