#pragma once

#include "ui/document/document.h"

class QComboBox;
class QFormLayout;

namespace jitflow::ui {

/// Adds a choice among the document's machines to a form. It starts at the one pointed at last.
QComboBox* addMachineChoice(QFormLayout& form, const Document& document);

} // namespace jitflow::ui
