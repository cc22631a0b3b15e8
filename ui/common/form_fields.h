#pragma once

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableView>

namespace jitflow::ui {

QSpinBox* makeSpinBox(const QString& name, int least, int most, int value);
QDoubleSpinBox* makeRealSpinBox(const QString& name, double least, double most, double value);
QComboBox* makeComboBox(const QString& name, const QStringList& items);
QLineEdit* makeLineEdit(const QString& name);
/// A table that is read and selected row by row.
void useRowStyle(QTableView& table);
/// Cancel, and a button that accepts the dialog under the name of what it does.
QDialogButtonBox* makeDialogButtons(QDialog& dialog, const QString& acceptText);

/// Plain text that wraps.
QLabel* makeParagraph(const QString& text = {});

} // namespace jitflow::ui
