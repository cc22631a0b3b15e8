#pragma once

#include "ui/document/document.h"
#include "ui/plugins/algorithm_box.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace jitflow::ui {

/// The choice of algorithm, objective, hold rule and time limit for the next run.
class RunSettingsBar : public QWidget {
    Q_OBJECT

public:
    explicit RunSettingsBar(Document& document, QWidget* parent = nullptr);

    /// For a view that chooses its own algorithms, and needs only the objective and the hold rule.
    void showOnlyRules(bool only);

private:
    QComboBox* addChoice(const QString& name, const QString& title);
    void showSettings();
    void storeSettings();

    Document& document_;
    AlgorithmBox* algorithm_;
    QComboBox* objective_ = nullptr;
    QComboBox* hold_ = nullptr;
    QDoubleSpinBox* timeLimit_ = nullptr;
};

} // namespace jitflow::ui
