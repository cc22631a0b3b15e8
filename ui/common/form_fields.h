#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QSpinBox>

namespace jitflow::ui {

QSpinBox* makeSpinBox(const QString& name, int least, int most, int value);
QDoubleSpinBox* makeRealSpinBox(const QString& name, double least, double most, double value);
/// Cancel, and a button that accepts the dialog under the name of what it does.
QDialogButtonBox* makeDialogButtons(QDialog& dialog, const QString& acceptText);

} // namespace jitflow::ui
