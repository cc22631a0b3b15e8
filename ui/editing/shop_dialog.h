#pragma once

#include "ui/common/form_dialog.h"
#include "ui/document/document.h"

#include <functional>

class QCheckBox;
class QTreeWidget;

namespace jitflow::ui {

class StageForm;

/// The whole shop: its stages and machines, their hours and rules, and the changeovers. All that is changed
/// in it makes one step of the history.
class ShopDialog : public FormDialog {
    Q_OBJECT

public:
    ShopDialog(Document& document, QWidget* parent);

    void ask();

private:
    QLayout* makeButtons();
    /// Stores the fields, changes the draft, and shows the machine that the change returns.
    void rearrange(const std::function<MachineIndex(StageIndex)>& change);
    MachineIndex remove(StageIndex stage);
    void listMachines();

    Document& document_;
    Draft draft_;
    MachineIndex shown_;
    QTreeWidget* tree_;
    StageForm* fields_;
    QCheckBox* overtaking_;
};

} // namespace jitflow::ui
