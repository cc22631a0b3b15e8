#pragma once

#include "core/model/generator.h"

#include <QDialog>

class QDoubleSpinBox;
class QSpinBox;

namespace jitflow::ui {

/// Asks for the size and seed of a random plan.
class GenerateDialog : public QDialog {
    Q_OBJECT

public:
    explicit GenerateDialog(QWidget* parent);

    GeneratorSettings settings() const;

private:
    QSpinBox* jobs_;
    QSpinBox* machines_;
    QDoubleSpinBox* k1_;
    QDoubleSpinBox* k2_;
    QSpinBox* seed_;
    QSpinBox* parallel_;
    QSpinBox* skips_;
    QSpinBox* families_;
};

} // namespace jitflow::ui
