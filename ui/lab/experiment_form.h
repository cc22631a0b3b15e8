#pragma once

#include "core/experiment/experiment.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace jitflow::ui {

/// An experiment's settings and folder, starting from a preset.
class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentForm(QWidget* parent = nullptr);

    /// Throws, with a message for the user, if a field is wrong.
    ExperimentSettings settings() const;
    /// If the user has named none, it is one in their documents that belongs to these settings.
    QString folder() const;
    void showExperiment(const ExperimentSettings& settings, const QString& folder);

private:
    void addAlgorithms(QFormLayout& form);
    void addFolder(QFormLayout& form);
    void showSettings(const ExperimentSettings& settings);
    std::vector<int> sizes(const QLineEdit& field) const;

    QComboBox* preset_;
    QLineEdit* jobs_;
    QLineEdit* machines_;
    QSpinBox* replications_;
    QList<QCheckBox*> algorithms_;
    /// The order of the tables' columns, which the check boxes cannot show.
    std::vector<std::string> algorithmOrder_;
    QComboBox* objective_;
    QComboBox* hold_;
    QDoubleSpinBox* timeLimit_;
    QLineEdit* seed_;
    QLineEdit* folder_;
};

} // namespace jitflow::ui
