#include "ui/compare/scenario_bar.h"

#include "core/io/wording/values.h"
#include "core/model/input_error.h"
#include "ui/common/actions.h"
#include "ui/common/form_dialog.h"
#include "ui/common/form_fields.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QString>
#include <QStringList>
#include <QToolButton>

#include <algorithm>
#include <string>

namespace jitflow::ui {

void listScenarios(QComboBox& box, const Project& project, int fallback) {
    QStringList names;
    for (const Scenario& scenario : project.scenarios)
        names << io::plainText(scenario.name);
    if (box.property("names").toStringList() == names)
        return;
    const qsizetype kept = names.indexOf(box.currentText());
    box.setProperty("names", names);
    box.clear();
    box.addItems(names);
    box.setCurrentIndex(kept >= 0 ? static_cast<int>(kept) : fallback);
}

ScenarioBar::ScenarioBar(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), choice_(makeComboBox("scenario", {})) {
    const auto step = [this](int by) {
        const auto count = static_cast<int>(document_.project().scenarios.size());
        document_.showScenario((document_.project().current + count + by) % count);
    };
    const auto remove = [this] {
        document_.change(tr("Delete Scenario"), [](Project& project) {
            project.scenarios.erase(project.scenarios.begin() + project.current);
            project.current = std::max(0, project.current - 1);
        });
    };
    actions_ = {makeAction(this,
                           {"newScenario", tr("&New Scenario…"), "scenario", Qt::CTRL | Qt::Key_T,
                            tr("Copy this scenario, to try something out")},
                           [this] { askName(true); }),
                makeAction(this, {"renameScenario", tr("&Rename Scenario…")}, [this] { askName(false); }),
                makeAction(this, {"deleteScenario", tr("&Delete Scenario"), "remove"}, remove),
                makeAction(this, {"nextScenario", tr("Ne&xt Scenario"), {}, Qt::CTRL | Qt::Key_PageDown},
                           [step] { step(1); }),
                makeAction(this,
                           {"previousScenario", tr("&Previous Scenario"), {}, Qt::CTRL | Qt::Key_PageUp},
                           [step] { step(-1); })};
    actions_[0]->setIconText(tr("New Scenario"));

    choice_->setAccessibleName(tr("Scenario"));
    choice_->setToolTip(tr("Scenario"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMinimumContentsLength(16);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 6, 1);
    layout->addWidget(choice_);
    layout->addWidget(makeToolButton(actions_[0], Qt::ToolButtonTextBesideIcon));
    connect(choice_, &QComboBox::activated, &document, &Document::showScenario);
    connect(&document, &Document::projectChanged, this, &ScenarioBar::refresh);
    refresh();
}

void ScenarioBar::refresh() {
    const Project& project = document_.project();
    listScenarios(*choice_, project, 0);
    choice_->setCurrentIndex(project.current);
    for (qsizetype index = 0; index < actions_.size(); ++index)
        actions_[index]->setEnabled(project.scenarios.size() > (index < 2 ? 0 : 1));
}

void ScenarioBar::askName(bool forCopy) {
    const QString title = forCopy ? tr("New Scenario") : tr("Rename Scenario");
    FormDialog dialog(window(), title, forCopy ? tr("Create") : tr("Rename"));
    const QLineEdit* field = dialog.addField(
        "name", tr("&Name"), forCopy ? tr("What if") : QString::fromStdString(document_.scenario().name));
    dialog.run([&] {
        const std::string name = field->text().trimmed().toStdString();
        if (name.empty())
            throw InputError({.fault = Fault::EmptyName});
        if (!forCopy && name == document_.scenario().name)
            return;
        document_.change(title, [&](Project& project) {
            const std::string free =
                freeName(name, [&](const std::string& tried) { return project.find(tried).has_value(); });
            if (forCopy) {
                project.add(project.scenario());
                project.current = static_cast<int>(project.scenarios.size()) - 1;
            }
            project.scenario().name = free;
        });
    });
}

} // namespace jitflow::ui
