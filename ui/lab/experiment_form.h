#pragma once

#include "ui/lab/lab_session.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace jitflow::ui {

class AlgorithmTicks;

/// An experiment's settings and folder, starting from a preset.
class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentForm(QWidget* parent = nullptr);

    /// Throws, with a message for the user, if a field is wrong.
    ExperimentOrder order() const;
    void showExperiment(const ExperimentSettings& settings, const QString& folder);

private:
    /// The entries of `source_`.
    enum Source { Generated, GeneratedLines, Files };

    void addInstanceRows();
    void showRowsOfSource();
    void showSettings(const ExperimentSettings& settings);
    std::vector<int> sizes(const QLineEdit& field) const;

    QFormLayout* form_;
    QComboBox* preset_;
    QComboBox* source_;
    QLineEdit* jobs_;
    QLineEdit* machines_;
    QSpinBox* replications_;
    QSpinBox* parallel_;
    QDoubleSpinBox* skips_;
    QSpinBox* families_;
    QLineEdit* instanceFolder_;
    QLineEdit* bestKnown_;
    AlgorithmTicks* algorithms_;
    QComboBox* objective_;
    QComboBox* hold_;
    QDoubleSpinBox* timeLimit_;
    QLineEdit* seed_;
    QLineEdit* folder_;
    /// What was shown last. It has the files, and the fingerprints of plug-ins that are not known here.
    ExperimentSettings shown_;
};

} // namespace jitflow::ui
