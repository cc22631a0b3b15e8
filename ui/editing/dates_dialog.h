#pragma once

#include "ui/document/document.h"

class QWidget;

namespace jitflow::ui {

/// Ties the plan to dates, moves its start, or takes the dates away.
void askDates(Document& document, QWidget* parent);

} // namespace jitflow::ui
