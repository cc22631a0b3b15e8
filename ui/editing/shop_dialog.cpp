#include "ui/editing/shop_dialog.h"

#include "core/io/formats/order_source.h"
#include "core/io/wording/values.h"

#include "ui/editing/stage_form.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace jitflow::ui {

ShopDialog::ShopDialog(Document& document, QWidget* parent)
    : FormDialog(parent, tr("Shop"), tr("Apply")), document_(document), draft_(document.solution().schedule),
      shown_(document.selectedMachine()), tree_(new QTreeWidget), fields_(new StageForm(draft_)),
      overtaking_(new QCheckBox(tr("Jobs may over&take each other: each machine has a queue of its own"))) {
    const int line = fontMetrics().height();
    tree_->setObjectName("machines");
    tree_->setAccessibleName(tr("Stages and machines"));
    tree_->setHeaderHidden(true);
    tree_->setItemsExpandable(false);
    tree_->setRootIsDecorated(false);
    tree_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    overtaking_->setObjectName("overtaking");

    auto* grid = new QGridLayout;
    grid->addWidget(tree_, 0, 0);
    grid->addLayout(makeButtons(), 1, 0);
    grid->addWidget(fields_, 0, 1, 2, 1);
    grid->addWidget(overtaking_, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    form().addRow(grid);
    resize(line * (draft_.data.dating ? 66 : 54), line * 33);

    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            rearrange([machine = item->data(0, Qt::UserRole).toInt()](StageIndex) {
                return MachineIndex(machine);
            });
    });
    connect(fields_, &StageForm::failed, this, &ShopDialog::showProblem);
    connect(overtaking_, &QCheckBox::clicked, this, [this](bool on) { draft_.data.overtaking = on; });
    listMachines();
    // The first hours of a shop are most likely those of all its machines.
    fields_->showMachine(shown_, draft_.data.dating && !document.instance().hasCalendars());
}

QLayout* ShopDialog::makeButtons() {
    auto* grid = new QGridLayout;
    const auto add = [&](const QString& name, const QString& text,
                         const std::function<MachineIndex(StageIndex)>& change) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        grid->addWidget(button, grid->count() / 2, grid->count() % 2);
        connect(button, &QPushButton::clicked, this, [this, change] { rearrange(change); });
    };
    const auto move = [this](int by, StageIndex stage) {
        const StageIndex place(std::clamp(stage + by, 0, draft_.stageCount() - 1));
        draft_.moveStage(stage, place);
        return draft_.machinesAt(place).first;
    };
    add("addStage", tr("Add Stage"), [this](StageIndex stage) {
        draft_.addStage(stage.next(), tr("Machine %1").arg(draft_.stageCount() + 1).toStdString());
        return draft_.machinesAt(stage.next()).first;
    });
    add("addMachine", tr("Add Machine"), [this](StageIndex) { return draft_.duplicateMachine(shown_); });
    add("repeatStage", tr("Repeat Stage"), [this](StageIndex stage) {
        draft_.duplicateStage(stage);
        return draft_.machinesAt(stage.next()).first;
    });
    add("remove", tr("Remove"), [this](StageIndex stage) { return remove(stage); });
    add("earlier", tr("Earlier"), std::bind_front(move, -1));
    add("later", tr("Later"), std::bind_front(move, 1));
    return grid;
}

/// A stage goes with its last machine.
MachineIndex ShopDialog::remove(StageIndex stage) {
    draft_.machinesAt(stage).size() > 1 ? draft_.removeMachine(shown_) : draft_.removeStage(stage);
    return std::min(shown_, MachineIndex(draft_.data.machines.size() - 1));
}

void ShopDialog::rearrange(const std::function<MachineIndex(StageIndex)>& change) {
    attempt([&] {
        fields_->store();
        shown_ = change(draft_.data.machines[shown_].stage);
        fields_->showMachine(shown_);
    });
    // The tree may be in the middle of a click.
    QMetaObject::invokeMethod(this, &ShopDialog::listMachines, Qt::QueuedConnection);
}

void ShopDialog::listMachines() {
    const QSignalBlocker quiet(tree_);
    const InstanceData& shop = draft_.data;
    tree_->clear();
    for (const StageIndex stage : draft_.stages()) {
        const IndexRange<MachineIndex> machines = draft_.machinesAt(stage);
        auto* top = new QTreeWidgetItem(tree_, {io::excerpt(shop.stages[stage].name)});
        const bool alone =
            machines.size() == 1 && shop.machines[machines.first].name == shop.stages[stage].name;
        top->setFlags(alone ? top->flags() : Qt::ItemIsEnabled);
        top->setData(0, Qt::UserRole, int{machines.first});
        for (const MachineIndex machine : machines) {
            QTreeWidgetItem* item =
                alone ? top : new QTreeWidgetItem(top, {io::excerpt(shop.machines[machine].name)});
            item->setData(0, Qt::UserRole, int{machine});
            if (machine == shown_)
                tree_->setCurrentItem(item);
        }
    }
    tree_->expandAll();
    overtaking_->setChecked(shop.overtaking.value_or(overtakesByDefault(shop)));
}

void ShopDialog::ask() {
    run([this] {
        fields_->store();
        document_.edit(
            tr("Change Shop"), [this](Draft& draft) { draft = draft_; },
            [this](Project& project) {
                // So that the orders of the next export get their families too.
                if (!fields_->familyColumn().empty())
                    io::rememberRole(project.source, fields_->familyColumn(), io::ColumnRole::Family);
            });
    });
}

} // namespace jitflow::ui
