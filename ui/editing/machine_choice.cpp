#include "ui/editing/machine_choice.h"

#include "core/io/wording/values.h"
#include "ui/common/form_fields.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>

namespace jitflow::ui {

QComboBox* addMachineChoice(QFormLayout& form, const Document& document) {
    QComboBox* choice = makeComboBox("machine", {});
    for (const MachineIndex machine : document.instance().machines())
        choice->addItem(io::machineText(document.instance(), machine).left(60));
    choice->setCurrentIndex(document.selectedMachine());
    form.addRow(QCoreApplication::translate("Editing", "&Machine"), choice);
    return choice;
}

} // namespace jitflow::ui
